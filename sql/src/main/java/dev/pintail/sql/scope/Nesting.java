package dev.pintail.sql.scope;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts terms into their brackets, and closes a bracket that was left open where its clause evidently ends. */
final class Nesting {
    private static final Set<String> OPENERS = Term.wordSet("( [ {");
    private static final Set<String> CLOSERS = Term.wordSet(") ] }");
    private static final Set<String> TAKE_FROM = Term.wordSet("extract substring substr trim overlay");
    private static final Set<String> BEFORE_JOINS = Term.wordSet("from join (");

    private record Open(Term bracket, Term caller, List<Term> terms) {}

    private final Deque<Open> open = new ArrayDeque<>();
    /** How many more brackets open than close. */
    private int unclosed;

    private boolean pastCursor;

    private Nesting() {}

    /** Null if the brackets nest too deeply. */
    static @Nullable List<Term> of(List<Term> flat) {
        return new Nesting().nest(flat);
    }

    private @Nullable List<Term> nest(List<Term> flat) {
        flat.forEach(term -> unclosed += term.isAny(OPENERS) ? 1 : term.isAny(CLOSERS) ? -1 : 0);
        open.push(new Open(Term.NOTHING, Term.NOTHING, new ArrayList<>()));
        for (int i = 0; i < flat.size(); i++) {
            Spot spot = new Spot(flat, i, null);
            Term term = spot.term();
            pastCursor |= term.holdsCursor();
            while (unclosed > 0 && open.size() > 1 && endsBefore(spot, open.element())) {
                close(spot.at(-1).end());
                unclosed--;
            }
            if (term.isAny(OPENERS)) {
                if (open.size() > Position.MAX_DEPTH) {
                    return null;
                }
                open.push(new Open(term, spot.at(-1), new ArrayList<>()));
            } else if (!term.isAny(CLOSERS)) {
                open.element().terms().add(term);
            } else if (open.size() > 1) {
                close(term.end());
            }
        }
        while (open.size() > 1) {
            close(flat.get(flat.size() - 1).end());
        }
        return open.element().terms();
    }

    private boolean endsBefore(Spot spot, Open group) {
        boolean ends = switch (spot.term().word()) {
            case "from" -> !spot.at(-1).is("distinct") && (!group.caller().isAny(TAKE_FROM) || takesNoFrom(spot));
            case "where" -> !group.caller().is("filter");
            case "join" -> !group.caller().isAny(BEFORE_JOINS);
            case "group" -> spot.at(1).is("by");
            case "select", "values", "having", "union", "intersect", "except", "limit", "returning" -> true;
            default -> false;
        };
        if (!ends || group.terms().isEmpty()) {
            return false;
        }
        return !new Term(Term.Kind.GROUP, List.of(), "(", 0, 0, group.terms(), false).isQuery();
    }

    /** In {@code substring(x from 2)} the keyword is the function's own, and a bracket soon follows. */
    private boolean takesNoFrom(Spot spot) {
        return pastCursor && !spot.at(2).is(")") && !spot.at(2).is("for");
    }

    private void close(int end) {
        Open group = open.pop();
        boolean holdsCursor = group.terms().stream().anyMatch(Term::holdsCursor);
        Term bracket = group.bracket();
        open.element()
                .terms()
                .add(new Term(
                        Term.Kind.GROUP, List.of(), bracket.word(), bracket.start(), end, group.terms(), holdsCursor));
    }
}
