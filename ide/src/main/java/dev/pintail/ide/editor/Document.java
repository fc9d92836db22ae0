package dev.pintail.ide.editor;

import dev.pintail.ide.view.Glyphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A text whose lines end in {@code \n}. Immutable, so workers may read it. Only {@link #text} takes time in proportion
 * to its length.
 */
public final class Document implements CharSequence {
    public static final int TAB_WIDTH = 4;

    /** The most characters that a command may make a document grow to. */
    public static final int MAX_LENGTH = 512 << 20;

    /** No glyph is longer. */
    private static final int MAX_GLYPH = 64;

    /** How far back the start of a glyph is looked for. */
    private static final int GLYPH_CONTEXT = 256;

    private final Rope rope;

    /** The leaf last read. Threads may overwrite each other's, since any is right. */
    private Rope.Place recent;

    private Document(Rope rope) {
        this.rope = rope;
        recent = rope.placeOf(0);
    }

    public static Document of(String text) {
        return new Document(Rope.of(text));
    }

    /** A copy of all of it. */
    public String text() {
        return slice(0, length());
    }

    public String slice(int start, int end) {
        Objects.checkFromToIndex(start, end, length());
        Rope.Place first = placeOf(start);
        if (end <= first.end()) {
            return first.text().substring(start - first.start(), end - first.start());
        }
        List<String> parts = new ArrayList<>();
        for (int at = start; at < end; ) {
            Rope.Place place = placeOf(at);
            int stop = Math.min(end, place.end());
            parts.add(place.text().substring(at - place.start(), stop - place.start()));
            at = stop;
        }
        return String.join("", parts);
    }

    private Rope.Place placeOf(int offset) {
        Rope.Place place = recent;
        if (offset < place.start() || offset >= place.end()) {
            place = rope.placeOf(offset);
            recent = place;
        }
        return place;
    }

    @Override
    public int length() {
        return rope.length();
    }

    @Override
    public char charAt(int offset) {
        Rope.Place place = placeOf(offset);
        return place.text().charAt(offset - place.start());
    }

    /** The character at an offset, or a line feed for one outside the text. */
    public char at(int offset) {
        return offset >= 0 && offset < length() ? charAt(offset) : '\n';
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return slice(start, end);
    }

    @Override
    public String toString() {
        return text();
    }

    public boolean startsWith(String text, int offset) {
        return text.length() <= length() - offset
                && slice(offset, offset + text.length()).equals(text);
    }

    /** Quick for two versions of one text, because it skips what they share. */
    public boolean sameText(Document other) {
        boolean same = length() == other.length();
        for (int at = 0; same && at < length(); ) {
            Rope.Place mine = placeOf(at);
            Rope.Place theirs = other.placeOf(at);
            int end = Math.min(mine.end(), theirs.end());
            same = mine.equals(theirs)
                    || mine.text().regionMatches(at - mine.start(), theirs.text(), at - theirs.start(), end - at);
            at = end;
        }
        return same;
    }

    public boolean isBlank() {
        return contentEnd() == 0;
    }

    /** The offset after the last character that is not blank. */
    int contentEnd() {
        int end = length();
        while (end > 0 && Character.isWhitespace(charAt(end - 1))) {
            end--;
        }
        return end;
    }

    public int lineCount() {
        return rope.breaks() + 1;
    }

    /** The line, counted from zero, that holds an offset. */
    public int lineOf(int offset) {
        return rope.breaksBefore(offset);
    }

    public int lineStart(int line) {
        return line == 0 ? 0 : rope.offsetOfBreak(line - 1) + 1;
    }

    /** The offset of the line's {@code \n}, or the end of the text. */
    public int lineEnd(int line) {
        return line < rope.breaks() ? rope.offsetOfBreak(line) : length();
    }

    /** The offset of the line's first character that is not blank, or its end. */
    public int indentEnd(int line) {
        int offset = lineStart(line);
        while (at(offset) == ' ' || at(offset) == '\t') {
            offset++;
        }
        return offset;
    }

    Document apply(Edit edit) {
        if (!startsWith(edit.removed(), edit.offset())) {
            throw new IllegalArgumentException("the edit does not match the text at offset " + edit.offset());
        }
        return new Document(
                rope.replace(edit.offset(), edit.offset() + edit.removed().length(), edit.inserted()));
    }

    /** The offset after the glyph at this one. */
    public int next(int offset) {
        if (offset >= length() || partsGlyphs(offset + 1)) {
            return Math.min(length(), offset + 1);
        }
        return offset + Glyphs.end(slice(offset, Math.min(length(), offset + MAX_GLYPH)), 0);
    }

    /** The offset of the glyph before this one. */
    public int previous(int offset) {
        return snap(offset - 1);
    }

    /** The start of the glyph that holds an offset, or the nearest end of the text. */
    public int snap(int offset) {
        int wanted = Math.max(0, Math.min(length(), offset));
        int start = wanted;
        while (!partsGlyphs(start) && (wanted - start < GLYPH_CONTEXT || Character.isLowSurrogate(charAt(start)))) {
            start--;
        }
        while (start < wanted && next(start) <= wanted) {
            start = next(start);
        }
        return start;
    }

    /** Whether a glyph surely starts here: two ASCII characters never share one, and a line feed is its own. */
    private boolean partsGlyphs(int offset) {
        char before = at(offset - 1);
        char after = at(offset);
        return (before | after) < 0x80 || before == '\n' || after == '\n';
    }

    /** The cells that the glyph between two offsets takes when it starts at that column. */
    int cells(int start, int end, int column) {
        char first = charAt(start);
        if (first == '\t') {
            return TAB_WIDTH - column % TAB_WIDTH;
        }
        return first < 0x80 && end - start == 1 ? 1 : Glyphs.width(slice(start, end), 0, end - start);
    }

    /** The cells from the start of the line up to an offset. */
    public int columnOf(int offset) {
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
    public int offsetAt(int from, int last, int column) {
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
