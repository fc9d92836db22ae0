package dev.pintail.adbc.metadata;

import org.jspecify.annotations.Nullable;

/**
 * A column as the database describes it. All but the name is optional, and means what it does in JDBC's getColumns.
 *
 * @param position counted from 1
 * @param dataType a constant of java.sql.Types
 */
public record Column(
        String name,
        @Nullable Integer position,
        @Nullable String remarks,
        @Nullable Integer dataType,
        @Nullable String typeName,
        @Nullable Integer size,
        @Nullable Integer decimalDigits,
        @Nullable Integer precisionRadix,
        @Nullable Boolean nullable,
        @Nullable String defaultValue,
        @Nullable Integer sqlDataType,
        @Nullable Integer datetimeSubtype,
        @Nullable Integer charOctetLength,
        @Nullable String scopeCatalog,
        @Nullable String scopeSchema,
        @Nullable String scopeTable,
        @Nullable Boolean autoIncrement,
        @Nullable Boolean generated) {

    static Column of(Row row) {
        return new Column(
                row.requiredText("column_name"),
                row.integer("ordinal_position"),
                row.text("remarks"),
                row.integer("xdbc_data_type"),
                row.text("xdbc_type_name"),
                row.integer("xdbc_column_size"),
                row.integer("xdbc_decimal_digits"),
                row.integer("xdbc_num_prec_radix"),
                nullable(row),
                row.text("xdbc_column_def"),
                row.integer("xdbc_sql_data_type"),
                row.integer("xdbc_datetime_sub"),
                row.integer("xdbc_char_octet_length"),
                row.text("xdbc_scope_catalog"),
                row.text("xdbc_scope_schema"),
                row.text("xdbc_scope_table"),
                row.flag("xdbc_is_autoincrement"),
                row.flag("xdbc_is_generatedcolumn"));
    }

    /** Drivers fill either of two fields, and each has a value for unknown. */
    private static @Nullable Boolean nullable(Row row) {
        Integer code = row.integer("xdbc_nullable");
        String word = row.text("xdbc_is_nullable");
        if (code != null && (code == 0 || code == 1)) {
            return code == 1;
        } else if ("YES".equals(word) || "NO".equals(word)) {
            return "YES".equals(word);
        }
        return null;
    }
}
