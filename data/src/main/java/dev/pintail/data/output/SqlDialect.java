package dev.pintail.data.output;

import java.util.Locale;

/** The database that INSERT statements are written for. */
public enum SqlDialect {
    DUCKDB,
    POSTGRESQL,
    SQLITE;

    /** The name that users type. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
