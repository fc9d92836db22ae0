package dev.pintail.embedded.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.StringJoiner;

/** Names and values as DuckDB SQL. */
public final class SqlText {
    private SqlText() {}

    static String name(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    public static String literal(String text) {
        return '\'' + text.replace("'", "''") + '\'';
    }

    static String list(Collection<String> texts) {
        StringJoiner list = new StringJoiner(", ", "[", "]");
        for (String text : texts) {
            list.add(literal(text));
        }
        return list.toString();
    }

    /** A pattern that DuckDB's readers match with this one file. */
    static String pattern(Path file, Scratch scratch) throws IOException {
        String path = file.toAbsolutePath().toString();
        String pattern = path.replace("[", "[[]").replace("*", "[*]").replace("?", "[?]");
        // DuckDB splits a pattern at backslashes on every platform.
        if (!pattern.equals(path) && path.startsWith("/") && path.contains("\\")) {
            return literal(scratch.linkTo(file).toString());
        }
        return literal(pattern);
    }
}
