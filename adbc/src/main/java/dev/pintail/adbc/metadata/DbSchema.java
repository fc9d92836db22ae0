package dev.pintail.adbc.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema within a catalog. Its name is null or empty in a database that has none. */
public record DbSchema(@Nullable String name, List<Table> tables) {
    /** Copies the list. */
    public DbSchema {
        tables = List.copyOf(tables);
    }

    static DbSchema of(@Nullable String catalog, Row row) {
        String name = row.text("db_schema_name");
        return new DbSchema(name, row.rows("db_schema_tables", table -> Table.of(catalog, name, table)));
    }
}
