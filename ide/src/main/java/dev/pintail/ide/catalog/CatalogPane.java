package dev.pintail.ide.catalog;

import dev.pintail.ide.catalog.CatalogTree.Branch;
import dev.pintail.ide.catalog.CatalogTree.Row;
import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Viewport;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.CatalogNode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Shows the catalog as a tree with a cursor. */
public final class CatalogPane implements Pane {
    public static final String SCOPE = "data_catalog";

    private final CatalogTree tree;
    private final Viewport viewport = new Viewport();
    private List<Row> rows;
    private int cursor;
    private Rect inside = Rect.EMPTY;

    public CatalogPane(Database database) {
        tree = new CatalogTree(database);
        rows = tree.rows();
    }

    /** Loads the catalog, or loads it again, keeping the open nodes and the cursor. */
    public void refresh() {
        tree.refresh();
    }

    /** Adds the commands of whichever pane is in sight; {@code insert} puts a name into the editor. */
    public static void register(
            Supplier<CatalogPane> shown, CommandRegistry commands, Clipboard clipboard, Consumer<String> insert) {
        commands.add(command(shown, "insert_name", "Insert the name in the editor", pane -> pane.withName(insert))
                .hinted("Insert"));
        commands.add(command(
                shown, "copy_name", "Copy the name", pane -> pane.withName(name -> clipboard.copy(name, "the name"))));
        commands.add(command(shown, "select_cursor", "Open or close the node", CatalogPane::toggle));
        commands.add(command(shown, "toggle_node", "Open or close the node", CatalogPane::toggle));
        commands.add(command(shown, "expand_node", "Open the node, or go into it", CatalogPane::expand));
        commands.add(command(shown, "collapse_node", "Close the node, or go to its parent", CatalogPane::collapse));
        commands.add(command(shown, "cursor_up", "Move up", pane -> pane.move(-1)));
        commands.add(command(shown, "cursor_down", "Move down", pane -> pane.move(1)));
        commands.add(command(shown, "cursor_page_up", "Move a page up", pane -> pane.move(-pane.viewport.size())));
        commands.add(command(shown, "cursor_page_down", "Move a page down", pane -> pane.move(pane.viewport.size())));
        commands.add(command(shown, "cursor_start", "Move to the top", pane -> pane.move(-pane.rows.size())));
        commands.add(command(shown, "cursor_end", "Move to the bottom", pane -> pane.move(pane.rows.size())));
    }

    private static Command command(
            Supplier<CatalogPane> shown, String action, String title, Consumer<CatalogPane> work) {
        return Command.of(SCOPE + "." + action, title, () -> {
            shown.get().catchUp();
            work.accept(shown.get());
        });
    }

    /** Takes the tree's present rows, and keeps the cursor on its branch or, if that has gone, at its height. */
    @SuppressWarnings("ReferenceEquality") // The tree hands out a new list for each change.
    private void catchUp() {
        if (rows != tree.rows()) {
            Branch branch = rows.get(cursor).branch();
            rows = tree.rows();
            int found = indexOf(branch);
            int next = found >= 0 ? found : Math.min(cursor, rows.size() - 1);
            if (cursor >= viewport.first() && cursor < viewport.first() + viewport.size()) {
                viewport.reveal(next);
            }
            cursor = next;
        }
    }

    private int indexOf(Branch branch) {
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).branch() == branch) {
                return i;
            }
        }
        return -1;
    }

    private void move(int by) {
        cursor = Math.max(0, Math.min(rows.size() - 1, cursor + by));
        viewport.reveal(cursor);
    }

    private void withName(Consumer<String> action) {
        CatalogNode node = rows.get(cursor).node();
        if (node != null) {
            action.accept(node.sqlName());
        }
    }

    private void toggle() {
        Branch branch = rows.get(cursor).branch();
        tree.setOpen(branch, !branch.open);
    }

    private void expand() {
        Branch branch = rows.get(cursor).branch();
        if (branch.open) {
            move(1);
        } else {
            tree.setOpen(branch, true);
        }
    }

    private void collapse() {
        Branch branch = rows.get(cursor).branch();
        if (branch.open) {
            tree.setOpen(branch, false);
        } else if (branch.parent != null && branch.depth > 0) {
            move(indexOf(branch.parent) - cursor);
        }
    }

    @Override
    public String scope() {
        return SCOPE;
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        catchUp();
        long index = viewport.first() + mouse.y() - inside.y();
        if (mouse.gesture() == Input.Gesture.PRESS && inside.contains(mouse.x(), mouse.y()) && index < rows.size()) {
            move((int) index - cursor);
            toggle();
        }
        viewport.wheel(mouse);
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        catchUp();
        Box box = new Box(canvas, focused);
        box.title("Catalog");
        inside = box.inside().area();
        viewport.fit(inside.height(), rows.size());
        for (int y = 0; y < inside.height() && viewport.first() + y < rows.size(); y++) {
            int index = (int) viewport.first() + y;
            drawRow(canvas.clip(inside.row(y)), rows.get(index));
            if (index == cursor && focused) {
                canvas.tint(inside.row(y), Role.CURSOR);
            }
        }
        box.scrollBar(viewport.first(), inside.height(), rows.size());
        CatalogNode node = rows.get(cursor).node();
        if (focused && node != null) {
            box.status(Glyphs.fit(node.type(), inside.width() - 4));
        }
    }

    private static void drawRow(Canvas canvas, Row row) {
        Rect area = canvas.area();
        int indent = area.width() < 32 ? 1 : 2;
        int x = area.x() + 1 + indent * row.branch().depth;
        CatalogNode node = row.node();
        if (node == null) {
            x += indent + 2;
            String remark = row.remark().replace('\n', ' ');
            canvas.text(x, area.y(), Glyphs.fit(remark, area.right() - x), row.failed() ? Role.ERROR : Role.NULL);
            return;
        }
        String label = Glyphs.fit(node.typeLabel(), 6);
        Role labelRole = node.hasChildren() ? Role.MUTED : Role.TYPE_LABEL;
        int end = canvas.textBefore(area.right() - 1, area.y(), label, labelRole) - 1;
        x = canvas.text(x, area.y(), !node.hasChildren() ? "  " : row.branch().open ? "▾ " : "▸ ", Role.MUTED);
        Role role = node.kind() == CatalogNode.Kind.DATABASE ? Role.STRONG : Role.TEXT;
        canvas.text(x, area.y(), Glyphs.fit(node.name(), end - x), role);
    }
}
