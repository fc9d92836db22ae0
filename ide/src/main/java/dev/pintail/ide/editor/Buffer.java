package dev.pintail.ide.editor;

import dev.pintail.ide.editor.History.Kind;
import dev.pintail.ide.editor.History.Step;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A document being edited, with its selection and undo history. UI thread only. */
public final class Buffer {
    private static final int NO_COLUMN = -1;

    private final History history = new History();
    private final Consumer<Edit> onEdit;
    private Document document;
    private Selection selection;
    /** The column to which moves up and down return after a shorter line. */
    private int goalColumn = NO_COLUMN;

    /** Starts with the cursor after the last character that is not blank. {@code onEdit} hears every change. */
    Buffer(String text, Consumer<Edit> onEdit) {
        this.onEdit = onEdit;
        document = Document.of(withPlainLineEnds(text));
        selection = Selection.at(document.text().stripTrailing().length());
    }

    public Document document() {
        return document;
    }

    public Selection selection() {
        return selection;
    }

    String selectedText() {
        return document.text().substring(selection.start(), selection.end());
    }

    void select(Selection next) {
        selection = next;
        goalColumn = NO_COLUMN;
        history.seal();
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

    void replace(int start, int end, String text, Selection after) {
        change(start, end, text, after, Kind.OTHER);
    }

    /** Deletes the selection, or else the text between the cursor and an offset. */
    void deleteTo(int offset) {
        Selection range = selection.isEmpty() ? new Selection(selection.cursor(), offset) : selection;
        change(range.start(), range.end(), "", null, selection.isEmpty() ? Kind.DELETING : Kind.OTHER);
    }

    void undo() {
        apply(history.undo());
    }

    void redo() {
        apply(history.redo());
    }

    private void change(int start, int end, String text, @Nullable Selection after, Kind kind) {
        Edit edit = new Edit(start, document.text().substring(start, end), text);
        Step step = new Step(edit, selection, after == null ? Selection.at(edit.end()) : after);
        if (edit.removed().equals(text)) {
            select(step.after());
        } else {
            apply(step);
            history.record(step, kind);
        }
    }

    private void apply(@Nullable Step step) {
        if (step != null) {
            document = document.apply(step.edit());
            selection = step.after();
            goalColumn = NO_COLUMN;
            onEdit.accept(step.edit());
        }
    }

    private static String withPlainLineEnds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
