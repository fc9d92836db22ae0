package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.util.Locale;
import java.util.Set;

/** What can be told about a statement from its words alone. */
public record StatementWords(String sql, Dialect dialect) {
    private static final Set<String> QUERIES = Set.of(
            "(",
            "select",
            "from",
            "with",
            "values",
            "table",
            "pivot",
            "pivot_wider",
            "unpivot",
            "pivot_longer",
            "show",
            "call",
            "execute");

    /** The first token, in lower case. */
    public String verb() {
        Token first = new Lexer(sql, dialect).nextSignificant();
        return first == null ? "" : first.text(sql).toLowerCase(Locale.ROOT);
    }

    /** Whether one of {@code words} stands outside strings, comments and quoted names. */
    public boolean mentions(String... words) {
        Lexer lexer = new Lexer(sql, dialect);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            for (String word : words) {
                if (token.isWord(sql, word)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Whether a result with one column of this name only reports success, as DuckDB's Count and Success do. A query
     * may name its column so too.
     */
    public boolean isReport(String onlyColumn, long affectedRows) {
        if (!onlyColumn.equals("Count") && !onlyColumn.equals("Success")) {
            return false;
        }
        String verb = verb();
        return affectedRows >= 0 || verb.equals("prepare") || !(QUERIES.contains(verb) || mentions("returning"));
    }
}
