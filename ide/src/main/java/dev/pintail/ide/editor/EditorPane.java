package dev.pintail.ide.editor;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import dev.pintail.spi.Dialect;
import org.jspecify.annotations.Nullable;

/** Shows a buffer with line numbers, highlighting and the place of the last error. */
public final class EditorPane implements Pane {
    public static final String SCOPE = "code_editor";

    private final Buffer buffer;
    private final Highlighter highlighter;
    private final Viewport lines = new Viewport();
    private final Viewport columns = new Viewport();
    private @Nullable Selection errorMark;
    /** The selection that the view last scrolled to; null to scroll to the cursor again. */
    private @Nullable Selection followed;

    private Rect textArea = Rect.EMPTY;

    public EditorPane(String text, Dialect dialect) {
        highlighter = new Highlighter(dialect);
        buffer = new Buffer(text, this::edited);
    }

    private void edited(Edit edit) {
        highlighter.edited(edit);
        errorMark = null;
        followed = null;
    }

    public Buffer buffer() {
        return buffer;
    }

    Viewport lines() {
        return lines;
    }

    /** Marks a stretch until the next edit and scrolls to it, unless the buffer no longer holds that document. */
    public void markError(Document document, int start, int end) {
        if (document.text().equals(buffer.document().text())) {
            errorMark = new Selection(start, end);
            reveal(start);
        }
    }

    public void clearErrorMark() {
        errorMark = null;
    }

    /** The cell at which an offset was last drawn, or would have been. */
    public Rect cellOf(int offset) {
        Document document = buffer.document();
        return new Rect(xOf(document.columnOf(offset)), yOf(document.lineOf(offset)), 1, 1);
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
        Document document = buffer.document();
        long line = Math.max(0, Math.min(document.lineCount() - 1, lines.first() + mouse.y() - textArea.y()));
        int offset = document.offsetAt((int) line, (int) columns.first() + mouse.x() - textArea.x());
        switch (mouse.gesture()) {
            case PRESS -> buffer.select(Selection.at(offset));
            case DRAG -> buffer.select(new Selection(buffer.selection().anchor(), offset));
            default -> lines.wheel(mouse);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A move that ends where it began still brings the cursor into sight.
    public void draw(Canvas canvas, boolean focused) {
        Document document = buffer.document();
        Selection selection = buffer.selection();
        Box box = new Box(canvas, focused);
        box.title("Query");
        Canvas inside = box.inside();
        Rect area = inside.area();
        int gutter = Math.max(2, Integer.toString(document.lineCount()).length()) + 3;
        Rect before = textArea;
        textArea = new Rect(area.x() + gutter, area.y(), area.width() - gutter, area.height());
        lines.fit(textArea.height(), document.lineCount());
        columns.fit(textArea.width() - 1, Integer.MAX_VALUE);
        if (selection != followed || before.width() != textArea.width() || before.height() != textArea.height()) {
            followed = selection;
            reveal(selection.cursor());
        }
        int cursorLine = document.lineOf(selection.cursor());
        int end = (int) Math.min(document.lineCount(), lines.first() + textArea.height());
        for (int line = (int) lines.first(); line < end; line++) {
            if (focused && line == cursorLine && selection.isEmpty()) {
                inside.tint(area.row(yOf(line) - area.y()), Role.CURRENT_LINE);
            }
            drawNumber(inside, line, line == cursorLine);
            drawLine(inside.clip(textArea), line, focused);
        }
        box.scrollBar(lines.first(), textArea.height(), document.lineCount());
        if (focused) {
            int column = document.columnOf(selection.cursor());
            box.status("Ln " + (cursorLine + 1) + ", Col " + (column + 1));
            inside.clip(textArea).showCursor(xOf(column), yOf(cursorLine));
        }
    }

    private void reveal(int offset) {
        int column = buffer.document().columnOf(offset);
        lines.reveal(buffer.document().lineOf(offset));
        columns.reveal(column < columns.size() ? 0 : column - columns.size() / 4);
        columns.reveal(column);
    }

    private void drawNumber(Canvas canvas, int line, boolean current) {
        boolean failed = errorMark != null && buffer.document().lineOf(errorMark.start()) == line;
        Role role = failed ? Role.ERROR : current ? Role.TEXT : Role.FAINT;
        canvas.textBefore(textArea.x() - 2, yOf(line), Integer.toString(line + 1), role);
        if (failed) {
            canvas.text(canvas.area().x(), yOf(line), "●", Role.ERROR);
        }
        if (columns.first() > 0
                && buffer.document().lineEnd(line) > buffer.document().lineStart(line)) {
            canvas.text(textArea.x() - 1, yOf(line), "‹", Role.MUTED);
        }
    }

    private void drawLine(Canvas canvas, int line, boolean focused) {
        Document document = buffer.document();
        String text = document.text();
        int y = yOf(line);
        int column = 0;
        int offset = document.lineStart(line);
        while (offset < document.lineEnd(line) && xOf(column) < textArea.right()) {
            int end = document.next(offset);
            int cells = document.cells(offset, end, column);
            if (xOf(column + cells) > textArea.x()) {
                if (text.charAt(offset) != '\t') {
                    canvas.glyph(xOf(column), y, text, offset, end, highlighter.roleAt(text, offset));
                }
                decorate(canvas, new Rect(xOf(column), y, cells, 1), offset, focused);
            }
            column += cells;
            offset = end;
        }
        if (offset < document.lineEnd(line) || xOf(column) > textArea.right()) {
            canvas.text(textArea.right() - 1, y, "›", Role.MUTED);
        } else {
            decorate(canvas, new Rect(xOf(column), y, 1, 1), offset, focused);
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

    private int xOf(int column) {
        return textArea.x() + column - (int) columns.first();
    }

    private int yOf(int line) {
        return textArea.y() + line - (int) lines.first();
    }
}
