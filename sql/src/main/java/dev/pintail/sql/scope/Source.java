package dev.pintail.sql.scope;

import dev.pintail.spi.Dialect;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that a block reads or writes.
 *
 * @param name what qualifies its columns: its alias, or else its own name; empty if it has neither
 * @param written how the statement spells that
 * @param path the dotted name of a relation or a CTE; empty for anything else
 * @param call the text of a table function's call or of a file's quoted path; empty for anything else
 * @param columnNames the names that an alias gives to its first columns
 * @param join the {@linkplain Clause#keyword keyword} that brought it in
 * @param using the columns named by {@code USING}
 */
public record Source(
        String name,
        String written,
        List<String> path,
        String call,
        @Nullable Block subquery,
        List<String> columnNames,
        String join,
        List<String> using) {
    private static final Set<String> NO_ALIAS = Term.wordSet(
            "add alter anti asof by cross default drop for full indexed inner"
                    + " left natural not outer overriding pivot positional rename right semi tablesample to unpivot using with");

    /** Null while the clause has no relation, or the cursor stands in its place. */
    static @Nullable Source of(Clause clause, Clause next, @Nullable Block subquery, String text, Dialect dialect) {
        Spot spot = clause.relation();
        Term head = spot.term();
        if (!head.isName() && head.kind() != Term.Kind.STRING && subquery == null) {
            return null;
        }
        boolean called = head.isName() && spot.at(1).is("(") && clause.kind() == Clause.Kind.FROM;
        boolean file = head.kind() == Term.Kind.STRING;
        Term last = spot.at(called ? 1 : 0);
        String call = (called || file) && !last.holdsCursor() ? text.substring(head.start(), last.end()) : "";
        List<String> path = head.isName() && !called ? head.names() : List.of();
        String name = file ? head.name().replaceAll("(?s).*[/\\\\]", "").replaceAll("(?s)\\..*", "") : head.name();
        String written = path.isEmpty() ? dialect.quoteIfNeeded(name) : text.substring(head.start(), head.end());

        spot = spot.moved(called ? 2 : 1);
        spot = spot.term().is("with") && spot.at(1).is("ordinality") ? spot.moved(2) : spot;
        spot = spot.term().is("as") ? spot.moved(1) : spot;
        Term alias = spot.term();
        List<String> columnNames = List.of();
        if (alias.isName() && !alias.isAny(NO_ALIAS) && !dialect.isReserved(alias.word())) {
            name = alias.name();
            written = text.substring(alias.start(), alias.end());
            columnNames = clause.kind() == Clause.Kind.FROM ? spot.at(1).listedNames() : columnNames;
        }
        List<String> using =
                next.kind() == Clause.Kind.USING ? next.relation().term().listedNames() : List.of();
        return new Source(name, written, path, call, subquery, columnNames, clause.keyword(), using);
    }

    /** Whether it only filters the rows of the other sources, and adds no columns to theirs. */
    public boolean onlyFilters() {
        return join.equals("semi") || join.equals("anti");
    }
}
