package dev.pintail.adbc.metadata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which objects to list. Names are patterns with {@code %} and {@code _} and no escape. Null matches everything, and an
 * empty catalog or schema only objects that have none.
 */
public record ObjectFilter(
        @Nullable String catalog,
        @Nullable String dbSchema,
        @Nullable String table,
        @Nullable List<String> tableTypes,
        @Nullable String column) {

    /** Matches every object. Other filters start from it. */
    public static final ObjectFilter ALL = new ObjectFilter(null, null, null, null, null);

    /** Copies the table types. */
    public ObjectFilter {
        tableTypes = tableTypes == null ? null : List.copyOf(tableTypes);
    }

    /** This filter, for the catalogs that match the pattern. */
    public ObjectFilter withCatalog(@Nullable String pattern) {
        return new ObjectFilter(pattern, dbSchema, table, tableTypes, column);
    }

    /** This filter, for the schemas that match the pattern. */
    public ObjectFilter withDbSchema(@Nullable String pattern) {
        return new ObjectFilter(catalog, pattern, table, tableTypes, column);
    }

    /** This filter, for the tables that match the pattern. */
    public ObjectFilter withTable(@Nullable String pattern) {
        return new ObjectFilter(catalog, dbSchema, pattern, tableTypes, column);
    }

    /** This filter, for tables of these {@linkplain Metadata#tableTypes types}. They are not patterns. */
    public ObjectFilter withTableTypes(String... types) {
        return new ObjectFilter(catalog, dbSchema, table, List.of(types), column);
    }

    /** This filter, for the columns that match the pattern. */
    public ObjectFilter withColumn(@Nullable String pattern) {
        return new ObjectFilter(catalog, dbSchema, table, tableTypes, pattern);
    }
}
