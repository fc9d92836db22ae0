package dev.pintail.postgres.run;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import java.util.List;

/** PostgreSQL's SQL. A test holds the reserved words against the server's own list. */
public final class PostgresDialect {
    private static final String RESERVED = "analyse analyze any array asymmetric authorization binary both collate"
            + " collation concurrently current_catalog current_date current_role current_schema current_time"
            + " current_timestamp current_user deferrable do freeze grant ilike initially isnull lateral leading"
            + " localtime localtimestamp notnull only overlaps placing returning session_user similar some symmetric"
            + " system_user tablesample to trailing user variadic verbose window";
    private static final String OTHER = "bigserial bytea call comment conflict copy cube cursor database deallocate"
            + " declare domain enum exclude execute extension function generated grouping identity json jsonb language"
            + " listen lock matched materialized nothing notify ordinality prepare procedure refresh release reset"
            + " returns revoke role rollup savepoint sequence serial sets show temp timestamptz timetz type unlogged"
            + " uuid vacuum within zone";

    public static final Dialect INSTANCE = Dialect.standard()
            .with(
                    Feature.DOLLAR_QUOTES,
                    Feature.ESCAPE_STRINGS,
                    Feature.NESTED_COMMENTS,
                    Feature.NUMBERED_PLACEHOLDERS,
                    Feature.ATOMIC_BODIES,
                    Feature.FOLDS_TO_LOWER_CASE)
            .withReservedWords(List.of(RESERVED.split(" ")))
            .withKeywords(List.of(OTHER.split(" ")));

    private PostgresDialect() {}

    /** The text as a string literal, whatever {@code standard_conforming_strings} says. */
    public static String literal(String text) {
        return (text.contains("\\") ? "E'" : "'") + text.replace("\\", "\\\\").replace("'", "''") + "'";
    }
}
