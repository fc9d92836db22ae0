package dev.pintail.ide.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps that undo and redo walk through. A word typed, a run of deletions or a group is one step. */
final class History {
    enum Kind {
        TYPING,
        DELETING,
        /** Part of a group, which only {@link #endGroup} ends. */
        GROUPED,
        OTHER
    }

    /** Edits in the order in which they apply. */
    record Step(List<Edit> edits, Selection before, Selection after) {
        Step inverse() {
            List<Edit> back = new ArrayList<>();
            for (int i = edits.size() - 1; i >= 0; i--) {
                back.add(edits.get(i).inverse());
            }
            return new Step(back, after, before);
        }
    }

    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private Kind lastKind = Kind.OTHER;
    private boolean grouping;

    void record(Edit edit, Selection before, Selection after, Kind asked) {
        undone.clear();
        Kind kind = grouping ? Kind.GROUPED : asked;
        Step last = kind == lastKind && kind != Kind.OTHER ? done.peek() : null;
        Edit merged = last == null ? null : merge(last.edits().get(last.edits().size() - 1), edit);
        lastKind = kind;
        if (last == null || (merged == null && !grouping)) {
            done.push(new Step(List.of(edit), before, after));
            return;
        }
        List<Edit> edits = new ArrayList<>(last.edits());
        if (merged == null) {
            edits.add(edit);
        } else {
            edits.set(edits.size() - 1, merged);
        }
        done.push(new Step(edits, done.pop().before(), after));
    }

    /** Makes the next edit a step of its own, unless a group is open. */
    void seal() {
        lastKind = grouping ? lastKind : Kind.OTHER;
    }

    boolean isGrouping() {
        return grouping;
    }

    void startGroup() {
        grouping = true;
        lastKind = Kind.OTHER;
    }

    void endGroup() {
        grouping = false;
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
        endGroup();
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
