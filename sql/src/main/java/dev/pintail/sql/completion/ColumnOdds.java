package dev.pintail.sql.completion;

import dev.pintail.sql.completion.Resolver.Bound;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Source;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Scores how likely a column is at the cursor, from its type, its keys and the rest of the statement. */
final class ColumnOdds {
    private static final int FOREIGN_KEY = 120;
    private static final int SAME_STEM = 100;
    private static final int ITSELF = -100;
    private static final int RIGHT_TYPE = 40;
    private static final int EXACT_TYPE = 10;
    private static final int KEY_AS_MEASURE = -30;
    private static final int OWED = 80;
    private static final int REPEATED = -80;
    private static final int NAMED_NEARBY = 25;
    private static final int PER_ECHO = 6;
    private static final int MENTIONED = 4;
    private static final int JOINS = 10;
    /** How many neighbours on each side, and how many other uses of a name, are compared with the cursor's. */
    private static final int ECHO_REACH = 4;

    private static final int MAX_MENTIONS = 16;
    private static final int MIN_WORD = 3;

    private final Site site;
    private final Operand operand;
    private final ListNeeds needs;
    private final Map<String, List<Spot>> mentions = new HashMap<>();
    private final Map<String, Family> families = new HashMap<>();
    /** The words of the alias that the cursor's expression gets, and of the string that it is compared with. */
    private final List<String> nearbyWords = new ArrayList<>();
    /** For each stem of a key in scope, how many columns have it. */
    private final Map<String, Integer> keyStems = new HashMap<>();

    ColumnOdds(Site site) {
        this.site = site;
        operand = Operand.at(site);
        needs = new ListNeeds(site);
        Spot.walk(site.position.statement(), true, spot -> {
            if (spot.term().isName() && !spot.at(-1).is("as") && !spot.at(-1).endsValue()) {
                List<Spot> spots =
                        mentions.computeIfAbsent(Names.fold(spot.term().name()), name -> new ArrayList<>());
                if (spots.size() < MAX_MENTIONS) {
                    spots.add(spot);
                }
            }
        });
        String alias = site.position.isIn(Clause.Kind.SELECT)
                ? SelectItem.of(site.spot.top().item()).alias()
                : "";
        Stream.of(Names.fold(alias + " " + operand.literal()).split("[^\\p{L}]+"))
                .filter(word -> word.length() >= MIN_WORD)
                .forEach(nearbyWords::add);
        boolean condition = site.position.isIn(Clause.Kind.WHERE) || site.position.isIn(Clause.Kind.ON);
        if (condition && operand.family() == Family.OTHER) {
            for (Bound column : site.resolver.inScope(site.position.view())) {
                keyStems.merge(column.field().stem(), 1, Integer::sum);
            }
        }
    }

    /** {@code source} gives the column, if it is one in scope. */
    int of(Field field, @Nullable Source source) {
        String name = Names.fold(field.name());
        int score = byPartner(field, source) + byType(field) + byMentions(name);
        score += needs.isRepeated(name) ? REPEATED : needs.isOwed(name) ? OWED - needs.rank(name) : 0;
        if (nearbyWords.stream()
                .anyMatch(word -> field.stem().contains(word)
                        || (field.stem().length() >= MIN_WORD && word.contains(field.stem())))) {
            score += NAMED_NEARBY;
        }
        if (keyStems.getOrDefault(field.stem(), 0) > 1 && field.isKey() && !needs.isInClause(name)) {
            score += JOINS;
        }
        return score;
    }

    private int byPartner(Field field, @Nullable Source source) {
        Bound partner = operand.partner();
        if (partner == null) {
            return 0;
        }
        Field other = partner.field();
        if (partner.source().equals(source)
                && other.name().equals(field.name())
                && !site.position.isIn(Clause.Kind.SELECT)) {
            return ITSELF;
        }
        if (field.refersTo(other, site.vocabulary) || other.refersTo(field, site.vocabulary)) {
            return FOREIGN_KEY;
        }
        if (field.stem().equals(other.stem())) {
            return SAME_STEM;
        }
        return field.isKey() == other.isKey() ? EXACT_TYPE : 0;
    }

    private int byType(Field field) {
        int score = operand.measure() && field.isKey() ? KEY_AS_MEASURE : 0;
        if (operand.family() == Family.OTHER) {
            return score;
        }
        Family family = families.computeIfAbsent(field.type(), Family::of);
        if (family == Family.OTHER) {
            return score + RIGHT_TYPE;
        }
        return score
                + (family.comparesWith(operand.family()) ? RIGHT_TYPE : 0)
                + (family == operand.family() ? EXACT_TYPE : 0);
    }

    /** Statements repeat themselves: a name is likelier if it is used elsewhere, and more so among like neighbours. */
    private int byMentions(String name) {
        List<Spot> spots = mentions.getOrDefault(name, List.of());
        int best = 0;
        for (Spot spot : spots) {
            boolean sameCaller = spot.caller().isName()
                    && spot.caller().endsValue()
                    && spot.caller().is(site.spot.caller().word());
            best = Math.max(best, echo(spot, -1) + echo(spot, 1) + (sameCaller ? 1 : 0));
        }
        return spots.isEmpty() ? 0 : MENTIONED + PER_ECHO * best;
    }

    private int echo(Spot other, int direction) {
        int alike = 0;
        while (alike < ECHO_REACH) {
            Term here = site.spot.at(direction * (alike + 1));
            Term there = other.at(direction * (alike + 1));
            boolean same = here.kind() == there.kind()
                    && here.is(there.word())
                    && (!here.isName() || here.name().equals(there.name()));
            if (!same || here.isNothing() || here.is(",") || here.is("and")) {
                break;
            }
            alike++;
        }
        return alike;
    }
}
