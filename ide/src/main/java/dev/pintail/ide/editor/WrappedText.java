package dev.pintail.ide.editor;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A document as the rows of a pane. A long line breaks after a space where it can. Immutable. */
final class WrappedText {
    private static final int MIN_WIDTH = 8;

    private final Document document;
    private final int width;
    private final int[] starts;

    private WrappedText(Document document, int width, int[] starts) {
        this.document = document;
        this.width = width;
        this.starts = starts;
    }

    /** The last of the cells of a row is kept for the cursor or for a space. */
    static WrappedText of(Document document, int cells) {
        int width = Math.max(MIN_WIDTH, cells);
        return new WrappedText(document, width, wrap(document, width, 0, document.lineCount() - 1));
    }

    /** The rows of the document that the edit made. Only the lines that it touched are wrapped again. */
    WrappedText after(Edit edit, Document edited) {
        int firstLine = edited.lineOf(edit.offset());
        int[] fresh = wrap(edited, width, firstLine, edited.lineOf(edit.end()));
        int kept = rowOf(edited.lineStart(firstLine));
        int rest = rowOf(document.lineEnd(
                        document.lineOf(edit.offset() + edit.removed().length())))
                + 1;
        int[] next = Arrays.copyOf(starts, kept + fresh.length + starts.length - rest);
        System.arraycopy(fresh, 0, next, kept, fresh.length);
        for (int row = rest; row < starts.length; row++) {
            next[kept + fresh.length + row - rest] = starts[row] + edited.length() - document.length();
        }
        return new WrappedText(edited, width, next);
    }

    private static int[] wrap(Document document, int width, int firstLine, int lastLine) {
        IntStream.Builder starts = IntStream.builder();
        for (int line = firstLine; line <= lastLine; line++) {
            for (int start = document.lineStart(line); start >= 0; ) {
                starts.add(start);
                start = nextBreak(document, width, start, document.lineEnd(line));
            }
        }
        return starts.build().toArray();
    }

    /** Where the row after the one at {@code start} begins, or -1 if the rest of the line fits. */
    private static int nextBreak(Document document, int width, int start, int lineEnd) {
        int afterSpace = -1;
        int column = 0;
        for (int offset = start; offset < lineEnd; ) {
            int end = document.next(offset);
            column += document.cells(offset, end, column);
            if (document.text().charAt(offset) == ' ') {
                afterSpace = end;
            }
            if (column >= width) {
                return afterSpace >= 0 ? afterSpace : offset;
            }
            offset = end;
        }
        return -1;
    }

    Document document() {
        return document;
    }

    int count() {
        return starts.length;
    }

    int start(int row) {
        return starts[row];
    }

    /** The offset after the row's last glyph. */
    int end(int row) {
        return continues(row) ? starts[row + 1] : document.lineEnd(document.lineOf(starts[row]));
    }

    /** Whether the next row belongs to the same line. */
    boolean continues(int row) {
        return row + 1 < starts.length && document.text().charAt(starts[row + 1] - 1) != '\n';
    }

    int rowOf(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** The cells from the start of its row up to an offset. */
    int columnOf(int offset) {
        return document.cellsBetween(starts[rowOf(offset)], offset);
    }

    /** The place for the cursor in that row which is nearest to the column. */
    int offsetAt(int row, int column) {
        return document.offsetAt(starts[row], continues(row) ? document.previous(end(row)) : end(row), column);
    }
}
