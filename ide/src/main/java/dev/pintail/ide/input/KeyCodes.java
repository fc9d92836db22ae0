package dev.pintail.ide.input;

import org.jspecify.annotations.Nullable;

/**
 * The keys behind the codes of xterm, tmux, rxvt and the Linux console, the kitty keyboard protocol and
 * modifyOtherKeys. JLine's parser cannot serve: it reads Ctrl+J as Enter and knows neither Ctrl+Space nor tmux's Home
 * and End. Each method returns null for a code that is no key.
 */
final class KeyCodes {
    private static final int SHIFT = 1;
    private static final int ALT = 2;
    private static final int CTRL = 4;
    private static final int SUPER = 8;
    private static final int KITTY_KEYPAD_0 = 57399;
    private static final String KITTY_KEYPAD = "0123456789./*-+\r=,";
    private static final String KITTY_KEYPAD_MOVES = "left right up down pageup pagedown home end insert delete";

    private KeyCodes() {}

    static Input.@Nullable Key plain(int unit) {
        return switch (unit) {
            case 0 -> Input.Key.named("ctrl+space");
            case '\t', '\r', '\b', 0x7f -> Input.Key.named(Input.Key.nameOf(unit));
            case 0x1c, 0x1d, 0x1e, 0x1f -> Input.Key.named("ctrl+" + Input.Key.nameOf(unit + '@'));
            default -> unit < ' ' ? Input.Key.named("ctrl+" + (char) (unit + '`')) : printable(unit);
        };
    }

    static Input.@Nullable Key linuxConsole(int letter) {
        return letter >= 'A' && letter <= 'E' ? Input.Key.named("f" + (letter - 'A' + 1)) : null;
    }

    static Input.@Nullable Key sequence(char introducer, Parameters parameters, char last) {
        int code = parameters.get(0, 0);
        int modifiers = Math.max(0, parameters.get(1, 0) - 1) & (SHIFT | ALT | CTRL | SUPER);
        if (introducer == 'O' && last >= 'j' && last <= 'y') {
            return printable(last - '@');
        }
        return switch (last) {
            case 'u' -> character(code > 0x7f && parameters.get(0, 2) > 0 ? parameters.get(0, 2) : code, modifiers);
            case '~' -> code == 27 ? character(parameters.get(2, 0), modifiers) : modified(numbered(code), modifiers);
            case '$' -> modified(numbered(code), SHIFT);
            case '^' -> modified(numbered(code), CTRL);
            case '@' -> modified(numbered(code), CTRL | SHIFT);
            case 'Z' -> Input.Key.named("shift+tab");
            case 'a', 'b', 'c', 'd' -> modified(lettered((char) (last - ' ')), introducer == 'O' ? CTRL : SHIFT);
            default -> modified(lettered(last), modifiers);
        };
    }

    private static Input.@Nullable Key character(int code, int modifiers) {
        int keypad = code - KITTY_KEYPAD_0;
        if (keypad >= 0 && keypad < KITTY_KEYPAD.length()) {
            return character(KITTY_KEYPAD.charAt(keypad), modifiers);
        }
        if (code <= 0 || code > Character.MAX_CODE_POINT || Character.getType(code) == Character.PRIVATE_USE) {
            String[] moves = KITTY_KEYPAD_MOVES.split(" ", -1);
            int move = keypad - KITTY_KEYPAD.length();
            return move >= 0 && move < moves.length ? modified(moves[move], modifiers) : null;
        }
        if ((modifiers & ~SHIFT) == 0 && !Character.isISOControl(code)) {
            return printable(modifiers == SHIFT ? Character.toUpperCase(code) : code);
        }
        return modified(Input.Key.nameOf(Character.toLowerCase(code)), modifiers);
    }

    private static Input.@Nullable Key printable(int codePoint) {
        boolean types = !Character.isISOControl(codePoint) && Character.getType(codePoint) != Character.SURROGATE;
        return types ? Input.Key.typing(codePoint) : null;
    }

    private static @Nullable String lettered(char letter) {
        return switch (letter) {
            case 'A' -> "up";
            case 'B' -> "down";
            case 'C' -> "right";
            case 'D' -> "left";
            case 'F' -> "end";
            case 'H' -> "home";
            case 'M' -> "enter";
            case 'P', 'Q', 'R', 'S' -> "f" + (letter - 'P' + 1);
            default -> null;
        };
    }

    private static @Nullable String numbered(int code) {
        return switch (code) {
            case 1, 7 -> "home";
            case 2 -> "insert";
            case 3 -> "delete";
            case 4, 8 -> "end";
            case 5 -> "pageup";
            case 6 -> "pagedown";
            case 11, 12, 13, 14, 15 -> "f" + (code - 10);
            case 17, 18, 19, 20, 21 -> "f" + (code - 11);
            case 23, 24 -> "f" + (code - 12);
            default -> null;
        };
    }

    private static Input.@Nullable Key modified(@Nullable String key, int modifiers) {
        if (key == null) {
            return null;
        }
        return Input.Key.named(((modifiers & CTRL) != 0 ? "ctrl+" : "")
                + ((modifiers & ALT) != 0 ? "alt+" : "")
                + ((modifiers & SHIFT) != 0 ? "shift+" : "")
                + ((modifiers & SUPER) != 0 ? "super+" : "")
                + key);
    }
}
