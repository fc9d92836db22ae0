package dev.pintail.ide.results;

import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which columns of a grid are in sight, and how wide. A column grows with the values seen and never shrinks. Only
 * columns near the cursor are measured, so the cost does not depend on how many there are.
 */
final class ColumnLayout {
    /**
     * Where a column's text goes. It has a blank cell at each side.
     *
     * @param place its position among the columns shown
     * @param tail the cells kept at the right for what follows the whole part of numbers
     * @param whole false if the edge of the pane cuts it
     */
    record Slot(int place, int column, int x, int width, int tail, boolean whole) {
        int right() {
            return x + width;
        }
    }

    /** The widest of a column's texts, of its numbers' whole parts, and of what follows those. */
    private static final class Extent {
        int text;
        int head;
        int tail;
        int sampled;

        void add(Cell cell) {
            if (cell.kind() == Cell.Kind.NUMBER) {
                head = Math.max(head, cell.width() - cell.tail());
                tail = Math.max(tail, cell.tail());
            } else {
                text = Math.max(text, cell.width());
            }
        }

        int full() {
            return Math.max(text, head + tail);
        }
    }

    private static final int PADDING = 2;
    private static final int MIN_CAP = 20;
    private static final int MIN_PART = 3;
    /** The first rows, which are measured before they come into sight so that scrolling moves columns less. */
    private static final int SAMPLE_ROWS = 100;

    private final Grid grid;
    private final Map<Integer, Extent> extents = new HashMap<>();
    private List<Slot> slots = List.of();
    private Rect room = Rect.EMPTY;
    private long top;
    private long end;
    private int pinned;
    private int first;

    ColumnLayout(Grid grid) {
        this.grid = grid;
    }

    /** How many frozen columns there was room for. The others scroll like the rest. */
    int pinned() {
        return pinned;
    }

    /** Whether columns have scrolled out of sight at the left. */
    boolean isScrolled() {
        return first > pinned;
    }

    /** The place of the column last drawn at a cell of the screen; beyond the edges, that of the next one out. */
    int placeAt(int x) {
        if (slots.isEmpty()) {
            return 0;
        } else if (x < room.x()) {
            return slots.get(0).place() - 1;
        }
        for (Slot slot : slots) {
            if (x <= slot.right()) {
                return slot.place();
            }
        }
        return slots.get(slots.size() - 1).place() + 1;
    }

    /** Lays the columns out for the rows from {@code topRow} up to {@code endRow}, with all of the cursor's in sight. */
    List<Slot> arrange(Rect area, int cursor, long topRow, long endRow) {
        room = area;
        top = topRow;
        end = endRow;
        ColumnOrder order = grid.order();
        int count = order.shown().size();
        List<Integer> places = new ArrayList<>();
        List<Integer> widths = new ArrayList<>();
        int spare = room.width();
        int reserved = cursor < order.frozen() ? 0 : width(cursor) + PADDING;
        for (pinned = 0; pinned < order.frozen(); pinned++) {
            int width = width(pinned);
            if (spare - width - PADDING < Math.max(reserved, room.width() / 4)) {
                break;
            }
            places.add(pinned);
            widths.add(width);
            spare -= width + PADDING;
        }
        scroll(cursor, spare);
        int next = first;
        for (; next < count && (spare >= MIN_PART + PADDING || next <= cursor); next++) {
            int width = width(next);
            places.add(next);
            widths.add(width);
            spare -= width + PADDING;
        }
        slots = place(places, widths, next < count ? 0 : Math.max(0, spare));
        return slots;
    }

    private void scroll(int cursor, int cells) {
        if (cursor < pinned) {
            first = pinned;
            return;
        }
        int leftmost = cursor;
        int used = width(cursor) + PADDING;
        while (leftmost > pinned && used + width(leftmost - 1) + PADDING <= cells) {
            used += width(--leftmost) + PADDING;
        }
        first = leftmost == pinned ? pinned : Math.max(leftmost, Math.min(first, cursor));
    }

    /** Room to spare goes back to the columns that were capped. */
    private List<Slot> place(List<Integer> places, List<Integer> widths, int spare) {
        List<Slot> placed = new ArrayList<>();
        int left = spare;
        int x = room.x() + 1;
        for (int i = 0; i < places.size() && x < room.right() - 1; i++) {
            int column = grid.shownColumns().get(places.get(i));
            Extent extent = extent(column);
            int width = Math.min(extent.full(), widths.get(i) + left);
            left -= width - widths.get(i);
            int visible = Math.min(width, room.right() - 1 - x);
            int tail = Math.max(0, Math.min(extent.tail, visible - extent.head));
            placed.add(new Slot(places.get(i), column, x, visible, tail, visible == width));
            x += width + PADDING;
        }
        return placed;
    }

    /** Text is capped at half the pane. Numbers are never capped. */
    private int width(int place) {
        int column = grid.shownColumns().get(place);
        Extent extent = extent(column);
        extent.text =
                Math.max(extent.text, grid.header(column, Integer.MAX_VALUE).width());
        while (grid.rows() == grid.store() && extent.sampled < Math.min(grid.rowCount(), SAMPLE_ROWS)) {
            extent.add(grid.cell(extent.sampled++, column));
        }
        for (long row = top; row < end; row++) {
            extent.add(grid.cell(row, column));
        }
        return Math.max(extent.head + extent.tail, Math.min(extent.text, Math.max(MIN_CAP, room.width() / 2)));
    }

    private Extent extent(int column) {
        return extents.computeIfAbsent(column, absent -> new Extent());
    }
}
