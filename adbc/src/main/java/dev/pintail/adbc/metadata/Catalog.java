package dev.pintail.adbc.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The top level of a database's objects, with its schemas. Its name is null or empty in a database that has none. */
public record Catalog(@Nullable String name, List<DbSchema> dbSchemas) {
    /** Copies the list. */
    public Catalog {
        dbSchemas = List.copyOf(dbSchemas);
    }

    static Catalog of(Row row) {
        String name = row.text("catalog_name");
        return new Catalog(name, row.rows("catalog_db_schemas", schema -> DbSchema.of(name, schema)));
    }
}
