package dev.pintail.sqlite;

import dev.pintail.sqlite.result.ColumnTypes;
import dev.pintail.sqlite.schema.Affinity;
import org.apache.arrow.vector.types.pojo.Field;

/** The short labels of SQLite's types. */
final class TypeLabels {
    private static final String ANY = "any";

    private TypeLabels() {}

    static String ofDeclared(String type) {
        return type.isEmpty() || type.equalsIgnoreCase(ANY) ? ANY : of(Affinity.of(type));
    }

    /** A result's column is labelled by its values: all of them, or those so far if it streams. */
    static String ofField(Field field) {
        String classSoFar = field.getMetadata().get(ColumnTypes.CLASS_SO_FAR);
        return switch (field.getType().getTypeID()) {
            case Int -> of(Affinity.INTEGER);
            case FloatingPoint -> of(Affinity.REAL);
            case Utf8 -> of(Affinity.TEXT);
            case Binary -> of(Affinity.BLOB);
            case Null -> "\\n";
            default -> classSoFar == null ? ANY : ofDeclared(classSoFar);
        };
    }

    private static String of(Affinity affinity) {
        return switch (affinity) {
            case INTEGER -> "##";
            case REAL, NUMERIC -> "#.#";
            case TEXT -> "s";
            case BLOB -> "b";
        };
    }
}
