package dev.pintail.ide.editor;

import java.util.ArrayList;
import java.util.List;

/** A document as the rows of a pane, worked out where they are asked for. A long line breaks after a space where it can. */
final class WrappedText {
    /** A longer line is wrapped in pieces of this many characters, so that no row depends on text far from it. */
    static final int PIECE = 16_384;

    private static final int MIN_WIDTH = 8;

    /** From {@code start} up to {@code end}. If it {@code continues}, the next row belongs to the same line. */
    record Row(int start, int end, boolean continues) {
        /** Whether a cursor at that offset is in this row. */
        boolean holds(int offset) {
            return offset >= start && (offset < end || (offset == end && !continues));
        }
    }

    private final Document document;
    private final int width;

    /** The rows of the piece last asked about. */
    private final List<Row> recent = new ArrayList<>();

    /** The last of the cells of a row is kept for the cursor or for a space. */
    WrappedText(Document document, int cells) {
        this.document = document;
        width = Math.max(MIN_WIDTH, cells);
    }

    Document document() {
        return document;
    }

    Row rowAt(int offset) {
        int place = Math.max(0, Math.min(document.length(), offset));
        for (Row row : recent) {
            if (row.holds(place)) {
                return row;
            }
        }
        wrapPieceAt(place);
        return rowAt(place);
    }

    /** The row so many further down, or up if that is negative, or else the nearest there is. */
    Row step(Row from, int rows) {
        Row row = from;
        for (int left = rows; left > 0 && !isLast(row); left--) {
            row = rowAt(row.continues() ? row.end() : row.end() + 1);
        }
        for (int left = -rows; left > 0 && row.start() > 0; left--) {
            row = rowAt(row.start() - 1);
        }
        return row;
    }

    boolean isLast(Row row) {
        return row.end() == document.length() && !row.continues();
    }

    private void wrapPieceAt(int offset) {
        int line = document.lineOf(offset);
        int lineStart = document.lineStart(line);
        int lineEnd = document.lineEnd(line);
        int cut = lineStart + Math.max(0, Math.min(offset, lineEnd - 1) - lineStart) / PIECE * PIECE;
        if (cut + PIECE < lineEnd && document.snap(cut + PIECE) <= offset) {
            cut += PIECE;
        }
        int end = cut + PIECE < lineEnd ? document.snap(cut + PIECE) : lineEnd;
        recent.clear();
        int start = document.snap(cut);
        for (int next = nextBreak(start, end); next >= 0; next = nextBreak(start, end)) {
            recent.add(new Row(start, next, true));
            start = next;
        }
        recent.add(new Row(start, end, end < lineEnd));
    }

    /** Where the row after the one at {@code start} begins, or -1 if the rest fits. */
    private int nextBreak(int start, int last) {
        int afterSpace = -1;
        int column = 0;
        for (int offset = start; offset < last; ) {
            int end = Math.min(last, document.next(offset));
            column += document.cells(offset, end, column);
            if (document.charAt(offset) == ' ') {
                afterSpace = end;
            }
            if (column >= width) {
                return afterSpace >= 0 ? afterSpace : offset;
            }
            offset = end;
        }
        return -1;
    }

    /** The cells from the start of its row up to an offset. */
    int columnOf(int offset) {
        return document.cellsBetween(rowAt(offset).start(), offset);
    }

    /** The place for the cursor in that row which is nearest to the column. */
    int offsetAt(Row row, int column) {
        return document.offsetAt(row.start(), row.continues() ? document.previous(row.end()) : row.end(), column);
    }
}
