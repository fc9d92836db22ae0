package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads a setting that lists dotted names, such as {@code "$user", shop.sales}. */
public final class SearchPath {
    private SearchPath() {}

    /** The parts of each name, unquoted. */
    public static List<List<String>> parse(String setting, Dialect dialect) {
        List<List<String>> names = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (Token token : Lexer.tokens(setting + ",", dialect)) {
            String text = token.text(setting + ",");
            if (token.kind() == Token.Kind.QUOTED_NAME && text.length() > 2) {
                parts.add(text.substring(1, text.length() - 1).replace("\"\"", "\""));
            } else if (token.kind() == Token.Kind.WORD) {
                parts.add(dialect.has(Dialect.Feature.FOLDS_TO_LOWER_CASE) ? text.toLowerCase(Locale.ROOT) : text);
            } else if (text.equals(",") && !parts.isEmpty()) {
                names.add(List.copyOf(parts));
                parts.clear();
            }
        }
        return names;
    }
}
