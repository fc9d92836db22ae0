package dev.pintail.ide.command;

import dev.pintail.core.config.Spelling;
import dev.pintail.ide.input.Input;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of keys: as a keymap may write them, as the IDE knows them, and as the screen shows them. */
public final class KeyNames {
    private static final List<String> MODIFIERS = List.of("ctrl", "alt", "shift", "super");
    private static final String NAMED =
            "enter escape tab space backspace delete insert up down left right home end pageup pagedown";

    private KeyNames() {}

    /** The IDE's name for a key as a user or Harlequin writes it, such as {@code Ctrl+question_mark}. */
    static Optional<String> parse(String written) {
        int plus = written.lastIndexOf('+', written.length() - 2);
        Set<String> held = new HashSet<>();
        for (String word : plus < 0 ? new String[0] : written.substring(0, plus).split("\\+", -1)) {
            String modifier = word.toLowerCase(Locale.ROOT);
            held.add(
                    switch (modifier) {
                        case "control" -> "ctrl";
                        case "meta", "option" -> "alt";
                        case "cmd", "command" -> "super";
                        default -> modifier;
                    });
        }
        String last = written.substring(plus + 1);
        boolean character = last.codePointCount(0, last.length()) == 1 && !Character.isISOControl(last.codePointAt(0));
        String key =
                character ? Input.Key.typing(last.codePointAt(0)).name() : words().get(last.toLowerCase(Locale.ROOT));
        if (key == null || !MODIFIERS.containsAll(held)) {
            return Optional.empty();
        }
        StringBuilder name = new StringBuilder();
        for (String modifier : MODIFIERS) {
            name.append(held.contains(modifier) ? modifier + "+" : "");
        }
        name.append(
                held.contains("ctrl") || held.contains("super") || held.contains("shift")
                        ? key.toLowerCase(Locale.ROOT)
                        : key);
        return Optional.of(name.toString().equals("ctrl+@") ? "ctrl+space" : usual(name.toString()));
    }

    /** Whether a keymap that names this key of the terminal's would mean it. */
    public static boolean isWritable(String key) {
        return parse(usual(key)).equals(Optional.of(usual(key)))
                && !Character.isWhitespace(key.charAt(key.length() - 1));
    }

    /** Terminals report a letter with Shift in two ways; this is the one that all of them can. */
    public static String usual(String key) {
        int shift = key.length() - "shift+x".length();
        boolean capital = (shift == 0 || (shift == "alt+".length() && key.startsWith("alt+")))
                && key.startsWith("shift+", shift)
                && Character.isLetter(key.charAt(key.length() - 1));
        return capital ? key.substring(0, shift) + Character.toUpperCase(key.charAt(key.length() - 1)) : key;
    }

    /** The end of a message about a key that {@link #parse} refused. */
    static String advice(String written) {
        String flat = written.replace('-', '+');
        if (parse(flat).isPresent()) {
            return ". Did you mean " + flat + "?";
        }
        List<String> known = new ArrayList<>(words().keySet());
        known.addAll(MODIFIERS);
        List<String> parts = new ArrayList<>();
        for (String part : written.split("\\+", -1)) {
            parts.add(part.length() <= 1 ? part : Spelling.nearest(part, known).orElse(part));
        }
        String near = String.join("+", parts);
        return parse(near).isPresent() ? ". Did you mean " + near + "?" : "; keys look like f7, ctrl+t or shift+pageup";
    }

    /** Every word for a key, with its name here. Harlequin calls a sign by its Unicode name. */
    private static Map<String, String> words() {
        Map<String, String> words = new LinkedHashMap<>();
        for (String name : NAMED.split(" ", -1)) {
            words.put(name, name);
        }
        for (int number = 1; number <= 24; number++) {
            words.put("f" + number, "f" + number);
        }
        String[] pairs =
                ("esc escape return enter newline ctrl+j del delete ins insert pgup pageup pgdn pagedown page_up pageup"
                                + " page_down pagedown slash slash backslash \\ at @ minus - plus plus underscore underscore period full_stop")
                        .split(" ", -1);
        for (int i = 0; i < pairs.length; i += 2) {
            words.put(pairs[i], pairs[i + 1]);
        }
        for (char sign = '!'; sign <= '~'; sign++) {
            if (!Character.isLetterOrDigit(sign)) {
                words.put(
                        Character.getName(sign)
                                .toLowerCase(Locale.ROOT)
                                .replace(' ', '_')
                                .replace('-', '_'),
                        Input.Key.typing(sign).name());
            }
        }
        return words;
    }

    /** Whether the key, or the first of a sequence, types a character. */
    public static boolean types(String key) {
        String first = key.split(",", -1)[0];
        return first.codePointCount(0, first.length()) == 1 || first.equals("space") || sign(first) != null;
    }

    /** A key or a sequence as the help spells it, such as {@code Ctrl+Shift+Left} or {@code g g}. */
    static String spell(String keys) {
        List<String> spelled = new ArrayList<>();
        for (String key : keys.split(",", -1)) {
            List<String> parts = new ArrayList<>();
            for (String part : key.split("\\+", -1)) {
                parts.add(key.length() == 1 ? key : spellPart(part));
            }
            spelled.add(String.join("+", parts));
        }
        return String.join(" ", spelled);
    }

    private static String spellPart(String part) {
        String sign = sign(part);
        if (sign != null || part.isEmpty()) {
            return sign == null ? part : sign;
        }
        return switch (part) {
            case "escape" -> "Esc";
            case "pageup" -> "PgUp";
            case "pagedown" -> "PgDn";
            default ->
                (Character.isUpperCase(part.charAt(0)) ? "Shift+" : "")
                        + part.substring(0, 1).toUpperCase(Locale.ROOT)
                        + part.substring(1);
        };
    }

    private static @Nullable String sign(String name) {
        return switch (name) {
            case "underscore" -> "_";
            case "slash" -> "/";
            case "full_stop" -> ".";
            case "comma" -> ",";
            case "plus" -> "+";
            default -> null;
        };
    }
}
