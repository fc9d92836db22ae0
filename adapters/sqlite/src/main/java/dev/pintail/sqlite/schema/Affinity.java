package dev.pintail.sqlite.schema;

import java.util.Locale;

/** The storage class into which a column converts the values that it can. */
public enum Affinity {
    INTEGER,
    TEXT,
    /** Converts nothing. */
    BLOB,
    REAL,
    NUMERIC;

    /** By SQLite's rules, for a table that is not STRICT. */
    public static Affinity of(String declaredType) {
        String type = declaredType.toUpperCase(Locale.ROOT);
        if (type.contains("INT")) {
            return INTEGER;
        } else if (type.contains("CHAR") || type.contains("CLOB") || type.contains("TEXT")) {
            return TEXT;
        } else if (type.contains("BLOB") || type.isEmpty()) {
            return BLOB;
        }
        return type.contains("REAL") || type.contains("FLOA") || type.contains("DOUB") ? REAL : NUMERIC;
    }
}
