package dev.pintail.ide.editor;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import dev.pintail.ide.work.Database;
import org.jspecify.annotations.Nullable;

/** Shows a buffer with long lines wrapped, line numbers, highlighting and the place of the last error. */
public final class EditorPane implements Pane {
    public static final String SCOPE = "code_editor";

    private final Buffer buffer;
    private final Viewport viewport = new Viewport();
    private Database connection;
    private Highlighter highlighter;
    private WrappedText rows;
    private @Nullable Selection errorMark;
    /** The selection that the view last scrolled to; null to scroll to the cursor again. */
    private @Nullable Selection followed;

    private Rect textArea = Rect.EMPTY;

    EditorPane(String text, Database connection) {
        this.connection = connection;
        highlighter = new Highlighter(connection.dialect());
        buffer = new Buffer(text, this::edited);
        rows = WrappedText.of(buffer.document(), Integer.MAX_VALUE);
    }

    /** Where its statements run. */
    public Database connection() {
        return connection;
    }

    /** Also takes up the dialect again, which connecting may have made more exact. */
    public void moveTo(Database next) {
        connection = next;
        highlighter = new Highlighter(next.dialect());
    }

    private void edited(Edit edit) {
        highlighter.edited(edit);
        rows = rows.after(edit, buffer.document());
        errorMark = null;
        followed = null;
    }

    public Buffer buffer() {
        return buffer;
    }

    WrappedText rows() {
        return rows;
    }

    Viewport viewport() {
        return viewport;
    }

    /** Marks a stretch until the next edit and scrolls to it, unless the buffer no longer holds that document. */
    public void markError(Document document, int start, int end) {
        if (document.text().equals(buffer.document().text())) {
            errorMark = new Selection(start, end);
            viewport.reveal(rows.rowOf(start));
        }
    }

    public void clearErrorMark() {
        errorMark = null;
    }

    /** The cell at which an offset was last drawn, or would have been. */
    public Rect cellOf(int offset) {
        return new Rect(textArea.x() + rows.columnOf(offset), yOf(rows.rowOf(offset)), 1, 1);
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public void key(Input.Key key) {
        if (!key.text().isEmpty()) {
            buffer.type(key.text());
        }
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        long row = Math.max(0, Math.min(rows.count() - 1, viewport.first() + mouse.y() - textArea.y()));
        int offset = rows.offsetAt((int) row, mouse.x() - textArea.x());
        switch (mouse.gesture()) {
            case PRESS -> buffer.select(Selection.at(offset));
            case DRAG -> buffer.select(new Selection(buffer.selection().anchor(), offset));
            default -> viewport.wheel(mouse);
        }
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        Document document = buffer.document();
        Selection selection = buffer.selection();
        Box box = new Box(canvas, focused);
        box.title("Query");
        Canvas inside = box.inside();
        fit(inside.area());
        int cursorLine = document.lineOf(selection.cursor());
        long end = Math.min(rows.count(), viewport.first() + textArea.height());
        for (int row = (int) viewport.first(); row < end; row++) {
            int line = document.lineOf(rows.start(row));
            if (focused && line == cursorLine && selection.isEmpty()) {
                inside.tint(inside.area().row(yOf(row) - textArea.y()), Role.CURRENT_LINE);
            }
            drawGutter(inside, row, line, line == cursorLine);
            drawRow(inside.clip(textArea), row, focused);
        }
        box.scrollBar(viewport.first(), textArea.height(), rows.count());
        if (focused) {
            box.status("Ln " + (cursorLine + 1) + ", Col " + (document.columnOf(selection.cursor()) + 1));
            Rect cursor = cellOf(selection.cursor());
            inside.clip(textArea).showCursor(cursor.x(), cursor.y());
        }
    }

    /** Wraps the text for the room that there is, and scrolls to the cursor if it or the room has changed. */
    @SuppressWarnings("ReferenceEquality") // A move that ends where it began still brings the cursor into sight.
    private void fit(Rect area) {
        int gutter = Math.max(2, Integer.toString(buffer.document().lineCount()).length()) + 3;
        Rect before = textArea;
        textArea = new Rect(area.x() + gutter, area.y(), area.width() - gutter, area.height());
        if (before.width() != textArea.width()) {
            rows = WrappedText.of(buffer.document(), textArea.width());
        }
        viewport.fit(textArea.height(), rows.count());
        if (buffer.selection() != followed
                || before.width() != textArea.width()
                || before.height() != textArea.height()) {
            followed = buffer.selection();
            viewport.reveal(rows.rowOf(followed.cursor()));
        }
    }

    private void drawGutter(Canvas canvas, int row, int line, boolean current) {
        boolean failed = errorMark != null && rows.rowOf(errorMark.start()) == row;
        if (rows.start(row) == buffer.document().lineStart(line)) {
            Role role = failed ? Role.ERROR : current ? Role.TEXT : Role.FAINT;
            canvas.textBefore(textArea.x() - 2, yOf(row), Integer.toString(line + 1), role);
        }
        if (failed) {
            canvas.text(canvas.area().x(), yOf(row), "●", Role.ERROR);
        }
    }

    private void drawRow(Canvas canvas, int row, boolean focused) {
        Document document = buffer.document();
        String text = document.text();
        int y = yOf(row);
        int column = 0;
        int offset = rows.start(row);
        while (offset < rows.end(row)) {
            int end = document.next(offset);
            int cells = document.cells(offset, end, column);
            if (text.charAt(offset) != '\t') {
                canvas.glyph(textArea.x() + column, y, text, offset, end, highlighter.roleAt(text, offset));
            }
            decorate(canvas, new Rect(textArea.x() + column, y, cells, 1), offset, focused);
            column += cells;
            offset = end;
        }
        if (!rows.continues(row)) {
            decorate(canvas, new Rect(textArea.x() + column, y, 1, 1), offset, focused);
        }
    }

    private void decorate(Canvas canvas, Rect cells, int offset, boolean focused) {
        if (offset >= buffer.selection().start() && offset < buffer.selection().end()) {
            canvas.tint(cells, focused ? Role.SELECTION : Role.CURSOR_UNFOCUSED);
        }
        if (errorMark != null
                && offset >= errorMark.start()
                && (offset < errorMark.end() || offset == errorMark.start())) {
            canvas.tint(cells, Role.ERROR_MARK);
        }
    }

    private int yOf(int row) {
        return textArea.y() + row - (int) viewport.first();
    }
}
