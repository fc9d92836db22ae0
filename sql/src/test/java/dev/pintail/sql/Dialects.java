package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import java.util.List;

/** The lexical rules of some real databases. */
public final class Dialects {
    public static final Dialect DUCKDB = Dialect.standard()
            .with(
                    Feature.DOLLAR_QUOTES,
                    Feature.ESCAPE_STRINGS,
                    Feature.NESTED_COMMENTS,
                    Feature.NUMBERED_PLACEHOLDERS);
    public static final Dialect POSTGRES = DUCKDB.with(Feature.ATOMIC_BODIES, Feature.FOLDS_TO_LOWER_CASE);
    public static final Dialect SQLITE =
            Dialect.standard().with(Feature.TRIGGER_BODIES, Feature.BRACKET_IDENTIFIERS, Feature.BACKTICK_IDENTIFIERS);
    public static final Dialect MYSQL =
            Dialect.standard().with(Feature.BACKSLASH_ESCAPES, Feature.HASH_COMMENTS, Feature.BACKTICK_IDENTIFIERS);
    public static final List<Dialect> ALL = List.of(DUCKDB, POSTGRES, SQLITE, MYSQL);

    private Dialects() {}
}
