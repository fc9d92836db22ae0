package dev.pintail.sql.completion;

import dev.pintail.sql.scope.Block;
import dev.pintail.sql.scope.Clause;
import dev.pintail.sql.scope.Clause.Kind;
import dev.pintail.sql.scope.Spot;
import dev.pintail.sql.scope.Term;
import dev.pintail.sql.vocabulary.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * What the lists of a query ask of one another: the select list and {@code GROUP BY} hold the same columns, {@code ORDER
 * BY} takes from both, and a subquery must give what the query around it uses. Names are folded.
 */
final class ListNeeds {
    private static final Set<String> DIRECTIONS = Term.wordSet("asc desc nulls");
    private static final Set<String> AGGREGATES = Term.wordSet("sum avg min max count");
    private static final int MAX_RANK = 20;

    /** Each with its place in the order in which they are owed. */
    private final Map<String, Integer> owed = new HashMap<>();

    private final Set<String> repeated = new HashSet<>();
    private final Set<String> inClause = new HashSet<>();

    ListNeeds(Site site) {
        Spot spot = site.spot;
        Clause clause = site.position.clause();
        Block block = site.position.block();
        namesIn(clause.terms(), inClause::add);
        boolean list = clause.kind() == Kind.SELECT
                || clause.kind() == Kind.GROUP
                || clause.kind() == Kind.ORDER
                || clause.kind() == Kind.RETURNING;
        if (!list) {
            return;
        }
        Term next = spot.at(1);
        boolean whole = spot.around() == null
                && (spot.startsItem() || spot.at(-1).is("distinct"))
                && (next.isNothing() || next.is(",") || next.is("as") || next.isAny(DIRECTIONS));
        if (!whole) {
            namesIn(operands(spot), repeated::add);
            if (spot.caller().isAny(AGGREGATES)) {
                bareNames(block.clause(Kind.GROUP), repeated::add);
            }
            return;
        }
        bareNames(clause, repeated::add);
        Consumer<String> owe = name -> owed.putIfAbsent(name, Math.min(MAX_RANK, owed.size()));
        if (clause.kind() == Kind.SELECT) {
            bareNames(block.clause(Kind.GROUP), owe);
            bareNames(block.clause(Kind.ORDER), owe);
            usedOutside(block, owe);
        } else {
            for (List<Term> terms : block.clause(Kind.SELECT).items()) {
                SelectItem item = SelectItem.of(terms);
                if (item.isColumn()) {
                    owe.accept(Names.fold(item.value().get(0).name()));
                }
                if (clause.kind() == Kind.ORDER || terms.stream().noneMatch(term -> term.isAny(AGGREGATES))) {
                    owe.accept(Names.fold(item.alias()));
                }
            }
            bareNames(block.clause(clause.kind() == Kind.GROUP ? Kind.ORDER : Kind.GROUP), owe);
        }
    }

    /** The rest of the calculation that the cursor is part of, which seldom takes a column twice. */
    private static List<Term> operands(Spot spot) {
        Spot whole = spot;
        while (whole.around() != null && !whole.caller().endsValue()) {
            whole = whole.around();
        }
        List<Term> item = whole.item();
        return item.stream().anyMatch(term -> term.is("case"))
                ? List.of()
                : SelectItem.of(item).value();
    }

    private static void usedOutside(Block block, Consumer<String> owe) {
        Block.View outer = block.outer();
        Spot origin = block.origin();
        if (outer == null
                || origin == null
                || (outer.sources() != 0 && !origin.at(-1).is("lateral"))) {
            return;
        }
        for (Clause clause : outer.block().clauses()) {
            if (clause.kind() != Kind.FROM && clause.kind() != Kind.WITH) {
                namesIn(clause.terms(), owe);
            }
        }
    }

    private static void namesIn(List<Term> terms, Consumer<String> names) {
        Spot.walk(terms, false, spot -> {
            if (spot.term().isName() && !spot.at(1).is("(")) {
                names.accept(Names.fold(spot.term().name()));
            }
        });
    }

    private static void bareNames(Clause clause, Consumer<String> names) {
        for (List<Term> item : clause.items()) {
            if (item.get(0).isName() && (item.size() == 1 || item.get(1).isName())) {
                names.accept(Names.fold(item.get(0).name()));
            }
        }
    }

    /** Whether another list has the name, and the cursor's should too. */
    boolean isOwed(String name) {
        return owed.containsKey(name);
    }

    int rank(String name) {
        return owed.getOrDefault(name, 0);
    }

    /** Whether the name would be there twice to no purpose. */
    boolean isRepeated(String name) {
        return repeated.contains(name);
    }

    boolean isInClause(String name) {
        return inClause.contains(name);
    }
}
