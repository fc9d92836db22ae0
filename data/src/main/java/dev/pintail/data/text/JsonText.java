package dev.pintail.data.text;

import java.util.Arrays;

/** JSON strings. Text beyond ASCII is left as it is. */
public final class JsonText {
    private JsonText() {}

    /** A member's name in quotes, with the colon. */
    public static byte[] key(String name) {
        var out = new Utf8Buffer();
        out.append('"');
        out.append(name);
        escape(out, 1);
        out.append("\":");
        return Arrays.copyOf(out.array(), out.length());
    }

    /** Escapes the bytes from {@code start} on as the inside of a string. */
    static void escape(Utf8Buffer out, int start) {
        if (out.hasControlOr(start, '"', '\\', '\\')) {
            escapeFrom(out, start);
        }
    }

    private static void escapeFrom(Utf8Buffer out, int start) {
        int length = out.length() - start;
        byte[] raw = out.cut(start);
        for (int i = 0; i < length; i++) {
            int b = raw[i] & 0xFF;
            switch (b) {
                case '"' -> out.append("\\\"");
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                case '\b' -> out.append("\\b");
                case '\f' -> out.append("\\f");
                default -> {
                    if (b < ' ') {
                        out.appendHex("\\u", b, 4);
                    } else {
                        out.append(b);
                    }
                }
            }
        }
    }

    /** In finished JSON from {@code start} on, escapes the control characters that JSON allows and a terminal obeys. */
    public static void escapeForTerminal(Utf8Buffer out, int start) {
        String json = out.toString(start, out.length());
        out.truncate(start);
        int copied = 0;
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c >= ' ' && TerminalText.isControl(c)) {
                out.append(json.substring(copied, i));
                out.appendHex("\\u", c, 4);
                copied = i + 1;
            }
        }
        out.append(json.substring(copied));
    }
}
