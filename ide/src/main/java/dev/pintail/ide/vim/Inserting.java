package dev.pintail.ide.vim;

import dev.pintail.ide.vim.Change.Extent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts and ends the insertions of one buffer, of which one goes on at a time. */
final class Inserting {
    private final Editing editing;
    private @Nullable Insertion insertion;

    Inserting(Editing editing) {
        this.editing = editing;
    }

    /** The insertion that is going on. After one was broken off, this starts another at the cursor. */
    Insertion current() {
        return insertion != null ? insertion : start(Phrase.of("i"), null, 1, false);
    }

    boolean isOverwriting() {
        return insertion != null && insertion.isOverwriting();
    }

    boolean isGoingOn() {
        return insertion != null;
    }

    void breakOff() {
        insertion = null;
    }

    /** Leaves the insert mode. */
    void finish() {
        (insertion != null ? insertion : new Insertion(editing, List.of(), 1, false, false)).finish();
        insertion = null;
    }

    void startAt(int offset, Phrase phrase) {
        editing.moveTo(offset);
        start(phrase, null, phrase.times(), false);
    }

    void openLine(Phrase phrase) {
        Text text = editing.text();
        boolean below = phrase.name().equals("o");
        String indent = text.slice(text.lineStart(editing.cursor), text.indentEnd(editing.cursor));
        int at = below ? text.lineEnd(editing.cursor) : text.lineStart(editing.cursor);
        editing.replace(at, at, below ? "\n" + indent : indent + "\n");
        editing.moveTo(at + indent.length() + (below ? 1 : 0));
        start(phrase, null, phrase.times(), true);
    }

    Insertion start(Phrase phrase, @Nullable Extent extent, int times, boolean indented) {
        List<String> typed = editing.memory.remember(phrase, extent).typed();
        insertion = new Insertion(editing, typed, times, phrase.name().equalsIgnoreCase("o"), indented);
        if (phrase.name().equals("R")) {
            insertion.overwrite();
        }
        return insertion;
    }
}
