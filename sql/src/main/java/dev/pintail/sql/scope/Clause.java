package dev.pintail.sql.scope;

import java.util.List;
import java.util.Set;

/**
 * The terms after a keyword, up to the next one. Each source of a {@code FROM} is a clause of its own.
 *
 * @param keyword what opened it; for a target the statement's verb, and for a join its kind, such as {@code natural}
 */
public record Clause(Kind kind, String keyword, List<Term> terms) {
    /** What a clause holds. */
    public enum Kind {
        /** Whatever comes before the first clause, which is all of a statement that has none. */
        HEAD,
        WITH,
        SELECT,
        /** The relation that a statement writes, alters, indexes or copies. */
        TARGET,
        FROM,
        ON,
        USING,
        WHERE,
        GROUP,
        /** {@code QUALIFY} and {@code WINDOW} too. */
        HAVING,
        ORDER,
        LIMIT,
        SET,
        VALUES,
        /** {@code ON CONFLICT}, or a {@code WHEN} of {@code MERGE}. */
        ACTION,
        RETURNING
    }

    private static final Set<String> LEADS =
            Term.wordSet("lateral only if exists or replace ignore abort fail rollback");

    /** The place of the relation in a target or a source, past words such as {@code LATERAL}. */
    public Spot relation() {
        Spot spot = new Spot(terms, 0, null);
        while (spot.term().isAny(LEADS)) {
            spot = spot.moved(1);
        }
        return spot;
    }

    /** Whether this source follows a {@code JOIN}. */
    public boolean isJoin() {
        return kind == Kind.FROM && !keyword.equals("from") && !keyword.equals(",");
    }

    /** The items of a select list or the like, without {@code DISTINCT}. */
    public List<List<Term>> items() {
        Spot first = new Spot(terms, 0, null);
        int skipped = first.term().is("distinct") || (first.term().is("all") && kind == Kind.SELECT) ? 1 : 0;
        skipped += skipped == 1 && first.at(1).is("on") && first.at(2).is("(") ? 2 : 0;
        return Term.items(terms.subList(skipped, terms.size()));
    }
}
