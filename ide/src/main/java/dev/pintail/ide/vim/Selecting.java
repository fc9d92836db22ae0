package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.vim.Change.Extent;

/** Starts, changes and ends the visual modes. */
final class Selecting {
    private final Editing editing;

    /** The selection that {@code gv} brings back. */
    private Selection lastSelection = Selection.at(0);

    private Mode lastMode = Mode.NORMAL;

    Selecting(Editing editing) {
        this.editing = editing;
    }

    void leave() {
        lastSelection = new Selection(editing.anchor, editing.cursor);
        lastMode = editing.mode;
        editing.mode = Mode.NORMAL;
        editing.moveTo(editing.cursor);
    }

    /** Selects as much from the cursor on as was selected elsewhere. */
    void select(Extent extent) {
        Text text = editing.text();
        long from = extent.lines() == 0 ? text.document().columnOf(editing.cursor) : 0;
        int column = (int) Math.min(Editing.LINE_END, from + extent.columns());
        editing.mode = extent.mode();
        editing.anchor = editing.cursor;
        editing.moveTo(
                text.atColumn(Math.min(text.lastLine(), text.line(editing.cursor) + extent.lines()), column), column);
    }

    void toggle(Mode mode) {
        if (editing.mode == mode) {
            leave();
        } else {
            editing.moveTo(editing.cursor, editing.wantedColumn());
            editing.anchor = editing.mode.isVisual() ? editing.anchor : editing.cursor;
            editing.mode = mode;
        }
    }

    void reselect() {
        if (lastMode.isVisual()) {
            Document document = editing.buffer.document();
            editing.mode = lastMode;
            editing.anchor = document.snap(lastSelection.anchor());
            editing.moveTo(document.snap(lastSelection.cursor()));
        }
    }

    void select(TextObjects objects) {
        int back = objects.extendedBack();
        Range object = back < 0 ? objects.range() : null;
        if (back >= 0) {
            editing.moveTo(back);
        } else if (object != null) {
            editing.mode = object.linewise() ? Mode.VISUAL_LINE : Mode.VISUAL;
            editing.anchor = object.start();
            editing.moveTo(
                    object.linewise()
                            ? object.end()
                            : Math.max(object.start(), editing.text().previous(object.end())));
        }
    }

    /** Ends the visual mode with the cursor at the start of the selection, and returns how large that was. */
    Extent take() {
        Document document = editing.buffer.document();
        int first = Math.min(editing.anchor, editing.cursor);
        int last = Math.max(editing.anchor, editing.cursor);
        int lines = document.lineOf(last) - document.lineOf(first);
        int end = Math.max(
                document.columnOf(last), document.columnOf(editing.text().after(last)) - 1);
        int columns = editing.wantedColumn() == Editing.LINE_END
                ? Editing.LINE_END
                : end - (lines == 0 ? document.columnOf(first) : 0);
        Extent extent = new Extent(editing.mode, lines, columns);
        int start = editing.selection().start();
        leave();
        editing.moveTo(start);
        return extent;
    }
}
