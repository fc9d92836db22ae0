package dev.pintail.adbc;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table that a bulk ingest writes. Names are taken as they are, unquoted; null means the current one. */
public record IngestTarget(
        @Nullable String catalog, @Nullable String dbSchema, String table, boolean temporary) {
    /** Requires the table's name. */
    public IngestTarget {
        Objects.requireNonNull(table, "table");
        if (temporary && (catalog != null || dbSchema != null)) {
            throw new IllegalArgumentException("a temporary table has no catalog or schema");
        }
    }

    /** A table in the connection's current catalog and schema. */
    public static IngestTarget of(String table) {
        return of(null, null, table);
    }

    /** A table in the given catalog and schema. */
    public static IngestTarget of(@Nullable String catalog, @Nullable String dbSchema, String table) {
        return new IngestTarget(catalog, dbSchema, table, false);
    }

    /** A temporary table, which ends with the connection. */
    public static IngestTarget temporary(String table) {
        return new IngestTarget(null, null, table, true);
    }
}
