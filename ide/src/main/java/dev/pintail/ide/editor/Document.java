package dev.pintail.ide.editor;

import dev.pintail.ide.view.Glyphs;
import java.util.Arrays;

/** A text whose lines end in {@code \n}, with an index of them. Immutable, so workers may read it. */
public final class Document {
    static final int TAB_WIDTH = 4;
    static final Document EMPTY = new Document("", new int[] {0});

    private final String text;
    private final int[] lineStarts;

    private Document(String text, int[] lineStarts) {
        this.text = text;
        this.lineStarts = lineStarts;
    }

    public static Document of(String text) {
        return EMPTY.apply(new Edit(0, "", text));
    }

    public String text() {
        return text;
    }

    public int length() {
        return text.length();
    }

    public int lineCount() {
        return lineStarts.length;
    }

    /** The line, counted from zero, that holds an offset. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int lineStart(int line) {
        return lineStarts[line];
    }

    /** The offset of the line's {@code \n}, or the end of the text. */
    public int lineEnd(int line) {
        return line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
    }

    /** The offset of the line's first character that is not blank, or its end. */
    int indentEnd(int line) {
        int offset = lineStart(line);
        while (offset < text.length() && (text.charAt(offset) == ' ' || text.charAt(offset) == '\t')) {
            offset++;
        }
        return offset;
    }

    Document apply(Edit edit) {
        if (!text.startsWith(edit.removed(), edit.offset())) {
            throw new IllegalArgumentException("the edit does not match the text at offset " + edit.offset());
        }
        String inserted = edit.inserted();
        int removedEnd = edit.offset() + edit.removed().length();
        int kept = lineOf(edit.offset()) + 1;
        int after = lineOf(removedEnd) + 1;
        int breaks = 0;
        for (int i = inserted.indexOf('\n'); i >= 0; i = inserted.indexOf('\n', i + 1)) {
            breaks++;
        }
        int[] starts = Arrays.copyOf(lineStarts, kept + breaks + lineStarts.length - after);
        int line = kept;
        for (int i = inserted.indexOf('\n'); i >= 0; i = inserted.indexOf('\n', i + 1)) {
            starts[line++] = edit.offset() + i + 1;
        }
        for (int old = after; old < lineStarts.length; old++) {
            starts[line++] = lineStarts[old] + edit.end() - removedEnd;
        }
        return new Document(text.substring(0, edit.offset()) + inserted + text.substring(removedEnd), starts);
    }

    /** The offset after the glyph at this one. */
    int next(int offset) {
        return offset >= text.length() ? text.length() : Glyphs.end(text, offset);
    }

    /** The offset of the glyph before this one. */
    int previous(int offset) {
        // Two ASCII characters never share a glyph, so the search can start between the nearest such pair.
        int start = Math.max(0, offset - 1);
        while (start > 0 && text.charAt(start - 1) != '\n' && (text.charAt(start) | text.charAt(start - 1)) > 0x7f) {
            start--;
        }
        while (next(start) < offset) {
            start = next(start);
        }
        return start;
    }

    /** The cells that the glyph between two offsets takes when it starts at that column. */
    int cells(int start, int end, int column) {
        return text.charAt(start) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : Glyphs.width(text, start, end);
    }

    /** The cells from the start of the line up to an offset. */
    int columnOf(int offset) {
        return cellsBetween(lineStart(lineOf(offset)), offset);
    }

    int cellsBetween(int from, int to) {
        int column = 0;
        for (int start = from; start < to; ) {
            int end = next(start);
            column += cells(start, end, column);
            start = end;
        }
        return column;
    }

    /** The offset of the glyph that lies that many cells after {@code from}, or {@code last} if that comes first. */
    int offsetAt(int from, int last, int column) {
        int start = from;
        for (int reached = 0; start < last; ) {
            int end = next(start);
            reached += cells(start, end, reached);
            if (reached > column) {
                break;
            }
            start = end;
        }
        return start;
    }
}
