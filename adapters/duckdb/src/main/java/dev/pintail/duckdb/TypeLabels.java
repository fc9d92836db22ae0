package dev.pintail.duckdb;

import dev.pintail.adbc.internal.cdata.Extensions;
import java.util.function.Function;
import org.apache.arrow.vector.types.pojo.Field;

/** The short labels of DuckDB's types. A test keeps a result's labels and the catalog's the same. */
final class TypeLabels {
    private TypeLabels() {}

    /** Labels the types that only DuckDB has, and leaves the others to {@code standard}. */
    static String ofField(Field field, Function<Field, String> standard) {
        switch (field.getType().getTypeID()) {
            case List, LargeList, FixedSizeList, ListView, LargeListView -> {
                return "[" + ofField(field.getChildren().get(0), standard) + "]";
            }
            default -> {}
        }
        if (field.getDictionary() != null) {
            return "enum";
        }
        if (!"arrow.opaque".equals(Extensions.nameOf(field))) {
            return standard.apply(field);
        }
        String about = Extensions.parametersOf(field);
        if (about.contains("\"uhugeint\"")) {
            return "u###";
        }
        if (about.contains("\"hugeint\"") || about.contains("\"bignum\"")) {
            return "###";
        }
        return about.contains("\"time_tz\"") ? "t" : about.contains("\"bit\"") ? "010" : "?";
    }

    /** For a type as the catalog spells it, such as {@code DECIMAL(9,2)[]}. */
    static String ofTypeName(String type) {
        if (type.endsWith("]")) {
            return "[" + ofTypeName(type.substring(0, type.lastIndexOf('['))) + "]";
        }
        int arguments = type.indexOf('(');
        return switch (arguments < 0 ? type : type.substring(0, arguments)) {
            case "TINYINT", "SMALLINT", "INTEGER" -> "#";
            case "BIGINT" -> "##";
            case "HUGEINT", "BIGNUM" -> "###";
            case "UTINYINT", "USMALLINT", "UINTEGER" -> "u#";
            case "UBIGINT" -> "u##";
            case "UHUGEINT" -> "u###";
            case "FLOAT", "DOUBLE", "DECIMAL" -> "#.#";
            case "VARCHAR" -> "s";
            case "BOOLEAN" -> "t/f";
            case "DATE" -> "d";
            case "TIME", "TIME_NS", "TIME WITH TIME ZONE" -> "t";
            case "TIMESTAMP", "TIMESTAMP_S", "TIMESTAMP_MS", "TIMESTAMP_NS" -> "ts";
            case "TIMESTAMP WITH TIME ZONE", "TIMESTAMPTZ_NS" -> "ttz";
            case "INTERVAL" -> "|-|";
            case "BLOB" -> "0b";
            case "BIT" -> "010";
            case "UUID" -> "uid";
            case "ENUM" -> "enum";
            case "JSON" -> "{j}";
            case "VARIANT" -> "{v}";
            case "GEOMETRY" -> "geo";
            case "STRUCT", "TUPLE" -> "{}";
            case "MAP" -> "{m}";
            case "UNION" -> "{u}";
            case "\"NULL\"", "NULL" -> "\\n";
            default -> "?";
        };
    }
}
