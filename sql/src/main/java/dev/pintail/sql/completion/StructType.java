package dev.pintail.sql.completion;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the fields out of a type's name, such as {@code STRUCT(city VARCHAR, "zip code" INTEGER)[]}. */
final class StructType {
    private static final Pattern START = Pattern.compile("(?i)(struct|row|union)\\s*[(<]");

    private StructType() {}

    /** Empty for any other type. */
    static List<Field> fields(String type, Dialect dialect) {
        List<Field> fields = new ArrayList<>();
        if (!START.matcher(type).lookingAt()) {
            return fields;
        }
        int depth = 0;
        Token name = null;
        for (Token token : Lexer.tokens(type, dialect)) {
            boolean closes = token.isSymbol(type, ')') || token.isSymbol(type, '>');
            if (depth == 1 && name != null && (closes || token.isSymbol(type, ','))) {
                fields.add(field(
                        name.text(type),
                        type.substring(name.end(), token.start()).replaceFirst("^[:\\s]+", "")));
                name = null;
            } else if (depth == 1 && name == null && !token.isTrivia()) {
                name = token;
            }
            depth += token.isSymbol(type, '(') || token.isSymbol(type, '<') ? 1 : closes ? -1 : 0;
        }
        return fields;
    }

    private static Field field(String written, String type) {
        String mark = written.substring(0, 1);
        String name = written.length() > 1 && "\"`".contains(mark)
                ? written.substring(1, written.length() - 1).replace(mark + mark, mark)
                : written;
        String label = START.matcher(type).lookingAt() ? "{}" : Family.of(type).label;
        return new Field(
                name, type, type.endsWith("]") ? "[" + label + "]" : label, "", null, name, Field.stemOf(name));
    }
}
