package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * What an editor's cursor or selection asks to run. Every statement's offsets are those of the whole buffer.
 *
 * @param selected the selected text alone, as statements; empty without a selection
 * @param touched the whole statements that the selection or the cursor touches
 */
public record RunSelection(List<Statement> selected, List<Statement> touched) {
    public RunSelection {
        selected = List.copyOf(selected);
        touched = List.copyOf(touched);
    }

    /** The selection runs between {@code anchor} and {@code cursor} in either order; they are equal without one. */
    public static RunSelection of(String buffer, int anchor, int cursor, Dialect dialect) {
        List<Statement> all = Splitter.split(buffer, dialect);
        int from = Math.min(anchor, cursor);
        int to = Math.max(anchor, cursor);
        if (buffer.substring(from, to).isBlank()) {
            return new RunSelection(List.of(), around(all, cursor));
        }
        List<Statement> selected = new ArrayList<>();
        for (Statement piece : Splitter.split(buffer.substring(from, to), dialect)) {
            selected.add(new Statement(buffer, from + piece.start(), from + piece.end()));
        }
        return new RunSelection(
                selected,
                all.stream()
                        .filter(statement -> overlapsCode(statement, from, to, dialect))
                        .toList());
    }

    /** Blanks before a statement belong to it, but those that end the line of a semicolon do not. */
    private static List<Statement> around(List<Statement> all, int cursor) {
        for (int i = 0; i < all.size(); i++) {
            Statement statement = all.get(i);
            if (cursor <= statement.end() || i == all.size() - 1 || trails(statement, all.get(i + 1), cursor)) {
                return List.of(statement);
            }
        }
        return List.of();
    }

    private static boolean trails(Statement statement, Statement next, int cursor) {
        String script = statement.script();
        int lineEnd = script.indexOf('\n', statement.end());
        if (lineEnd < 0 || cursor > lineEnd) {
            return false;
        }
        return next.start() > lineEnd || script.startsWith("--", next.start());
    }

    /** A selection that only reaches a comment before a statement does not touch that statement. */
    private static boolean overlapsCode(Statement statement, int from, int to, Dialect dialect) {
        if (statement.end() <= from || statement.start() >= to) {
            return false;
        }
        Token first = new Lexer(statement.script(), statement.start(), dialect).nextSignificant();
        return first != null && first.start() < to;
    }

    /** The selected text if {@code parses} accepts all of it, and otherwise the statements touched. */
    public List<Statement> choose(Predicate<String> parses) {
        boolean asSelected = !selected.isEmpty()
                && !selected.equals(touched)
                && selected.stream().allMatch(statement -> parses.test(statement.text()));
        return asSelected ? selected : touched;
    }
}
