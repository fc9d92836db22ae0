package dev.pintail.duckdb;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import java.util.List;

/** DuckDB's SQL. A test holds the reserved words against the database's own list. */
final class DuckDbDialect {
    private static final String RESERVED = "analyse analyze anti any array asof asymmetric at authorization binary both"
            + " collate collation columns concurrently deferrable describe do freeze generated glob ilike initially"
            + " isnull lambda lateral leading map notnull only overlaps pivot pivot_longer pivot_wider placing"
            + " positional qualify returning semi show similar some struct summarize symmetric tablesample to trailing"
            + " try_cast tuple unpack unpivot variadic verbose window";

    private static final String OTHER =
            "attach bignum bit call checkpoint conflict copy cube database deallocate detach"
                    + " enum exclude execute export function geometry grouping hugeint ignore import install json load macro"
                    + " matched materialized nothing ordinality pragma prepare reset respect rollup sample secret sequence sets"
                    + " tables temp timestamptz timetz tinyint ubigint uhugeint uinteger use usmallint utinyint uuid vacuum"
                    + " variable variant within";

    static final Dialect INSTANCE = Dialect.standard()
            .with(
                    Feature.DOLLAR_QUOTES,
                    Feature.ESCAPE_STRINGS,
                    Feature.NESTED_COMMENTS,
                    Feature.NUMBERED_PLACEHOLDERS,
                    Feature.QUERIES_FILES)
            .withReservedWords(List.of(RESERVED.split(" ")))
            .withKeywords(List.of(OTHER.split(" ")));

    private DuckDbDialect() {}

    /** The text as a string literal, for the statements that take no parameters. */
    static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }

    static String qualified(List<String> path) {
        return String.join(".", path.stream().map(DuckDbDialect::name).toList());
    }

    static String name(String name) {
        return INSTANCE.quote(name);
    }
}
