package dev.pintail.ide.editor;

import dev.pintail.ide.editor.History.Kind;
import dev.pintail.ide.editor.History.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A document being edited, with its selection and undo history. UI thread only. */
public final class Buffer {
    private static final int NO_COLUMN = -1;

    /** Hears what happens to a buffer, just after it has. */
    interface Listener {
        default void edited(Edit edit) {}

        default void selected() {}
    }

    private final History history = new History();
    private final Listener listener;
    private Document document;
    private Selection selection;

    /** The column to which moves up and down return after a shorter line. */
    private int goalColumn = NO_COLUMN;

    /** A buffer that no pane shows. */
    public Buffer(String text) {
        this(Document.of(text), new Listener() {});
    }

    /** Starts with the cursor after the last character that is not blank. */
    Buffer(Document document, Listener listener) {
        this.listener = listener;
        this.document = document;
        selection = Selection.at(document.contentEnd());
    }

    public Document document() {
        return document;
    }

    public Selection selection() {
        return selection;
    }

    public String selectedText() {
        return document.slice(selection.start(), selection.end());
    }

    public void select(Selection next) {
        history.seal();
        place(next);
    }

    private void place(Selection next) {
        selection = next;
        goalColumn = NO_COLUMN;
        listener.selected();
    }

    void move(Motion motion, boolean extend, WrappedText rows, int page) {
        int column = goalColumn == NO_COLUMN ? rows.columnOf(selection.cursor()) : goalColumn;
        int target = motion.target(rows, selection.cursor(), column, page);
        if (!extend && !selection.isEmpty() && (motion == Motion.LEFT || motion == Motion.RIGHT)) {
            target = motion == Motion.LEFT ? selection.start() : selection.end();
        }
        select(new Selection(extend ? selection.anchor() : target, target));
        goalColumn = motion.rows(page) == 0 ? NO_COLUMN : column;
    }

    /** Puts what a key types in place of the selection. */
    void type(String text) {
        change(selection.start(), selection.end(), text, null, Kind.TYPING);
    }

    /** Puts text in place of the selection, as one step to undo. */
    public void insert(String text) {
        replace(selection.start(), selection.end(), withPlainLineEnds(text));
    }

    /** Replaces a stretch as one step to undo, and leaves the cursor after the new text. */
    public void replace(int start, int end, String text) {
        change(start, end, text, null, Kind.OTHER);
    }

    public void replace(int start, int end, String text, Selection after) {
        change(start, end, text, after, Kind.OTHER);
    }

    /** Applies an edit as one step to undo. The cursor goes to the glyph at that offset of the new text. */
    public void apply(Edit edit, int cursor) {
        replace(edit.offset(), edit.offset() + edit.removed().length(), edit.inserted(), Selection.at(cursor));
        place(Selection.at(document.snap(cursor)));
    }

    /** Deletes the selection, or else the text between the cursor and an offset. */
    void deleteTo(int offset) {
        Selection range = selection.isEmpty() ? new Selection(selection.cursor(), offset) : selection;
        change(range.start(), range.end(), "", null, selection.isEmpty() ? Kind.DELETING : Kind.OTHER);
    }

    /** Makes all edits until {@link #endGroup} one step to undo, even if they change nothing. */
    public void startGroup() {
        history.startGroup();
    }

    public void endGroup() {
        history.endGroup();
    }

    /** Returns what was selected before the step was first made, or null if there is none to undo. */
    public @Nullable Selection undo() {
        Step step = history.undo();
        return step == null ? null : play(step).after();
    }

    /** Returns the same as {@link #undo}. */
    public @Nullable Selection redo() {
        Step step = history.redo();
        return step == null ? null : play(step).before();
    }

    private void change(int start, int end, String text, @Nullable Selection after, Kind kind) {
        Edit edit = new Edit(start, document.slice(start, end), text);
        Step step = new Step(List.of(edit), selection, after == null ? Selection.at(edit.end()) : after);
        if (edit.removed().equals(text) && !history.isGrouping()) {
            select(step.after());
        } else {
            play(step);
            history.record(edit, step.before(), step.after(), kind);
        }
    }

    private Step play(Step step) {
        for (Edit edit : step.edits()) {
            document = document.apply(edit);
            listener.edited(edit);
        }
        place(step.after());
        return step;
    }

    public static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
