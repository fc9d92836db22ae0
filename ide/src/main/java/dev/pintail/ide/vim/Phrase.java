package dev.pintail.ide.vim;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One whole command of the normal or a visual mode.
 *
 * @param count the product of its counts, or 0 without one
 * @param operator such as {@code d} or {@code gU}; empty without one
 * @param name the motion, text object or command; {@code _} for a doubled operator, empty for one on a selection
 * @param argument the character after f, t or r, or the line after {@code /}, {@code ?} or {@code :}
 */
record Phrase(char register, int count, String operator, String name, String argument) {
    static final String ENTER = "<enter>";
    static final String BACKSPACE = "<backspace>";

    private static final int MAX_COUNT = 999_999_999;
    private static final Set<String> OPERATORS = Set.of("d", "c", "y", ">", "<", "g~", "gu", "gU");
    /** Keys that stand for an operator and its motion. */
    private static final Map<String, String> SHORT_FORMS =
            Map.of("x", "dl", "X", "dh", "s", "cl", "S", "c_", "C", "c$", "D", "d$", "Y", "y_", "<delete>", "dl");
    /** Keys that are operators on a selection. The capitals among {@code DXCSRY} take whole lines. */
    private static final Map<String, String> ON_SELECTION = Map.ofEntries(
            Map.entry("x", "d"),
            Map.entry("<delete>", "d"),
            Map.entry("s", "c"),
            Map.entry("~", "g~"),
            Map.entry("u", "gu"),
            Map.entry("U", "gU"),
            Map.entry("D", "d"),
            Map.entry("X", "d"),
            Map.entry("C", "c"),
            Map.entry("S", "c"),
            Map.entry("R", "c"),
            Map.entry("Y", "y"));

    static Phrase of(String name) {
        return new Phrase(Memory.UNNAMED, 0, "", name, "");
    }

    int times() {
        return Math.max(1, count);
    }

    Phrase withCount(int other) {
        return new Phrase(register, other, operator, name, argument);
    }

    boolean isTextObject() {
        return name.length() > 1 && (name.startsWith("i") || name.startsWith("a"));
    }

    /** Whether a key is one by name, such as {@code <enter>}, and types nothing. */
    static boolean isNamed(String key) {
        return key.length() > 2 && key.startsWith("<") && key.endsWith(">");
    }

    /** Reads keys as far as they have been typed. */
    static final class Reader {
        private final List<String> keys;
        private int next;
        private long count;
        private int lineStart = -1;

        Reader(List<String> keys) {
            this.keys = keys;
        }

        /** The index of the {@code /}, {@code ?} or {@code :} that began a line, or -1. Known after {@link #read}. */
        int lineStart() {
            return lineStart;
        }

        /** The phrase, or null if more keys must follow. Keys that mean nothing give a phrase that nobody knows. */
        @Nullable
        Phrase read(boolean visual) {
            readCount();
            char register = Memory.UNNAMED;
            if (peek().equals("\"")) {
                next++;
                String letter = take();
                if (letter.length() != 1) {
                    return letter.isEmpty() ? null : of("\"");
                }
                register = letter.charAt(0);
                readCount();
            }
            String name = readName(visual);
            if (visual && (OPERATORS.contains(name) || ON_SELECTION.containsKey(name))) {
                String lines = "DXCSRY".contains(name) ? "_" : "";
                return new Phrase(register, (int) count, ON_SELECTION.getOrDefault(name, name), lines, "");
            }
            String expanded = SHORT_FORMS.get(name);
            if (expanded != null) {
                return new Phrase(register, (int) count, expanded.substring(0, 1), expanded.substring(1), "");
            }
            String operator = "";
            if (OPERATORS.contains(name)) {
                operator = name;
                readCount();
                name = readName(true);
                name = !name.isEmpty() && operator.endsWith(name) ? "_" : name;
            }
            String argument = name.isEmpty() ? null : readArgument(name, operator);
            return argument == null ? null : new Phrase(register, (int) count, operator, name, argument);
        }

        private void readCount() {
            long number = 0;
            while (peek().length() == 1 && peek().charAt(0) >= (number == 0 ? '1' : '0') && peek().charAt(0) <= '9') {
                number = Math.min(MAX_COUNT, number * 10 + take().charAt(0) - '0');
            }
            count = number == 0 ? count : Math.min(MAX_COUNT, Math.max(1, count) * number);
        }

        private String readName(boolean objects) {
            String first = take();
            if (first.length() == 1 && (objects ? "gzZia" : "gzZ").contains(first)) {
                String second = take();
                return second.isEmpty() ? "" : first + second;
            }
            return first;
        }

        private @Nullable String readArgument(String name, String operator) {
            if (name.length() == 1 && "fFtTrmq@'`".contains(name)) {
                return peek().isEmpty() ? null : take();
            }
            if (name.equals("/") || name.equals("?") || (name.equals(":") && operator.isEmpty())) {
                lineStart = next - 1;
                boolean ended = keys.get(keys.size() - 1).equals(ENTER);
                return ended ? String.join("", keys.subList(next, keys.size() - 1)) : null;
            }
            return "";
        }

        private String peek() {
            return next < keys.size() ? keys.get(next) : "";
        }

        private String take() {
            String key = peek();
            next += key.isEmpty() ? 0 : 1;
            return key;
        }
    }
}
