package dev.pintail.postgres;

import dev.pintail.postgres.types.PgType;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The short labels of PostgreSQL's types. */
final class TypeLabels {
    private TypeLabels() {}

    static String ofField(Field field) {
        String type = field.getMetadata().getOrDefault(PgType.METADATA_KEY, "");
        if (field.getType() instanceof ArrowType.List) {
            return "[" + ofField(field.getChildren().get(0)) + "]";
        } else if (field.getType() instanceof ArrowType.Struct) {
            return ofName("composite");
        }
        return ofName(field.getMetadata().getOrDefault(PgType.FAMILY_KEY, type));
    }

    /** For a type as the server spells it, or the word {@code enum} or {@code composite}. */
    static String ofName(String type) {
        if (type.endsWith("[]")) {
            return "[" + ofName(type.substring(0, type.length() - 2)) + "]";
        }
        return switch (type.replace("\"", "").split("[ (]", 2)[0]) {
            case "smallint", "integer", "oid" -> "#";
            case "bigint" -> "##";
            case "numeric", "real", "double" -> "#.#";
            case "text", "character", "bpchar", "char", "name", "citext" -> "s";
            case "boolean" -> "t/f";
            case "date" -> "d";
            case "time" -> "t";
            case "timestamp" -> type.endsWith("with time zone") ? "ttz" : "ts";
            case "interval" -> "|-|";
            case "bytea" -> "0b";
            case "bit" -> "010";
            case "uuid" -> "uid";
            case "json", "jsonb" -> "{j}";
            case "xml" -> "xml";
            case "inet", "cidr" -> "ip";
            case "macaddr", "macaddr8" -> "mac";
            case "money" -> "$$";
            case "point", "line", "lseg", "box", "path", "polygon", "circle", "geometry", "geography" -> "geo";
            case "enum" -> "enum";
            case "composite", "record" -> "{}";
            default -> type.endsWith("range") ? "[)" : "?";
        };
    }
}
