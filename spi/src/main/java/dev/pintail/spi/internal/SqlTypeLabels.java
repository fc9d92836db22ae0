package dev.pintail.spi.internal;

import java.util.Locale;

/** Short labels for the type names that most databases share. */
final class SqlTypeLabels {
    private SqlTypeLabels() {}

    /** For a table type in upper case. */
    static String ofRelation(String type) {
        if (type.contains("VIEW")) {
            return type.contains("MATERIALIZED") ? "mv" : "v";
        }
        return type.contains("TEMP") ? "tmp" : type.contains("FOREIGN") ? "f" : "t";
    }

    static String ofColumn(String type) {
        String lower = type.toLowerCase(Locale.ROOT);
        if (lower.startsWith("_") || lower.endsWith("[]")) {
            return "[" + ofColumn(lower.startsWith("_") ? lower.substring(1) : lower.substring(0, lower.length() - 2))
                    + "]";
        }
        return switch (lower.split("[ (<]", 2)[0]) {
            case "tinyint", "smallint", "mediumint", "int", "integer", "int2", "int4" -> "#";
            case "bigint", "int8", "int64", "long" -> "##";
            case "decimal", "numeric", "number", "real", "float", "float4", "float8", "float64", "double" -> "#.#";
            case "char", "character", "varchar", "nchar", "nvarchar", "bpchar", "text", "string", "clob", "name" -> "s";
            case "bool", "boolean" -> "t/f";
            case "date" -> "d";
            case "time", "timetz" -> "t";
            case "timestamp", "datetime" -> lower.contains("with time zone") ? "ttz" : "ts";
            case "timestamptz" -> "ttz";
            case "interval" -> "|-|";
            case "blob", "bytea", "binary", "varbinary", "bytes" -> "0b";
            case "uuid" -> "uid";
            case "json", "jsonb" -> "{j}";
            case "struct" -> "{}";
            case "map" -> "{m}";
            default -> "?";
        };
    }
}
