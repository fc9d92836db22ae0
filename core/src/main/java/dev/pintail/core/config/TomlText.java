package dev.pintail.core.config;

import dev.pintail.data.text.TerminalText;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.tomlj.Toml;

/** TOML for people to read: only what must be is escaped, where tomlj would escape everything outside ASCII. */
public final class TomlText {
    private TomlText() {}

    /** A dotted key, with quotes round the names that need them. */
    public static String key(String... names) {
        StringJoiner key = new StringJoiner(".");
        for (String name : names) {
            key.add(name.matches("[\\w-]+") ? name : value(name));
        }
        return key.toString();
    }

    /** A string, a number, a boolean or a list of those. It holds no control character. */
    public static String value(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(TomlText::value).collect(Collectors.joining(", ", "[", "]"));
        }
        if (!(value instanceof String text)) {
            return value.toString();
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c != '"' && c != '\\' && !TerminalText.isControl(c);
            quoted.append(plain ? String.valueOf(c) : Toml.tomlEscape(String.valueOf(c)));
        }
        return quoted.append('"').toString();
    }
}
