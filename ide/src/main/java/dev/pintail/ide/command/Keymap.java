package dev.pintail.ide.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Keys and the commands that they ask for. A key may have several commands, and the first enabled one runs. */
public record Keymap(List<Binding> bindings) {
    /** An urgent key comes before the keys of the focused pane, and works under a dialog. */
    public record Binding(String key, String commandId, boolean urgent) {}

    public Keymap {
        bindings = List.copyOf(bindings);
    }

    /** Reads a line for each command: its id, then its keys, parted by spaces. A {@code !} makes a key urgent. */
    static Keymap parse(String table) {
        List<Binding> bindings = new ArrayList<>();
        for (String line : table.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            for (int i = 1; i < words.length; i++) {
                boolean urgent = words[i].startsWith("!");
                bindings.add(new Binding(words[i].substring(urgent ? 1 : 0), words[0], urgent));
            }
        }
        return new Keymap(bindings);
    }

    /** A key as the help spells it, such as {@code Ctrl+Shift+Left}. */
    public static String spell(String key) {
        List<String> parts = new ArrayList<>();
        for (String part : key.split("\\+", -1)) {
            parts.add(
                    switch (part) {
                        case "escape" -> "Esc";
                        case "pageup" -> "PgUp";
                        case "pagedown" -> "PgDn";
                        case "underscore" -> "_";
                        case "slash" -> "/";
                        default -> part.substring(0, 1).toUpperCase(Locale.ROOT) + part.substring(1);
                    });
        }
        return key.length() == 1 ? key : String.join("+", parts);
    }

    /** A key as the footer spells it, such as {@code ^Q}. */
    public static String abbreviate(String key) {
        return spell(key).replace("Ctrl+", "^");
    }
}
