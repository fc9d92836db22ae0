package dev.pintail.ide.editor;

import dev.pintail.ide.editor.WrappedText.Row;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import java.util.List;

/** Draws one frame of a buffer's rows, with line numbers, highlighting and marks. */
final class TextPainter {
    private final Canvas canvas;
    private final Rect area;
    private final Document document;
    private final List<Row> rows;

    /** The canvas covers the line numbers too, and {@code area} the text alone. */
    TextPainter(Canvas canvas, Rect area, Document document, List<Row> rows) {
        this.canvas = canvas;
        this.area = area;
        this.document = document;
        this.rows = rows;
    }

    int from() {
        return rows.get(0).start();
    }

    int to() {
        return rows.get(rows.size() - 1).end();
    }

    /** {@code failed} is the offset of an error, or -1. */
    void gutter(int cursorLine, boolean lit, int failed) {
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int line = document.lineOf(row.start());
            if (lit && line == cursorLine) {
                canvas.tint(canvas.area().row(i), Role.CURRENT_LINE);
            }
            if (document.at(row.start() - 1) == '\n') {
                Role role = row.holds(failed) ? Role.ERROR : line == cursorLine ? Role.TEXT : Role.FAINT;
                canvas.textBefore(area.x() - 2, area.y() + i, Integer.toString(line + 1), role);
            }
            if (row.holds(failed)) {
                canvas.text(canvas.area().x(), area.y() + i, "●", Role.ERROR);
            }
        }
    }

    void text(Syntax syntax) {
        int from = from();
        String text = document.slice(from, to());
        Role[] roles = syntax.roles(document, from, to());
        Canvas cells = canvas.clip(area);
        for (int i = 0; i < rows.size(); i++) {
            int column = 0;
            for (int offset = rows.get(i).start(); offset < rows.get(i).end(); ) {
                int end = Math.min(rows.get(i).end(), document.next(offset));
                if (text.charAt(offset - from) != '\t') {
                    cells.glyph(area.x() + column, area.y() + i, text, offset - from, end - from, roles[offset - from]);
                }
                column += document.cells(offset, end, column);
                offset = end;
            }
        }
    }

    /** Lays a role over a stretch. A line end takes one cell, and so does an empty stretch. */
    void mark(Selection range, Role role) {
        int end = Math.max(range.end(), range.start() + 1);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.start() < end && (row.holds(range.start()) || range.start() < row.start())) {
                int left = document.cellsBetween(row.start(), range.start());
                int right = document.cellsBetween(row.start(), Math.min(end, row.end()));
                right += end > row.end() && !row.continues() ? 1 : 0;
                canvas.clip(area).tint(new Rect(area.x() + left, area.y() + i, right - left, 1), role);
            }
        }
    }
}
