package dev.pintail.adbc.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table's constraint.
 *
 * @param type CHECK, FOREIGN KEY, PRIMARY KEY or UNIQUE
 * @param references for a foreign key, what each of its columns refers to
 */
public record Constraint(@Nullable String name, String type, List<String> columns, List<Reference> references) {
    /** Copies the lists. */
    public Constraint {
        columns = List.copyOf(columns);
        references = List.copyOf(references);
    }

    /** A column that a foreign key refers to. */
    public record Reference(
            @Nullable String catalog, @Nullable String dbSchema, String table, String column) {}

    static Constraint of(Row row) {
        return new Constraint(
                row.text("constraint_name"),
                row.requiredText("constraint_type"),
                row.list("constraint_column_names", String.class),
                row.rows("constraint_column_usage", Constraint::reference));
    }

    /** SQLite's driver has no column name for a key that refers to a primary key implicitly. */
    private static Reference reference(Row row) {
        String column = row.text("fk_column_name");
        return new Reference(
                row.text("fk_catalog"),
                row.text("fk_db_schema"),
                row.requiredText("fk_table"),
                column == null ? "" : column);
    }
}
