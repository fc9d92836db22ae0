package dev.pintail.ide.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a tree that has been opened. A level loads when it comes open. */
final class Tree<E extends Entry> {
    /** An entry with its state, which outlives a refresh. The root has no entry. */
    static final class Branch<E extends Entry> {
        @Nullable
        E entry;

        boolean open;
        private List<Branch<E>> children = List.of();
        /** Whether the source has ever answered for the children. */
        private boolean answered;

        private String failure = "";
        /** The refresh for which the children were last asked. Workers read it to skip what is out of date. */
        private volatile long askedIn = -1;

        List<String> path() {
            return entry == null ? List.of() : entry.path();
        }
    }

    /** A branch, or with a {@code remark} the row under it that says why it shows no children. */
    record Row<E extends Entry>(Branch<E> branch, String remark, boolean failed) {
        @Nullable
        E entry() {
            return remark.isEmpty() ? branch.entry : null;
        }
    }

    private final Source<E> source;
    private final String whenEmpty;
    private final Branch<E> root = new Branch<>();
    private Index<E> standIns = new Index<>(List.of(), "");
    /** The path whose ancestors open as they arrive. */
    private List<String> sought = List.of();

    private long refresh;
    private @Nullable List<Row<E>> rows;

    /** Nothing loads before the first {@link #refresh}. */
    Tree(Source<E> source, String whenEmpty) {
        this.source = source;
        this.whenEmpty = whenEmpty;
        root.open = true;
    }

    /** The rows from top to bottom, at least one; the same list until the tree changes. */
    List<Row<E>> rows() {
        if (rows == null) {
            rows = new ArrayList<>();
            addRows(root, rows);
        }
        return rows;
    }

    private void addRows(Branch<E> parent, List<Row<E>> rows) {
        if (!parent.failure.isEmpty()) {
            rows.add(new Row<>(parent, parent.failure, true));
        } else if (parent.children.isEmpty()) {
            rows.add(new Row<>(parent, !parent.answered ? "loading…" : parent == root ? whenEmpty : "empty", false));
        }
        for (Branch<E> child : parent.children) {
            rows.add(new Row<>(child, "", false));
            if (child.open) {
                addRows(child, rows);
            }
        }
    }

    /** Every entry that has been loaded, each after its parent. */
    List<E> loaded() {
        List<Branch<E>> branches = new ArrayList<>(root.children);
        List<E> entries = new ArrayList<>();
        for (int i = 0; i < branches.size(); i++) {
            Branch<E> branch = branches.get(i);
            branches.addAll(branch.children);
            if (branch.entry != null) {
                entries.add(branch.entry);
            }
        }
        return entries;
    }

    /** Whether what it shows comes from an index alone. */
    boolean isProvisional() {
        return !root.answered && !root.children.isEmpty();
    }

    /** From now on, a level that is still loading shows what the index has for it. */
    void standIn(Index<E> index) {
        standIns = index;
        fill(root);
    }

    private void fill(Branch<E> branch) {
        if (branch.open) {
            if (!branch.answered) {
                adopt(branch, standIns.below(branch.path()));
            }
            branch.children.forEach(this::fill);
        }
    }

    /** Loads every open level again. What is shown stays until its successor arrives. */
    void refresh() {
        refresh++;
        load(root);
    }

    void setOpen(Branch<E> branch, boolean open) {
        if (branch.entry != null && branch.entry.opens()) {
            sought = List.of();
            branch.open = open;
            rows = null;
            load(branch);
        }
    }

    /** Opens the ancestors of that path, now or as they load. */
    void openTo(List<String> path) {
        sought = path;
        Branch<E> branch = root;
        while (branch != null) {
            branch.open = true;
            load(branch);
            branch = branch.children.stream()
                    .filter(child -> leadsToSought(child.path()))
                    .findFirst()
                    .orElse(null);
        }
        rows = null;
    }

    private boolean leadsToSought(List<String> path) {
        return path.size() < sought.size() && sought.subList(0, path.size()).equals(path);
    }

    private void load(Branch<E> branch) {
        if (!branch.open || (branch.askedIn == refresh && branch.failure.isEmpty())) {
            return;
        }
        long asked = refresh;
        branch.askedIn = asked;
        source.load(
                branch.entry,
                () -> branch.askedIn == asked,
                level -> arrived(branch, asked, level, ""),
                failure -> arrived(branch, asked, List.of(), failure.isBlank() ? "failed" : failure));
        if (!branch.answered) {
            fill(branch);
        }
    }

    private void arrived(Branch<E> branch, long asked, List<E> level, String failure) {
        if (branch.askedIn == asked) {
            branch.answered = true;
            branch.failure = failure;
            adopt(branch, level);
            branch.children.forEach(this::load);
        }
    }

    private void adopt(Branch<E> branch, List<E> level) {
        Map<String, Branch<E>> known = new HashMap<>();
        for (Branch<E> child : branch.children) {
            known.put(child.entry == null ? "" : child.entry.name(), child);
        }
        List<Branch<E>> children = new ArrayList<>();
        for (E entry : level) {
            Branch<E> child = known.remove(entry.name());
            if (child == null) {
                child = new Branch<>();
                child.open = leadsToSought(entry.path()) || source.startsOpen(entry, children.size(), level.size());
            }
            child.entry = entry;
            child.open &= entry.opens();
            children.add(child);
        }
        branch.children = children;
        rows = null;
    }
}
