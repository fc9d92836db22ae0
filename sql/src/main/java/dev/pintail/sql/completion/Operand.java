package dev.pintail.sql.completion;

import dev.pintail.sql.completion.Resolver.Bound;
import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the operators and the function around a cursor say about the value that goes there.
 *
 * @param partner the column that it is compared with
 * @param equality whether that comparison is for equality, as a join's is
 * @param family its likely type, or {@code OTHER}
 * @param measure whether it is calculated with, or held against a range, which keys seldom are
 * @param literal the string that it is compared with, folded
 */
record Operand(@Nullable Bound partner, boolean equality, Family family, boolean measure, String literal) {
    private static final Operand UNKNOWN = new Operand(null, false, Family.OTHER, false, "");
    private static final Set<String> EQUALITIES = Term.wordSet("= == <> != in");
    private static final Set<String> RANGES = Term.wordSet("< > <= >= between");
    private static final Set<String> TEXT_OPERATORS = Term.wordSet("like ilike glob regexp similar ||");
    private static final Set<String> ARITHMETIC = Term.wordSet("+ - * / %");
    private static final Set<String> OF_NUMBERS =
            Term.wordSet("sum avg round abs floor ceil ceiling sqrt stddev variance median");
    private static final Set<String> OF_TEXT = Term.wordSet(
            "upper lower trim ltrim rtrim substr substring length replace concat left right split_part string_agg group_concat");
    private static final Set<String> OF_TIME = Term.wordSet(
            "extract date_trunc date_part date_diff datediff strftime year month day date julianday age to_char");
    private static final Set<String> TIME_VALUES =
            Term.wordSet("date timestamp timestamptz interval now current_date current_timestamp");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d.*");

    static Operand at(Site site) {
        Spot spot = site.spot;
        Block.View view = site.position.view();
        Operand compared = compared(site, spot, view);
        if (compared != null) {
            return compared;
        }
        Spot origin = site.position.block().origin();
        Block.View outer = site.position.block().outer();
        Operand result = origin != null && outer != null && site.position.isIn(Clause.Kind.SELECT)
                ? compared(site, origin, outer)
                : null;
        Operand own = used(spot);
        if (result == null
                || result.partner == null
                || origin == null
                || origin.at(-2).is("(")) {
            return own;
        }
        return new Operand(result.partner, true, result.family, own.measure, "");
    }

    private static Operand used(Spot spot) {
        if (spot.at(-1).isAny(TEXT_OPERATORS)
                || spot.at(1).isAny(TEXT_OPERATORS)
                || (spot.at(1).is("not") && spot.at(2).isAny(TEXT_OPERATORS))) {
            return of(Family.TEXT, false);
        }
        if (spot.at(1).isAny(ARITHMETIC) && spot.at(2).is("interval")) {
            return of(Family.TIME, true);
        }
        if (spot.caller().isAny(OF_TIME)) {
            return of(Family.TIME, true);
        }
        if (spot.at(-1).isAny(ARITHMETIC)
                || spot.at(1).isAny(ARITHMETIC)
                || (spot.caller().isAny(OF_NUMBERS) && !spot.at(-1).is("when"))) {
            return of(Family.FRACTION, true);
        }
        return spot.caller().isAny(OF_TEXT) && spot.index() == 0 ? of(Family.TEXT, false) : UNKNOWN;
    }

    private static Operand of(Family family, boolean measure) {
        return new Operand(null, false, family, measure, "");
    }

    /** Null unless the term is one whole side of a comparison. */
    private static @Nullable Operand compared(Site site, Spot spot, Block.View view) {
        if (spot.at(-1).isAny(ARITHMETIC) || spot.at(1).isAny(ARITHMETIC)) {
            return null;
        }
        if (isComparison(spot.at(-1))) {
            return against(site, spot.moved(spot.at(-2).is("not") ? -3 : -2), spot.at(-1), view);
        }
        int operator = spot.at(1).is("not") ? 2 : 1;
        return isComparison(spot.at(operator))
                ? against(site, spot.moved(operator + 1), spot.at(operator), view)
                : null;
    }

    private static boolean isComparison(Term term) {
        return term.isAny(EQUALITIES) || term.isAny(RANGES);
    }

    private static Operand against(Site site, Spot other, Term operator, Block.View view) {
        Term term = other.term();
        boolean range = operator.isAny(RANGES);
        if (term.isQuery()) {
            return againstQuery(site, term);
        }
        if (term.is("(") && !other.at(-1).endsValue()) {
            return against(site, other.inside(), operator, view);
        }
        if (term.kind() == Term.Kind.STRING) {
            Family family = DATE.matcher(term.name()).matches() ? Family.TIME : Family.TEXT;
            return new Operand(null, false, family, range, Names.fold(term.name()));
        }
        if (term.kind() == Term.Kind.NUMBER) {
            boolean fraction =
                    site.caret.text().substring(term.start(), term.end()).contains(".");
            return of(fraction ? Family.FRACTION : Family.WHOLE, range || fraction || operator.is("in"));
        }
        Bound partner = term.isName() && !other.at(1).is("(") ? site.resolver.column(term.names(), view) : null;
        if (partner != null) {
            return new Operand(partner, !range, Family.of(partner.field().type()), false, "");
        }
        return of(term.isAny(TIME_VALUES) ? Family.TIME : Family.OTHER, range);
    }

    /** The first column that the subquery's select list names stands for its result. */
    private static Operand againstQuery(Site site, Term query) {
        List<Field> found = new ArrayList<>();
        Spot.walk(query.children(), false, spot -> {
            String name = spot.term().name();
            if (found.isEmpty() && spot.term().isName() && !spot.at(1).is("(")) {
                site.vocabulary.relationsWith(name).stream()
                        .limit(1)
                        .flatMap(relation -> site.resolver.columns(relation).stream())
                        .filter(field -> field.name().equalsIgnoreCase(name))
                        .forEach(found::add);
            }
        });
        if (found.isEmpty()) {
            return UNKNOWN;
        }
        Source nameless = new Source("", "", List.of(), "", null, List.of(), "", List.of());
        return new Operand(
                new Bound(nameless, found.get(0), 0),
                true,
                Family.of(found.get(0).type()),
                false,
                "");
    }
}
