package dev.pintail.ide.editor;

import dev.pintail.ide.editor.WrappedText.Row;
import dev.pintail.ide.view.Rect;
import java.util.ArrayList;
import java.util.List;

/** The rows of a buffer that are in sight. It scrolls to the cursor whenever that or the room has changed. */
final class TextView {
    private final Buffer buffer;
    private Rect area = new Rect(0, 0, Integer.MAX_VALUE / 2, 1);
    private WrappedText rows;
    private List<Row> shown = List.of();

    /** An offset in the first row in sight. */
    private int top;

    private boolean following = true;

    TextView(Buffer buffer) {
        this.buffer = buffer;
        rows = new WrappedText(buffer.document(), area.width());
    }

    void edited(Edit edit) {
        top = edit.follow(top);
        rows = new WrappedText(buffer.document(), area.width());
    }

    /** Brings the cursor into sight in the next frame. */
    void follow() {
        following = true;
    }

    WrappedText rows() {
        return rows;
    }

    int page() {
        return Math.max(1, area.height());
    }

    Selection inSight() {
        Row first = rows.rowAt(top);
        return new Selection(first.start(), rows.step(first, page() - 1).end());
    }

    int top() {
        return top;
    }

    void scroll(int count) {
        top = rows.step(rows.rowAt(top), count).start();
    }

    /** Puts an offset's row at that share of the height: 0 is the top and 1 the bottom. */
    void scrollTo(int offset, double share) {
        top = rows.step(rows.rowAt(offset), (int) (-share * (page() - 1))).start();
    }

    /** Scrolls as little as brings an offset into sight, or to the middle if it is more than a page away. */
    void reveal(int offset) {
        Row wanted = rows.rowAt(offset);
        Row first = rows.rowAt(top);
        if (wanted.start() < first.start()) {
            scrollTo(offset, rows.step(wanted, page()).start() < first.start() ? 0.5 : 0);
        } else if (rows.step(first, page() - 1).start() < wanted.start()) {
            scrollTo(offset, rows.step(first, 2 * page()).start() < wanted.start() ? 0.5 : 1);
        }
    }

    /** Takes the room that there is, and returns the rows that fill it: at least one. */
    List<Row> fit(Rect room, int cursor) {
        Rect before = area;
        area = room;
        if (before.width() != room.width()) {
            rows = new WrappedText(buffer.document(), room.width());
        }
        if (following || before.width() != room.width() || before.height() != room.height()) {
            following = false;
            reveal(cursor);
        }
        Row row = rows.step(rows.step(rows.rowAt(top), page() - 1), 1 - page());
        top = row.start();
        shown = new ArrayList<>(List.of(row));
        while (shown.size() < page() && !rows.isLast(row)) {
            row = rows.step(row, 1);
            shown.add(row);
        }
        return shown;
    }

    /** The cell at which an offset was last drawn. For one out of sight, it is just above or below the text. */
    Rect cellOf(int offset) {
        int index = -1;
        while (index + 1 < shown.size() && shown.get(index + 1).start() <= offset) {
            index++;
        }
        index += index >= 0 && !shown.get(index).holds(offset) ? 1 : 0;
        return new Rect(area.x() + rows.columnOf(offset), area.y() + index, 1, 1);
    }

    /** The place for the cursor that is nearest to a cell, which may lie above or below the text. */
    int offsetAt(int x, int y) {
        return rows.offsetAt(rows.step(rows.rowAt(top), y - area.y()), x - area.x());
    }
}
