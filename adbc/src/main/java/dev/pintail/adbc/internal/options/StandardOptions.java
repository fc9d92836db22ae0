package dev.pintail.adbc.internal.options;

import java.util.Locale;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.jspecify.annotations.Nullable;

/** The keys and values of the connection options that the ADBC specification defines. */
public final class StandardOptions {
    public static final String AUTOCOMMIT = "adbc.connection.autocommit";
    public static final String READ_ONLY = "adbc.connection.readonly";
    public static final String CATALOG = "adbc.connection.catalog";
    public static final String DB_SCHEMA = "adbc.connection.db_schema";
    public static final String ISOLATION = "adbc.connection.transaction.isolation_level";

    private StandardOptions() {}

    public static boolean isStandard(String key) {
        return key.startsWith("adbc.connection.");
    }

    /** The value of {@link #ISOLATION} for a level. */
    public static String isolationValue(IsolationLevel level) {
        return "adbc.connection.transaction.isolation." + level.name().toLowerCase(Locale.ROOT);
    }

    /** The level that a value of {@link #ISOLATION} is or names, or null. */
    public static @Nullable IsolationLevel isolationLevel(Object value) {
        for (IsolationLevel level : IsolationLevel.values()) {
            if (level.equals(value) || isolationValue(level).equals(value)) {
                return level;
            }
        }
        return null;
    }
}
