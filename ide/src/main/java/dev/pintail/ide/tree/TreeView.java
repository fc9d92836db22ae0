package dev.pintail.ide.tree;

import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.tree.Tree.Branch;
import dev.pintail.ide.tree.Tree.Row;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tree's rows with a cursor, which stays on its entry while the rows change. */
public final class TreeView<E extends Entry> {
    private final Tree<E> tree;
    private final List<String> marks;
    private final Viewport viewport = new Viewport();
    private List<Row<E>> rows;
    private int cursor;
    /** Where the cursor goes once that entry has loaded, unless the user moves it first. */
    private List<String> sought = List.of();

    private Rect area = Rect.EMPTY;

    /** The first of the {@code marks} that a name holds stands out in it. */
    TreeView(Tree<E> tree, List<String> marks) {
        this.tree = tree;
        this.marks = marks;
        rows = tree.rows();
    }

    /** Takes the tree's present rows. If the cursor's entry has gone, the cursor stays at its height. */
    @SuppressWarnings("ReferenceEquality") // The tree hands out a new list for each change.
    private void catchUp() {
        if (rows == tree.rows()) {
            return;
        }
        List<String> path = rows.get(cursor).branch().path();
        boolean inSight = cursorInSight();
        rows = tree.rows();
        int found = path.isEmpty() ? 0 : indexOf(path);
        cursor = found >= 0 ? found : Math.min(cursor, rows.size() - 1);
        if (inSight) {
            viewport.reveal(cursor);
        }
        seek();
    }

    private boolean cursorInSight() {
        return cursor >= viewport.first() && cursor < viewport.first() + viewport.size();
    }

    private void seek() {
        int found = sought.isEmpty() ? -1 : indexOf(sought);
        if (found >= 0) {
            moveTo(found);
            viewport.scroll(cursor - viewport.first() - viewport.size() / 2);
        }
    }

    private int indexOf(List<String> path) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).branch().path().equals(path)) {
                return i;
            }
        }
        return -1;
    }

    private void moveTo(long row) {
        sought = List.of();
        cursor = (int) Math.max(0, Math.min(rows.size() - 1, row));
        viewport.reveal(cursor);
    }

    private Row<E> row() {
        catchUp();
        return rows.get(cursor);
    }

    /** Opens the way to that entry and puts the cursor on it. */
    public void goTo(List<String> path) {
        tree.openTo(path);
        sought = path;
        catchUp();
    }

    /** Takes the room that another view had, so that it can scroll before it is first drawn. */
    void replace(TreeView<E> other) {
        viewport.fit(other.viewport.size(), rows.size());
        area = other.area;
    }

    /** The entry under the cursor; null on a remark. */
    public @Nullable E entry() {
        return row().entry();
    }

    /** Why the level under the cursor did not load, or empty. */
    public String failure() {
        return row().failed() ? row().remark() : "";
    }

    /** The cursor's row as last drawn. */
    public Rect cursorRow() {
        return area.row((int) Math.max(0, Math.min(area.height() - 1, cursor - viewport.first())));
    }

    public void move(long lines, int pages) {
        catchUp();
        moveTo(cursor + lines + (long) pages * viewport.size());
    }

    public void toggle() {
        Branch<E> branch = row().branch();
        tree.setOpen(branch, !branch.open);
    }

    /** Opens the entry, or goes into it if it is open. */
    public void expand() {
        Branch<E> branch = row().branch();
        if (branch.open) {
            move(1, 0);
        } else {
            tree.setOpen(branch, true);
        }
    }

    /** Closes the entry, or goes to its parent if it is not open. */
    public void collapse() {
        Branch<E> branch = row().branch();
        List<String> path = branch.path();
        if (branch.open) {
            tree.setOpen(branch, false);
        } else if (path.size() > 1) {
            moveTo(indexOf(path.subList(0, path.size() - 1)));
        }
    }

    /** Puts the cursor on the row under the mouse, and returns whether there is one. */
    public boolean point(Input.Mouse mouse) {
        catchUp();
        long index = viewport.first() + mouse.y() - area.y();
        boolean onRow = area.contains(mouse.x(), mouse.y()) && index < rows.size();
        if (onRow) {
            moveTo(index);
        }
        return onRow;
    }

    public void wheel(Input.Mouse mouse) {
        viewport.wheel(mouse);
    }

    /** Fills the canvas with rows, and puts the scroll bar on the box. */
    public void draw(Canvas canvas, Box box, boolean focused) {
        catchUp();
        boolean inSight = cursorInSight();
        area = canvas.area();
        viewport.fit(area.height(), rows.size());
        if (inSight) {
            viewport.reveal(cursor);
        }
        for (int y = 0; y < area.height() && viewport.first() + y < rows.size(); y++) {
            int index = (int) viewport.first() + y;
            drawRow(canvas.clip(area.row(y)), rows.get(index));
            if (index == cursor && focused) {
                canvas.tint(area.row(y), Role.CURSOR);
            }
        }
        box.scrollBar(viewport.first(), area.height(), rows.size());
    }

    private void drawRow(Canvas canvas, Row<E> row) {
        Rect line = canvas.area();
        int indent = line.width() < 32 ? 1 : 2;
        int depth = row.branch().path().size() - 1;
        int x = line.x() + 1 + Math.min(indent * depth, line.width() / 2);
        E entry = row.entry();
        if (entry == null) {
            x += indent + (depth < 0 ? 0 : 2);
            String remark = row.remark().replace('\n', ' ');
            canvas.text(x, line.y(), Glyphs.fit(remark, line.right() - x), row.failed() ? Role.ERROR : Role.NULL);
            return;
        }
        Role labelRole = entry.shape() == Entry.Shape.PART ? Role.TYPE_LABEL : Role.MUTED;
        int end = canvas.textBefore(line.right() - 1, line.y(), Glyphs.fit(entry.label(), 7), labelRole) - 1;
        x = canvas.text(x, line.y(), !entry.opens() ? "  " : row.branch().open ? "▾ " : "▸ ", Role.MUTED);
        String name = Glyphs.fit(entry.name(), end - x);
        Role role = depth == 0 && entry.shape() == Entry.Shape.GROUP ? Role.STRONG : Role.TEXT;
        int after = canvas.text(x, line.y(), name, role) + 1;
        mark(canvas, x, name);
        if (end - after > 8) {
            canvas.text(after, line.y(), Glyphs.fit(entry.comment().replace('\n', ' '), end - after), Role.COMMENT);
        }
    }

    private void mark(Canvas canvas, int x, String name) {
        for (String mark : marks) {
            for (int at = 0; !mark.isEmpty() && at + mark.length() <= name.length(); at++) {
                if (name.regionMatches(true, at, mark, 0, mark.length())) {
                    int left = x + Glyphs.width(name.substring(0, at));
                    canvas.tint(new Rect(left, canvas.area().y(), Glyphs.width(mark), 1), Role.MATCH);
                    return;
                }
            }
        }
    }
}
