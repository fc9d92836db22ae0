package dev.pintail.data.text;

import org.jline.utils.WCWidth;

/** Users' text on a terminal: nothing in it may act as a command, and its width is counted in cells. */
public final class TerminalText {
    /** The most characters examined as one grapheme cluster, which keeps measuring linear. */
    private static final int MAX_CLUSTER = 64;

    private TerminalText() {}

    /** Shows every control character as an escape such as {@code \n} or {@code \x1B}, so the result is one line. */
    public static String escape(String text) {
        return escape(text, false);
    }

    private static String escape(String text, boolean keepLines) {
        Utf8Buffer escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isControl(c) || (keepLines && (c == '\n' || c == '\t'))) {
                continue;
            }
            if (escaped == null) {
                escaped = new Utf8Buffer(text.length());
            }
            escaped.append(text.substring(copied, i));
            copied = i + 1;
            switch (c) {
                case '\n' -> escaped.append("\\n");
                case '\r' -> escaped.append("\\r");
                case '\t' -> escaped.append("\\t");
                default -> escaped.appendHex(c < 0x80 ? "\\x" : "\\u", c, c < 0x80 ? 2 : 4);
            }
        }
        return escaped == null ? text : escaped + text.substring(copied);
    }

    /** Like {@link #escape}, but line feeds and tabs stay: for messages. */
    public static String escapeKeepingLines(String text) {
        return escape(text, true);
    }

    /** C0, DEL, C1, the line and paragraph separators, and the bidirectional embeddings, overrides and isolates. */
    public static boolean isControl(int codePoint) {
        return codePoint < ' '
                || (codePoint >= 0x7F && codePoint <= 0x9F)
                || (codePoint >= 0x2028 && codePoint <= 0x202E)
                || (codePoint >= 0x2066 && codePoint <= 0x2069);
    }

    /** The cells that the text takes, by grapheme cluster. A control character counts as one, so escape first. */
    public static int width(CharSequence text) {
        int width = 0;
        for (int at = 0; at < text.length(); ) {
            int end = clusterEnd(text, at);
            width += clusterWidth(text, at, end);
            at = end;
        }
        return width;
    }

    /** Where the grapheme cluster that starts at {@code start} ends, in UTF-16 code units. */
    public static int clusterEnd(CharSequence text, int start) {
        int next = start + 1;
        if (next == text.length() || (standsAlone(text.charAt(start)) && standsAlone(text.charAt(next)))) {
            return next;
        }
        CharSequence window = text.subSequence(start, Math.min(text.length(), start + MAX_CLUSTER));
        return start + Math.max(1, WCWidth.charCountForGraphemeCluster(window, 0));
    }

    /** The cells of one cluster, as delimited by {@link #clusterEnd}. */
    public static int clusterWidth(CharSequence text, int start, int end) {
        char first = text.charAt(start);
        if (end - start > 1) {
            return Math.max(0, WCWidth.wcwidthForGraphemeCluster(text.subSequence(start, end), 0));
        }
        return first <= 0x9F ? 1 : Math.max(0, WCWidth.wcwidth(first));
    }

    /** Latin, Greek, Cyrillic and Han letters, two of which never join into one cluster. */
    private static boolean standsAlone(char c) {
        return c < 0x300 || (c >= 0x370 && c < 0x483) || (c >= 0x4E00 && c <= 0x9FFF);
    }
}
