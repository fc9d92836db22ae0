package dev.pintail.ide.tree;

import dev.pintail.data.text.Quantities;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source's tree, or while there is a filter the part of it that matches. */
public final class Browser<E extends Entry> {
    private final Source<E> source;
    private final Tree<E> tree;
    private final TreeView<E> whole;
    private TreeView<E> shown;
    private @Nullable Index<E> index;
    private String filter = "";
    private String found = "";

    /** Nothing loads before the first {@link #refresh}. */
    public Browser(Source<E> source) {
        this.source = source;
        tree = new Tree<>(source, "empty");
        whole = new TreeView<>(tree, List.of());
        shown = whole;
    }

    public TreeView<E> view() {
        return shown;
    }

    /** Loads the tree, or loads it again, keeping the open entries and the cursor. */
    public void refresh() {
        tree.refresh();
        if (!filter.isEmpty()) {
            source.index(this::know);
        }
    }

    /** Takes what the filter searches, which also stands in for levels that are still loading. */
    public void know(Index<E> everything) {
        index = everything;
        tree.standIn(everything);
        if (!filter.isEmpty()) {
            E kept = shown.entry();
            search();
            if (kept != null) {
                shown.goTo(kept.path());
            }
        }
    }

    /** Whether the source has yet to confirm what is shown. */
    public boolean isProvisional() {
        return tree.isProvisional();
    }

    /** Shows only what matches. Empty text shows the whole tree again, with the cursor on the same entry if asked. */
    public void filter(String text, boolean keepEntry) {
        String before = filter;
        filter = text.strip();
        if (filter.equals(before)) {
            return;
        }
        if (!filter.isEmpty()) {
            search();
            if (before.isEmpty()) {
                source.index(this::know);
            }
            return;
        }
        E entry = shown.entry();
        shown = whole;
        found = "";
        if (keepEntry && entry != null) {
            whole.goTo(entry.path());
        }
    }

    private void search() {
        Index<E> searched = index == null ? new Index<>(tree.loaded(), "so far") : index;
        Matches<E> matches = new Matches<>(source, searched, filter);
        Tree<E> matching = new Tree<>(matches, "no match");
        matching.refresh();
        matching.standIn(searched);
        TreeView<E> view = new TreeView<>(matching, matches.marks());
        view.replace(shown);
        view.goTo(matches.best());
        shown = view;
        found = (Quantities.grouped(matches.count()) + " found " + searched.gap()).strip();
    }

    /** What the filter found, in a few words; empty without one. */
    public String found() {
        return found;
    }
}
