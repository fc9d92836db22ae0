package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Buffer;
import dev.pintail.ide.editor.Selection;
import org.jspecify.annotations.Nullable;

/** One buffer as Vim sees it: the mode, the cursor and the other end of a selection. */
final class Editing {
    /** The wanted column after {@code $}. */
    static final int LINE_END = Integer.MAX_VALUE;

    private static final int UNKNOWN = -1;

    final Buffer buffer;
    final Memory memory;
    final Host host;
    Mode mode = Mode.NORMAL;
    int cursor;
    int anchor;

    /** Whether {@code .} has made the selection, whose lines then start at the cursor's column. */
    boolean repeating;

    private int wantedColumn = UNKNOWN;
    private Text published;
    private @Nullable Selection publishedSelection;

    Editing(Buffer buffer, Memory memory, Host host) {
        this.buffer = buffer;
        this.memory = memory;
        this.host = host;
        published = new Text(buffer.document());
    }

    Text text() {
        return new Text(buffer.document());
    }

    void moveTo(int offset) {
        moveTo(offset, UNKNOWN);
    }

    void moveTo(int offset, int column) {
        cursor = offset;
        wantedColumn = column;
    }

    /** The column that moves up and down aim for. On a tab, the cursor is in its last cell. */
    int wantedColumn() {
        if (wantedColumn != UNKNOWN) {
            return wantedColumn;
        }
        boolean atTabEnd = text().at(cursor) == '\t' && !(mode.isVisual() && cursor <= anchor);
        return atTabEnd
                ? buffer.document().columnOf(cursor + 1) - 1
                : buffer.document().columnOf(cursor);
    }

    /** Replaces a stretch. Undoing the command's first edit returns to where the cursor is now. */
    void replace(int start, int end, String text) {
        replace(start, end, text, Math.min(cursor, text().length()));
    }

    /** The same, but undoing returns to the cursor's column in the line of {@code undoLine}. */
    void replace(int start, int end, String text, int undoLine) {
        buffer.select(new Selection(Math.min(cursor, text().length()), undoLine));
        buffer.replace(start, end, text);
    }

    /** Undoes or redoes so many steps. Either way the cursor goes to the line and column at which the last began. */
    void travel(boolean back, int steps) {
        for (int i = 0; i < steps; i++) {
            Text before = text();
            Selection origin = back ? buffer.undo() : buffer.redo();
            if (origin == null) {
                host.complain(back ? "Nothing to undo" : "Nothing to redo");
                return;
            }
            Text text = text();
            Text measured = back ? text : before;
            int line = measured.line(origin.cursor());
            moveTo(
                    line > text.lastLine()
                            ? text.firstCharacter(text.lastLine())
                            : text.atByteColumn(line, measured.byteColumn(origin.anchor())));
        }
    }

    /** Keeps the cursor where the mode allows it, and shows it and the selection to the buffer's other users. */
    void publish() {
        Text text = text();
        cursor = mode == Mode.NORMAL ? text.onCharacter(cursor) : cursor;
        Selection selection = Selection.at(cursor);
        if (mode.isVisual()) {
            Range range = selection();
            int from = range.from(text);
            int to = range.linewise() ? text.next(range.to(text)) : range.end();
            selection = cursor < anchor ? new Selection(to, from) : new Selection(from, to);
        }
        if (!selection.equals(buffer.selection())) {
            buffer.select(selection);
        }
        published = text;
        publishedSelection = buffer.selection();
    }

    /** The text as it was last published. */
    Text published() {
        return published;
    }

    /** Whether nobody else has edited or selected since. */
    @SuppressWarnings("ReferenceEquality") // A click at the cursor's own place still ends a visual mode.
    boolean isPublished() {
        return buffer.selection() == publishedSelection && buffer.document() == published.document();
    }

    /** What the selection covers, with the line end if it reaches that. */
    Range selection() {
        Text text = text();
        if (mode == Mode.VISUAL_LINE) {
            return new Range(
                    repeating ? anchor : Math.min(text.lineStart(anchor), cursor), Math.max(anchor, cursor), true);
        }
        return new Range(Math.min(anchor, cursor), text.next(Math.max(anchor, cursor)), false);
    }
}
