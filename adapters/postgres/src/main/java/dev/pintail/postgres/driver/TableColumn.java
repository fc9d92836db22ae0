package dev.pintail.postgres.driver;

import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.postgres.types.TypeCatalog;
import dev.pintail.postgres.wire.TextRow;
import dev.pintail.spi.Dialect;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** A column of a table, with its type as SQL and as the catalog refers to it. */
record TableColumn(String name, String type, TypeCatalog.Use use, boolean nullable) {
    /** In table order, or null if there is no such table. With no schema, the search path decides. */
    static @Nullable List<TableColumn> of(PgConnection connection, @Nullable String dbSchema, String table)
            throws AdbcException {
        Dialect dialect = PostgresDialect.INSTANCE;
        String name =
                (dbSchema == null || dbSchema.isEmpty() ? "" : dialect.quote(dbSchema) + ".") + dialect.quote(table);
        List<TextRow> rows = connection.ask("""
                select a.attname, pg_catalog.format_type(a.atttypid, a.atttypmod), a.atttypid, a.atttypmod, a.attnotnull
                from pg_catalog.pg_class c
                left join pg_catalog.pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
                where c.oid = pg_catalog.to_regclass($1)
                order by a.attnum""", name);
        return rows.isEmpty()
                ? null
                : rows.stream()
                        .filter(row -> row.optional(0) != null)
                        .map(row -> new TableColumn(
                                row.text(0),
                                row.text(1),
                                new TypeCatalog.Use(row.integer(2), row.integer(3)),
                                !row.flag(4)))
                        .toList();
    }
}
