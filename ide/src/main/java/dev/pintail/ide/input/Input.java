package dev.pintail.ide.input;

/** One act of the user. */
public sealed interface Input {
    /**
     * A key with its modifiers.
     *
     * @param name as a keymap spells it: modifiers in the order {@code ctrl+alt+shift+super+}, then the key
     * @param text what the key types, or empty
     */
    record Key(String name, String text) implements Input {
        public static Key named(String name) {
            return new Key(name, name.equals("space") ? " " : "");
        }

        public static Key typing(int codePoint) {
            return new Key(nameOf(codePoint), Character.toString(codePoint));
        }

        static String nameOf(int codePoint) {
            return switch (codePoint) {
                case '\t' -> "tab";
                case '\r' -> "enter";
                case 0x1b -> "escape";
                case '\b', 0x7f -> "backspace";
                case ' ' -> "space";
                case '.' -> "full_stop";
                case ',' -> "comma";
                case '+' -> "plus";
                case '_' -> "underscore";
                case '/' -> "slash";
                default -> Character.toString(codePoint);
            };
        }
    }

    /** Text that the terminal delivered in one piece. */
    record Paste(String text) implements Input {}

    /**
     * A gesture at a cell counted from zero.
     *
     * @param clicks 2 or 3 for the second or third press of a double or triple click, and otherwise 1
     */
    record Mouse(Gesture gesture, int x, int y, int clicks) implements Input {
        public Mouse(Gesture gesture, int x, int y) {
            this(gesture, x, y, 1);
        }

        /** Down is 1 and up is -1. It is 0 for any other gesture than a turn of the wheel that way. */
        public int wheel() {
            return gesture == Gesture.WHEEL_DOWN ? 1 : gesture == Gesture.WHEEL_UP ? -1 : 0;
        }
    }

    enum Gesture {
        PRESS,
        DRAG,
        RELEASE,
        RIGHT_PRESS,
        WHEEL_UP,
        WHEEL_DOWN,
        WHEEL_LEFT,
        WHEEL_RIGHT
    }
}
