package dev.pintail.ide.catalog;

import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.CatalogNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of the catalog that has been opened. A level loads when it comes open. UI thread only. */
final class CatalogTree {
    /** A catalog node with its state, which outlives a refresh. The root has no node. */
    static final class Branch {
        final @Nullable Branch parent;
        final int depth;

        @Nullable
        CatalogNode node;

        boolean open;
        private List<Branch> children = List.of();
        /** What stands in for the children while there are none. */
        private String remark = "loading…";

        private boolean failed;
        /** The refresh for which the children were last asked. Workers read it to skip what is out of date. */
        private volatile long askedIn = -1;

        private Branch(@Nullable Branch parent) {
            this.parent = parent;
            depth = parent == null ? -1 : parent.depth + 1;
        }
    }

    /** A branch, or with a {@code remark} the row under it that says why it shows no children. */
    record Row(Branch branch, String remark, boolean failed) {
        @Nullable
        CatalogNode node() {
            return remark.isEmpty() ? branch.node : null;
        }
    }

    /** Up to this many databases or schemas side by side open by themselves; of more, only the first does. */
    private static final int FEW = 3;

    private final Database database;
    private final Branch root = new Branch(null);
    private long refresh;
    private @Nullable List<Row> rows;

    CatalogTree(Database database) {
        this.database = database;
        root.open = true;
    }

    /** The rows from top to bottom; the same list until the tree changes. */
    List<Row> rows() {
        if (rows == null) {
            rows = new ArrayList<>();
            addChildren(root, rows);
        }
        return rows;
    }

    private static void addChildren(Branch parent, List<Row> rows) {
        if (parent.children.isEmpty()) {
            rows.add(new Row(parent, parent.remark, parent.failed));
        }
        for (Branch child : parent.children) {
            rows.add(new Row(child, "", false));
            if (child.open) {
                addChildren(child, rows);
            }
        }
    }

    /** Loads every open level again. What is shown stays until its successor arrives. */
    void refresh() {
        refresh++;
        load(root);
    }

    void setOpen(Branch branch, boolean open) {
        if (branch.node != null && branch.node.hasChildren()) {
            branch.open = open;
            rows = null;
            load(branch);
        }
    }

    private void load(Branch branch) {
        if (!branch.open || (branch.askedIn == refresh && !branch.failed)) {
            return;
        }
        long asked = refresh;
        branch.askedIn = asked;
        CatalogNode node = branch.node;
        database.submit(
                Lane.CATALOG,
                session -> branch.askedIn != asked
                        ? List.<CatalogNode>of()
                        : node == null ? session.roots() : session.children(node),
                nodes -> arrived(branch, asked, nodes, null),
                failure -> arrived(branch, asked, List.of(), Database.describe(failure)));
    }

    private void arrived(Branch branch, long asked, List<CatalogNode> nodes, @Nullable String failure) {
        if (branch.askedIn != asked) {
            return;
        }
        Map<String, Branch> known = new HashMap<>();
        for (Branch child : branch.children) {
            known.put(child.node == null ? "" : child.node.name(), child);
        }
        List<Branch> children = new ArrayList<>();
        for (CatalogNode node : nodes) {
            Branch child = known.remove(node.name());
            if (child == null) {
                child = new Branch(branch);
                child.open = opensByItself(node, children.size(), nodes.size());
            }
            child.node = node;
            children.add(child);
            load(child);
        }
        branch.children = children;
        branch.failed = failure != null;
        branch.remark = failure == null || failure.isEmpty() ? "empty" : failure;
        rows = null;
    }

    private static boolean opensByItself(CatalogNode node, int index, int siblings) {
        return switch (node.kind()) {
            case DATABASE, SCHEMA -> index == 0 || siblings <= FEW;
            case RELATION -> siblings == 1;
            case COLUMN -> false;
        };
    }
}
