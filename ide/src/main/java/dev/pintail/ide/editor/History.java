package dev.pintail.ide.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The steps that undo and redo walk through. A word typed, or a run of deletions, is one step. */
final class History {
    enum Kind {
        TYPING,
        DELETING,
        OTHER
    }

    record Step(Edit edit, Selection before, Selection after) {
        Step inverse() {
            return new Step(edit.inverse(), after, before);
        }
    }

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Kind lastKind = Kind.OTHER;

    void record(Step step, Kind kind) {
        undone.clear();
        Edit merged =
                kind == lastKind && kind != Kind.OTHER ? merge(done.element().edit(), step.edit()) : null;
        done.push(merged == null ? step : new Step(merged, done.pop().before(), step.after()));
        lastKind = kind;
    }

    /** Makes the next edit a step of its own. */
    void seal() {
        lastKind = Kind.OTHER;
    }

    /** The step that takes back the last one, if there is one. */
    @Nullable
    Step undo() {
        return transfer(done, undone);
    }

    @Nullable
    Step redo() {
        return transfer(undone, done);
    }

    private @Nullable Step transfer(Deque<Step> from, Deque<Step> to) {
        seal();
        if (from.isEmpty()) {
            return null;
        }
        to.push(from.pop().inverse());
        return to.element();
    }

    private static @Nullable Edit merge(Edit first, Edit second) {
        if (second.removed().isEmpty() && second.offset() == first.end()) {
            boolean newWord =
                    first.inserted().endsWith(" ") && !second.inserted().equals(" ");
            return newWord ? null : new Edit(first.offset(), first.removed(), first.inserted() + second.inserted());
        }
        if (!first.inserted().isEmpty() || !second.inserted().isEmpty()) {
            return null;
        }
        if (second.offset() == first.offset()) {
            return new Edit(first.offset(), first.removed() + second.removed(), "");
        }
        boolean backwards = second.offset() + second.removed().length() == first.offset();
        return backwards ? new Edit(second.offset(), second.removed() + first.removed(), "") : null;
    }
}
