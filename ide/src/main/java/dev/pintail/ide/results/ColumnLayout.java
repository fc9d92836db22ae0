package dev.pintail.ide.results;

import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Rect;
import dev.pintail.spi.Column;
import java.util.ArrayList;
import java.util.List;

/** Which columns of a grid are in sight, and how wide. A column grows with the values seen and never shrinks. */
final class ColumnLayout {
    /**
     * Where a column's text goes. It has a blank cell at each side.
     *
     * @param whole false if the edge of the pane cuts it
     */
    record Slot(int column, int x, int width, boolean numeric, boolean whole) {
        int right() {
            return x + width;
        }
    }

    private static final int PADDING = 2;
    private static final int MIN_CAP = 20;
    private static final int MIN_PART = 3;
    /** The first rows, which are measured before they come into sight so that scrolling moves columns less. */
    private static final int SAMPLE_ROWS = 100;

    private final List<Column> columns;
    private final ResultCells cells;
    private final int[] widest;
    private final int[] sampled;
    private int first;
    private List<Slot> slots = List.of();

    ColumnLayout(List<Column> columns, ResultCells cells) {
        this.columns = columns;
        this.cells = cells;
        widest = new int[columns.size()];
        sampled = new int[columns.size()];
    }

    String name(int column) {
        return TerminalText.escape(columns.get(column).name());
    }

    /** The column that was last drawn at a cell of the screen, or {@code otherwise}. */
    int columnAt(int x, int otherwise) {
        for (Slot slot : slots) {
            if (x >= slot.x() - 1 && x <= slot.right()) {
                return slot.column();
            }
        }
        return otherwise;
    }

    /** Lays the columns out for the rows from {@code top} up to {@code end}, with all of the cursor's in sight. */
    List<Slot> arrange(Rect room, int cursor, long top, long end, long total) {
        int leftmost = cursor;
        int used = width(cursor, room, top, end, total) + PADDING;
        while (leftmost > 0 && used + width(leftmost - 1, room, top, end, total) + PADDING <= room.width()) {
            used += width(--leftmost, room, top, end, total) + PADDING;
        }
        first = leftmost == 0 ? 0 : Math.max(leftmost, Math.min(first, cursor));
        List<Integer> widths = new ArrayList<>();
        int spare = room.width();
        while (first + widths.size() < columns.size()
                && (spare >= MIN_PART + PADDING || first + widths.size() <= cursor)) {
            widths.add(width(first + widths.size(), room, top, end, total));
            spare -= widths.get(widths.size() - 1) + PADDING;
        }
        spare = first + widths.size() < columns.size() ? 0 : Math.max(0, spare);
        slots = new ArrayList<>();
        int x = room.x() + 1;
        for (int i = 0; i < widths.size() && x < room.right() - 1; i++) {
            int width = Math.min(widest[first + i], widths.get(i) + spare);
            spare -= width - widths.get(i);
            int visible = Math.min(width, room.right() - 1 - x);
            slots.add(new Slot(first + i, x, visible, isNumeric(first + i), visible == width));
            x += width + PADDING;
        }
        return slots;
    }

    /** Text is capped at half the pane, though room to spare goes back to it. Numbers are never capped. */
    private int width(int column, Rect room, long top, long end, long total) {
        int header = Glyphs.width(name(column))
                + 1
                + Glyphs.width(columns.get(column).typeLabel());
        int width = Math.max(widest[column], header);
        while (sampled[column] < Math.min(total, SAMPLE_ROWS)) {
            width = Math.max(width, cells.cell(sampled[column]++, column).width());
        }
        for (long row = top; row < end; row++) {
            width = Math.max(width, cells.cell(row, column).width());
        }
        widest[column] = width;
        return isNumeric(column) ? width : Math.min(width, Math.max(MIN_CAP, room.width() / 2));
    }

    /** Every adapter labels its numbers with {@code #}, after a {@code u} if they are unsigned. */
    private boolean isNumeric(int column) {
        String label = columns.get(column).typeLabel();
        return label.startsWith("#") || label.startsWith("u#");
    }
}
