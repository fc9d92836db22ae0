package dev.pintail.ide.results;

import dev.pintail.data.store.ResultStore;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import dev.pintail.spi.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One result set with a cursor. It reads only the cells in sight, and shows rows as they reach the store. */
final class Grid implements Tab {
    enum State {
        LOADING,
        COMPLETE,
        /** A failure or a cancel ended the fetch. */
        INCOMPLETE
    }

    private final List<Column> columns;
    private final ResultStore store;
    private final ResultCells cells;
    private final ColumnLayout layout;
    private final Viewport rows = new Viewport();
    private State state = State.LOADING;
    private long nanos;
    private long row;
    private int column;
    private Rect body = Rect.EMPTY;

    Grid(List<Column> columns, ResultStore store) {
        this.columns = columns;
        this.store = store;
        cells = new ResultCells(store, columns.size());
        layout = new ColumnLayout(columns, cells);
    }

    void end(State how, long elapsedNanos) {
        state = how;
        nanos = elapsedNanos;
    }

    boolean isLoading() {
        return state == State.LOADING;
    }

    boolean hasRows() {
        return store.rowCount() > 0;
    }

    /** The whole value under the cursor, or null for a null. */
    @Nullable
    String value() throws IOException {
        return cells.value(row, column);
    }

    /** Names the cell under the cursor. */
    String place() {
        return columns.get(column).name() + " · row " + Quantities.grouped(row + 1);
    }

    /** Moves through the cells in reading order. */
    void step(int by) {
        long cell = Math.max(0, Math.min(store.rowCount() * columns.size() - 1, row * columns.size() + column + by));
        move(cell / columns.size() - row, (int) (cell % columns.size()) - column);
    }

    @Override
    public void move(long byRows, int byColumns) {
        row = Math.max(0, Math.min(store.rowCount() - 1, row + byRows));
        column = Math.max(0, Math.min(columns.size() - 1, column + byColumns));
        rows.reveal(row);
    }

    @Override
    public Viewport rows() {
        return rows;
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        switch (mouse.gesture()) {
            case PRESS, DRAG -> {
                if (body.contains(mouse.x(), mouse.y())) {
                    move(rows.first() + mouse.y() - body.y() - row, layout.columnAt(mouse.x(), column) - column);
                }
            }
            case WHEEL_LEFT -> column = Math.max(0, column - 1);
            case WHEEL_RIGHT -> column = Math.min(columns.size() - 1, column + 1);
            default -> rows.wheel(mouse);
        }
    }

    @Override
    public List<Line.Span> details() {
        String count = Quantities.count(store.rowCount(), "row");
        List<Line.Span> details = new ArrayList<>();
        details.add(
                switch (state) {
                    case LOADING -> new Line.Span(count + " so far", Role.MUTED);
                    case INCOMPLETE -> new Line.Span("incomplete, stopped after " + count, Role.WARNING);
                    case COMPLETE ->
                        store.truncated()
                                ? new Line.Span("first " + count + ", cut by --limit", Role.WARNING)
                                : new Line.Span(count, Role.TEXT);
                });
        if (state == State.COMPLETE) {
            details.add(new Line.Span(Quantities.duration(nanos), Role.MUTED));
        }
        return details;
    }

    @Override
    public void draw(Box box, boolean focused) {
        Canvas canvas = box.inside();
        Rect area = canvas.area();
        long total = store.rowCount();
        int before = body.height();
        body = new Rect(area.x(), area.y() + 1, area.width(), area.height() - 1);
        rows.fit(body.height(), total);
        if (before != body.height()) {
            rows.reveal(row);
        }
        long end = Math.min(total, rows.first() + body.height());
        int gutter = Math.max(2, Long.toString(end).length()) + 2;
        Rect room = new Rect(area.x() + gutter, area.y(), area.width() - gutter - 1, 1);
        List<ColumnLayout.Slot> slots = layout.arrange(room, column, rows.first(), end, total);
        drawHeader(canvas, slots, room);
        for (long at = rows.first(); at < end; at++) {
            Rect line = body.row((int) (at - rows.first()));
            boolean current = focused && at == row;
            if (current) {
                canvas.tint(line, Role.CURRENT_LINE);
            }
            canvas.textBefore(room.x() - 1, line.y(), Long.toString(at + 1), current ? Role.MUTED : Role.FAINT);
            for (ColumnLayout.Slot slot : slots) {
                drawCell(canvas, cells.cell(at, slot.column()), slot, line.y());
                if (current && slot.column() == column) {
                    canvas.tint(new Rect(slot.x() - 1, line.y(), slot.width() + 2, 1), Role.CURSOR);
                }
            }
        }
        if (total == 0 && state == State.COMPLETE && !store.truncated()) {
            canvas.text(room.x() + 1, body.y(), "no rows", Role.NULL);
        }
        box.scrollBar(rows.first(), body.height(), total);
        if (focused && total > 0) {
            box.status("Row " + Quantities.grouped(row + 1) + ", Col " + (column + 1) + " of " + columns.size());
        }
    }

    private void drawHeader(Canvas canvas, List<ColumnLayout.Slot> slots, Rect room) {
        canvas.fill(canvas.area().row(0), Role.BAR);
        for (ColumnLayout.Slot slot : slots) {
            Column header = columns.get(slot.column());
            int labelWidth = Glyphs.width(header.typeLabel()) + 1;
            boolean labelled = slot.width() > labelWidth + 1 || slot.whole();
            String name = Glyphs.fit(layout.name(slot.column()), slot.width() - (labelled ? labelWidth : 0));
            Line text = Line.of(name, Role.STRONG).and(labelled ? " " + header.typeLabel() : "", Role.TYPE_LABEL);
            text.draw(canvas, slot.numeric() ? slot.right() - text.width() : slot.x(), room.y());
        }
        if (slots.isEmpty()) {
            return;
        }
        ColumnLayout.Slot last = slots.get(slots.size() - 1);
        if (slots.get(0).column() > 0) {
            canvas.text(room.x() - 2, room.y(), "‹", Role.KEY);
        }
        if (last.column() < columns.size() - 1 || !last.whole()) {
            canvas.text(room.right(), room.y(), "›", Role.KEY);
        }
    }

    private static void drawCell(Canvas canvas, Cell cell, ColumnLayout.Slot slot, int y) {
        Role role = switch (cell.kind()) {
            case VALUE -> slot.numeric() ? Role.NUMBER : Role.TEXT;
            case NULL -> Role.NULL;
            case UNREADABLE -> Role.ERROR;
        };
        if (slot.numeric()) {
            // Part of a number would read as another number.
            canvas.textBefore(slot.right(), y, cell.width() <= slot.width() ? cell.text() : "…", role);
            return;
        }
        int x = slot.x();
        String[] lines = Glyphs.fit(cell.text(), slot.width()).split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            x = canvas.text(i == 0 ? x : canvas.text(x, y, "⏎", Role.ACCENT), y, lines[i], role);
        }
    }
}
