package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A statement whose {@code :name} parameters have become the dialect's placeholders, with the values beside it. */
public final class BoundStatement {
    private record Swap(int sentStart, int sentEnd, int typedStart, int typedEnd) {}

    private final String sql;
    private final List<String> names;
    private final List<String> values;
    private final List<Swap> swaps;

    private BoundStatement(String sql, List<String> names, List<String> values, List<Swap> swaps) {
        this.sql = sql;
        this.names = List.copyOf(names);
        this.values = List.copyOf(values);
        this.swaps = swaps;
    }

    /** Each use of a name gets its own placeholder and so its own type. A name without a value stays as typed. */
    public static BoundStatement of(String typed, Map<String, String> parameters, Dialect dialect) {
        return of(typed, parameters, Set.of(), dialect);
    }

    /** Each of the {@code nulls} becomes the keyword, which takes its type from its place in any database. */
    public static BoundStatement of(String typed, Map<String, String> parameters, Set<String> nulls, Dialect dialect) {
        if (parameters.isEmpty() && nulls.isEmpty()) {
            return new BoundStatement(typed, List.of(), List.of(), List.of());
        }
        StringBuilder sql = new StringBuilder();
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        List<Swap> swaps = new ArrayList<>();
        Lexer lexer = new Lexer(typed, dialect);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            boolean named = isNamed(token, typed);
            String name = named ? typed.substring(token.start() + 1, token.end()) : "";
            String value = named ? parameters.get(name) : null;
            if (value == null && !nulls.contains(name)) {
                sql.append(typed, token.start(), token.end());
                continue;
            }
            int sentStart = sql.length();
            if (value == null) {
                sql.append(" null");
            } else {
                names.add(name);
                values.add(value);
                sql.append(dialect.placeholder(values.size()));
            }
            swaps.add(new Swap(sentStart, sql.length(), token.start(), token.end()));
        }
        return new BoundStatement(sql.toString(), names, values, swaps);
    }

    /** The names that a statement wants values for, in order. A slice {@code a[:n]} and a trigger's {@code :new.a} want none. */
    public static Set<String> namesIn(String typed, Dialect dialect) {
        Set<String> names = new LinkedHashSet<>();
        Lexer lexer = new Lexer(typed, dialect);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (isNamed(token, typed)
                    && !typed.startsWith(".", token.end())
                    && !typed.substring(Math.max(0, token.start() - 7), token.start())
                            .matches("(?is).*[\\w)\\]\"](?<!\\barray)\\[")) {
                names.add(typed.substring(token.start() + 1, token.end()));
            }
        }
        return names;
    }

    private static boolean isNamed(Token token, String typed) {
        return token.kind() == Token.Kind.PARAMETER && typed.charAt(token.start()) == ':';
    }

    /** The text for the database. */
    public String sql() {
        return sql;
    }

    /** The name behind each placeholder, in order. */
    public List<String> names() {
        return names;
    }

    /** The value for each placeholder, in order. */
    public List<String> values() {
        return values;
    }

    /** Maps an offset in {@link #sql} back to the text that the user typed. */
    public int typedOffset(int sentOffset) {
        int shift = 0;
        for (Swap swap : swaps) {
            if (sentOffset < swap.sentStart()) {
                break;
            }
            if (sentOffset < swap.sentEnd()) {
                return swap.typedStart();
            }
            shift = swap.typedEnd() - swap.sentEnd();
        }
        return sentOffset + shift;
    }
}
