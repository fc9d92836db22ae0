package dev.pintail.ide.view;

import dev.pintail.data.text.TerminalText;
import java.util.ArrayList;
import java.util.List;

/** Text as glyphs. A glyph is a grapheme cluster or one control character, and always takes one cell or two. */
public final class Glyphs {
    private static final String UNSEEN = "\uFFFD";
    private static final String[] ASCII = new String[0x80];

    static {
        for (char c = 0; c < ASCII.length; c++) {
            // Unicode has a picture for each ASCII control character.
            ASCII[c] = String.valueOf(c < ' ' ? (char) ('␀' + c) : c == 0x7f ? '␡' : c);
        }
    }

    private Glyphs() {}

    /** The offset after the glyph that starts at {@code start}. */
    public static int end(String text, int start) {
        if (TerminalText.isControl(text.charAt(start))) {
            return start + 1;
        }
        int end = TerminalText.clusterEnd(text, start);
        for (int i = start + 1; i < end; i++) {
            if (TerminalText.isControl(text.charAt(i))) {
                return i;
            }
        }
        return end;
    }

    /** The cells of the glyph between two offsets. */
    public static int width(String text, int start, int end) {
        return isUnseen(text, start, end) ? 1 : Math.min(2, TerminalText.clusterWidth(text, start, end));
    }

    /** What a cell shows for the glyph between two offsets: itself, or a stand-in if it could not be seen. */
    static String shown(String text, int start, int end) {
        if (end - start == 1 && text.charAt(start) < ASCII.length) {
            return ASCII[text.charAt(start)];
        }
        return isUnseen(text, start, end) ? UNSEEN : text.substring(start, end);
    }

    private static boolean isUnseen(String text, int start, int end) {
        int first = text.codePointAt(start);
        return TerminalText.isControl(first)
                || (first >= Character.MIN_SURROGATE && first <= Character.MAX_SURROGATE)
                || TerminalText.clusterWidth(text, start, end) == 0;
    }

    public static int width(String text) {
        int width = 0;
        for (int start = 0; start < text.length(); ) {
            int end = end(text, start);
            width += width(text, start, end);
            start = end;
        }
        return width;
    }

    /** The text, cut to that many cells with an ellipsis if it is wider. */
    public static String fit(String text, int cells) {
        if (reach(text, 0, cells) == text.length()) {
            return text;
        }
        return cells < 1 ? "" : text.substring(0, reach(text, 0, cells - 1)) + "…";
    }

    /** The text in exactly that many cells: cut, or with blanks after it. */
    public static String pad(String text, int cells) {
        String fitted = fit(text, cells);
        return fitted + " ".repeat(Math.max(0, cells - width(fitted)));
    }

    /** The text in rows of at most that many cells, broken at line ends and, where it can be, after a space. */
    public static List<String> wrap(String text, int cells) {
        List<String> rows = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            int start = 0;
            for (int end = reach(line, 0, cells); end < line.length(); end = reach(line, start, cells)) {
                String row = line.substring(start, end > start ? end : end(line, start));
                int space = row.lastIndexOf(' ');
                rows.add(space > 0 ? row.substring(0, space + 1) : row);
                start += rows.get(rows.size() - 1).length();
            }
            if (start < line.length() || start == 0) {
                rows.add(line.substring(start));
            }
        }
        return rows;
    }

    /** The offset up to which the text from {@code start} fits that many cells. */
    private static int reach(String text, int start, int cells) {
        int offset = start;
        for (int used = 0; offset < text.length(); ) {
            int end = end(text, offset);
            used += width(text, offset, end);
            if (used > cells) {
                break;
            }
            offset = end;
        }
        return offset;
    }
}
