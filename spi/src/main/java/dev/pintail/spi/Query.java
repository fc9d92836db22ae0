package dev.pintail.spi;

import java.util.List;
import java.util.OptionalLong;

/** One statement to run. Immutable. It may hold secrets, so it has no {@code toString}. */
public final class Query {
    private final String sql;
    private final List<String> parameters;
    private final OptionalLong rowLimit;
    private final boolean textOnly;

    private Query(String sql, List<String> parameters, OptionalLong rowLimit, boolean textOnly) {
        this.sql = sql;
        this.parameters = parameters;
        this.rowLimit = rowLimit;
        this.textOnly = textOnly;
    }

    /** A statement with no parameters and no row limit. */
    public static Query of(String sql) {
        return new Query(sql, List.of(), OptionalLong.empty(), false);
    }

    /** This query with these {@link #parameters}. */
    public Query withParameters(List<String> values) {
        return new Query(sql, List.copyOf(values), rowLimit, textOnly);
    }

    /** This query with a {@link #rowLimit}. */
    public Query withRowLimit(long rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("a row limit is at least 1");
        }
        return new Query(sql, parameters, OptionalLong.of(rows), textOnly);
    }

    /** This query with {@link #textOnly} set. */
    public Query withTextOnly(boolean value) {
        return new Query(sql, parameters, rowLimit, value);
    }

    /**
     * Whether the values will only be printed, so that their columns' types do not matter. A database that knows the
     * types only after the last row need not wait for it then.
     */
    public boolean textOnly() {
        return textOnly;
    }

    /** The statement's text, with placeholders in the place of parameters. */
    public String sql() {
        return sql;
    }

    /**
     * The values for the statement's placeholders in the {@linkplain Dialect#placeholder dialect's style}, as the user
     * typed them. They are bound, never pasted into the text.
     */
    public List<String> parameters() {
        return parameters;
    }

    /**
     * The most rows that will be read, counting the one that tells Pintail whether the user's limit cut the result. A
     * cursor may stop there, or give more. The statement's changes must be made in full either way.
     */
    public OptionalLong rowLimit() {
        return rowLimit;
    }
}
