package dev.pintail.postgres.run;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a statement's words say about how to run it. They choose a route; the server alone decides what it means. */
public final class Wording {
    private static final Set<String> QUERIES = Set.of("(", "select", "with", "values", "table", "copy");
    private static final Set<String> WRITING = Set.of("insert", "update", "delete", "merge", "into", "share", "stdin");

    private final String sql;
    private final Set<String> words = new HashSet<>();
    private final Set<String> called = new HashSet<>();
    private String verb = "";
    private int end;

    public Wording(String sql) {
        this.sql = sql;
        Lexer lexer = new Lexer(sql, PostgresDialect.INSTANCE);
        String name = "";
        for (Token token = lexer.nextSignificant(); token != null; token = lexer.nextSignificant()) {
            if (token.isSymbol(sql, '(') && !name.isEmpty()) {
                called.add(name);
            }
            name = "";
            if (token.kind() == Token.Kind.WORD) {
                name = token.text(sql).toLowerCase(Locale.ROOT);
                words.add(name);
            } else if (token.kind() == Token.Kind.QUOTED_NAME) {
                name = token.text(sql).replaceAll("^\"|\"$", "").replace("\"\"", "\"");
            }
            verb = verb.isEmpty() ? token.text(sql).toLowerCase(Locale.ROOT) : verb;
            end = token.kind() == Token.Kind.SEMICOLON ? end : token.end();
        }
    }

    public String sql() {
        return sql;
    }

    /** Whether the first token is one of these, in lower case. */
    public boolean startsWith(String... verbs) {
        return List.of(verbs).contains(verb);
    }

    /** Whether one of these words stands outside strings, comments and quoted names. */
    public boolean mentions(String... any) {
        return Arrays.stream(any).anyMatch(words::contains);
    }

    /** Without closing semicolons and comments. */
    String trimmed() {
        return sql.substring(0, end);
    }

    /** Whether it is a query that neither writes nor locks rows, unless a function that it calls does. */
    boolean onlyReads() {
        return QUERIES.contains(verb) && Collections.disjoint(words, WRITING);
    }

    /** Every name that stands before an opening parenthesis. */
    Set<String> calledNames() {
        return called;
    }
}
