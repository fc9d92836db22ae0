package dev.pintail.ide.results;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Draws the header and the cells of a grid that are in sight, and remembers where they went. */
final class GridPainter {
    private final Grid grid;
    private final ColumnLayout layout;
    private Rect body = Rect.EMPTY;
    private int gutter;

    GridPainter(Grid grid) {
        this.grid = grid;
        layout = new ColumnLayout(grid);
    }

    /** The area of the rows, with their numbers. */
    Rect body() {
        return body;
    }

    boolean isInGutter(int x) {
        return x < body.x() + gutter;
    }

    int placeAt(int x) {
        return layout.placeAt(x);
    }

    void draw(Canvas canvas, boolean focused) {
        Rect area = canvas.area();
        Viewport rows = grid.viewport;
        long total = grid.rowCount();
        int before = body.height();
        body = new Rect(area.x(), area.y() + 1, area.width(), area.height() - 1);
        rows.fit(body.height(), total);
        if (before != body.height()) {
            rows.reveal(grid.row());
        }
        long end = Math.min(total, rows.first() + body.height());
        gutter = Math.max(2, Long.toString(end).length()) + 2;
        Rect room = new Rect(area.x() + gutter, area.y(), area.width() - gutter - 1, 1);
        List<ColumnLayout.Slot> slots =
                grid.columns().isEmpty() ? List.of() : layout.arrange(room, grid.cursor.place(), rows.first(), end);
        canvas.fill(area.row(0), Role.BAR);
        for (long row = rows.first(); row < end; row++) {
            drawRow(canvas, slots, row, focused);
        }
        if (!slots.isEmpty()) {
            drawHeader(canvas, slots, room);
        }
        if (layout.pinned() > 0 && layout.pinned() < slots.size()) {
            int x = slots.get(layout.pinned() - 1).right() + 1;
            for (int y = area.y(); y <= area.y() + end - rows.first(); y++) {
                boolean more = y == area.y() && layout.isScrolled();
                canvas.text(x, y, more ? "‹" : "│", more ? Role.KEY : Role.FAINT);
            }
        }
    }

    private void drawRow(Canvas canvas, List<ColumnLayout.Slot> slots, long row, boolean focused) {
        Rect line = body.row((int) (row - grid.viewport.first()));
        boolean current = focused && row == grid.row();
        GridCursor.Span span = grid.cursor.span();
        boolean selects = span.top() < span.bottom() || span.left() < span.right();
        if (current) {
            canvas.tint(line, Role.CURRENT_LINE);
        }
        canvas.textBefore(line.x() + gutter - 1, line.y(), Long.toString(row + 1), current ? Role.MUTED : Role.FAINT);
        for (ColumnLayout.Slot slot : slots) {
            Cell cell = grid.cell(row, slot.column());
            Rect text = drawCell(canvas, cell, slot, line.y());
            Rect padded = new Rect(slot.x() - 1, line.y(), slot.width() + 2, 1);
            if (current && slot.place() == grid.cursor.place()) {
                canvas.tint(padded, Role.CURSOR);
            } else {
                if (selects && span.contains(row, slot.place())) {
                    canvas.tint(padded, Role.SELECTION);
                }
                markMatches(canvas.clip(text), cell);
            }
        }
    }

    private void drawHeader(Canvas canvas, List<ColumnLayout.Slot> slots, Rect room) {
        for (ColumnLayout.Slot slot : slots) {
            Line text = grid.header(slot.column(), slot.width());
            text.draw(canvas, isNumeric(slot) ? slot.right() - text.width() : slot.x(), room.y());
        }
        ColumnLayout.Slot last = slots.get(slots.size() - 1);
        if (layout.isScrolled() && layout.pinned() == 0) {
            canvas.text(room.x() - 2, room.y(), "‹", Role.KEY);
        }
        if (last.place() < grid.shownColumns().size() - 1 || !last.whole()) {
            canvas.text(room.right(), room.y(), "›", Role.KEY);
        }
    }

    private boolean isNumeric(ColumnLayout.Slot slot) {
        return Numerals.areNumbers(grid.columns().get(slot.column()));
    }

    /** Returns the area of the text. Numbers line up at their points. */
    private Rect drawCell(Canvas canvas, Cell cell, ColumnLayout.Slot slot, int y) {
        Role role = cell.kind().role;
        if (cell.kind() == Cell.Kind.NUMBER || (cell.kind() == Cell.Kind.NULL && isNumeric(slot))) {
            boolean fits = cell.width() <= slot.width();
            int gap = fits && cell.kind() == Cell.Kind.NUMBER ? slot.tail() - cell.tail() : 0;
            int right = slot.right() - Math.max(0, Math.min(gap, slot.width() - cell.width()));
            boolean fitsUngrouped = cell.kind() == Cell.Kind.NUMBER
                    && cell.tail() == 0
                    && slot.place() == grid.cursor.place()
                    && cell.raw().length() <= slot.width();
            int x = canvas.textBefore(
                    right, y, fits ? cell.text() : fitsUngrouped ? cell.raw() : cell.cut(slot.width()), role);
            return new Rect(x, y, right - x, 1);
        }
        String shown = Glyphs.fit(cell.text(), slot.width());
        if (shown.indexOf('\n') < 0 && cell.text().indexOf('\n') >= 0 && slot.width() > 2) {
            shown = Glyphs.fit(cell.text(), slot.width() - 1) + "\n";
        }
        int x = slot.x();
        String[] lines = shown.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            x = canvas.text(i == 0 ? x : canvas.text(x, y, "⏎", Role.ACCENT), y, lines[i], role);
        }
        return new Rect(slot.x(), y, x - slot.x(), 1);
    }

    /** Where the match is out of sight, or is spelled otherwise on the screen, the whole text is marked. */
    private void markMatches(Canvas canvas, Cell cell) {
        Pattern pattern = grid.highlighted();
        if (pattern == null
                || cell.raw().isEmpty()
                || !pattern.matcher(cell.raw()).find()) {
            return;
        }
        Rect area = canvas.area();
        boolean marked = false;
        Matcher match = pattern.matcher(cell.text());
        while (match.find()) {
            int offset = Glyphs.width(cell.text().substring(0, match.start()));
            if (offset >= area.width() - (cell.width() > area.width() ? 1 : 0)) {
                break;
            }
            canvas.tint(new Rect(area.x() + offset, area.y(), Glyphs.width(match.group()), 1), Role.MATCH);
            marked = true;
        }
        if (!marked) {
            canvas.tint(area, Role.MATCH);
        }
    }
}
