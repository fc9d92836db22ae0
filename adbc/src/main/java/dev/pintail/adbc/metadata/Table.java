package dev.pintail.adbc.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table or a view. The type is in the database's words, as {@link Metadata#tableTypes} lists them. */
public record Table(
        @Nullable String catalog,
        @Nullable String dbSchema,
        String name,
        String type,
        List<Column> columns,
        List<Constraint> constraints) {
    /** Copies the lists. */
    public Table {
        columns = List.copyOf(columns);
        constraints = List.copyOf(constraints);
    }

    static Table of(@Nullable String catalog, @Nullable String dbSchema, Row row) {
        return new Table(
                catalog,
                dbSchema,
                row.requiredText("table_name"),
                row.requiredText("table_type"),
                row.rows("table_columns", Column::of),
                row.rows("table_constraints", Constraint::of));
    }
}
