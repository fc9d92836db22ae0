package dev.pintail.ide.catalog;

import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.files.FileEntry;
import dev.pintail.ide.files.FolderSource;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.tree.Browser;
import dev.pintail.ide.tree.Entry;
import dev.pintail.ide.tree.Index;
import dev.pintail.ide.tree.TreeView;
import dev.pintail.ide.view.Box;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.TextField;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.CatalogNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** One connection's sidebar: its catalog and, if a folder was named, a tab of files. Either can be filtered. */
public final class CatalogPane implements Pane {
    public static final String SCOPE = Scopes.CATALOG;

    /** The scope while the filter takes the keys. */
    static final String FILTER_SCOPE = "catalog_filter";

    private static final Lane INDEX = new Lane("catalog-index");

    /** In characters of one paste. */
    private static final int LONGEST_FILTER = 1_000;

    private final Database database;
    private final Shell shell;
    private final Browser<NodeEntry> nodes;

    private final TextField filter = new TextField("").hinting("Filter");
    private final AtomicLong latestIndex = new AtomicLong();
    private @Nullable Browser<FileEntry> files;
    private Optional<Path> folder;
    private Browser<?> shown;
    private boolean typing;

    /** The cell of the last press on a row, which may have scrolled another row under the mouse. */
    private Rect pressed = Rect.EMPTY;

    private Rect catalogTab = Rect.EMPTY;
    private Rect filesTab = Rect.EMPTY;
    private Rect filterRow = Rect.EMPTY;

    public CatalogPane(Database database, Shell shell) {
        this.database = database;
        this.shell = shell;
        nodes = new Browser<>(new NodeSource(database));
        folder = shell.settings().filesFolder();
        files = folder.map(root -> new Browser<>(new FolderSource(root, shell.workers())))
                .orElse(null);
        shown = nodes;
    }

    /** Loads what is in sight and the catalog, or loads them again, keeping the open nodes and the cursor. */
    public void refresh() {
        nodes.refresh();
        if (shown != nodes) {
            shown.refresh();
        }
    }

    /** Takes the whole catalog, from the cache or the database. The filter searches it, and it shows until a level loads. */
    public void know(List<CatalogNode> everything) {
        long id = latestIndex.incrementAndGet();
        shell.workers()
                .submit(
                        INDEX,
                        () -> new Index<>(id == latestIndex.get() ? NodeEntry.of(everything) : List.of(), ""),
                        index -> {
                            if (id == latestIndex.get()) {
                                nodes.know(index);
                            }
                        },
                        failure -> shell.notices().show("Catalog: " + Database.describe(failure), Role.WARNING));
    }

    /** The node at the cursor, unless the files are in sight. */
    public Optional<CatalogNode> node() {
        return view().entry() instanceof NodeEntry entry ? Optional.of(entry.node()) : Optional.empty();
    }

    /** Opens the way to the node of that path, and puts the cursor on it. */
    public void reveal(List<String> path) {
        clearFilter();
        shown = nodes;
        nodes.view().goTo(path);
    }

    /** The folder of the Files tab, if there is that tab. */
    public Optional<Path> folder() {
        return folder;
    }

    /** Makes that the folder of the Files tab, and shows it. */
    public void showFiles(Path root) {
        reveal(List.of());
        folder = Optional.of(root);
        files = new Browser<>(new FolderSource(root, shell.workers()));
        switchTab();
    }

    Database database() {
        return database;
    }

    TreeView<?> view() {
        return shown.view();
    }

    boolean hasFiles() {
        return files != null;
    }

    void switchTab() {
        if (files != null) {
            clearFilter();
            shown = shown == nodes ? files : nodes;
            if (shown == files) {
                files.refresh();
            }
        }
    }

    boolean isFiltered() {
        return typing || !filter.text().isEmpty();
    }

    void startFilter() {
        typing = true;
        filter.selectAll();
    }

    /** Gives the keys back to the tree, which stays filtered. */
    void keepFilter() {
        typing = false;
        if (filter.text().isBlank()) {
            filter.set("");
        }
    }

    /** Shows the whole tree again, opened as far as the entry at the cursor. */
    void clearFilter() {
        typing = false;
        filter.set("");
        shown.filter("", true);
    }

    @Override
    public String scope() {
        return typing ? FILTER_SCOPE : SCOPE;
    }

    /** A character without a command starts the filter. */
    @Override
    public void key(Input.Key key) {
        if (!typing && !key.text().isBlank()) {
            typing = true;
            filter.set(filter.text());
        }
        if (typing || (isFiltered() && key.name().equals("backspace"))) {
            typing = true;
            edit(key);
        }
    }

    @Override
    public boolean paste(String text) {
        if (typing) {
            edit(new Input.Paste(text.substring(0, Math.min(text.length(), LONGEST_FILTER))));
        }
        return typing;
    }

    private void edit(Input input) {
        filter.take(input);
        shown.filter(filter.text(), false);
    }

    @Override
    public void mouse(Input.Mouse mouse) {
        view().wheel(mouse);
        if (mouse.gesture() == Input.Gesture.RIGHT_PRESS && view().point(mouse)) {
            keepFilter();
            shell.commands().get(SCOPE + ".show_context_menu").runIfEnabled();
        } else if (mouse.gesture() == Input.Gesture.PRESS) {
            press(mouse);
        }
    }

    /** The second press of a double click takes back what the first did to the node, and inserts its name. */
    private void press(Input.Mouse mouse) {
        boolean second = mouse.clicks() == 2 && pressed.contains(mouse.x(), mouse.y());
        pressed = Rect.EMPTY;
        if ((shown == nodes ? filesTab : catalogTab).contains(mouse.x(), mouse.y())) {
            switchTab();
        } else if (filterRow.contains(mouse.x(), mouse.y())) {
            typing = true;
            filter.take(mouse);
        } else if (second || (mouse.clicks() == 1 && view().point(mouse))) {
            pressed = new Rect(mouse.x(), mouse.y(), 1, 1);
            keepFilter();
            view().toggle();
            if (second) {
                shell.commands().get(SCOPE + ".insert_name").runIfEnabled();
            }
        }
    }

    @Override
    public void draw(Canvas canvas, boolean focused) {
        Box box = new Box(canvas, focused);
        Role inSight = focused ? Role.TITLE_FOCUSED : files == null ? Role.TITLE : Role.TAB;
        catalogTab = box.title("Catalog", shown == nodes ? inSight : Role.TITLE);
        filesTab = files == null ? Rect.EMPTY : box.title("Files", shown == files ? inSight : Role.TITLE);
        Rect inside = box.inside().area();
        filterRow = isFiltered() ? inside.row(0).intersect(inside) : Rect.EMPTY;
        if (!filterRow.isEmpty()) {
            drawFilter(canvas.clip(filterRow), focused && typing);
        }
        List<Line> note = focused ? note(inside) : List.of();
        int top = inside.y() + filterRow.height();
        int bottom = inside.bottom() - note.size();
        view().draw(canvas.clip(new Rect(inside.x(), top, inside.width(), bottom - top)), box, focused);
        for (int i = 0; i < note.size(); i++) {
            note.get(i).draw(box.inside(), inside.x() + 1, bottom + i);
        }
        String status = status(focused);
        if (!status.isEmpty()) {
            box.status(Glyphs.fit(status, inside.width() - 4));
        }
    }

    private void drawFilter(Canvas row, boolean hasCursor) {
        Rect area = row.area();
        row.fill(area, Role.BAR);
        int x = row.text(area.x() + 1, area.y(), "/ ", Role.KEY);
        filter.drawBare(row.clip(new Rect(x, area.y(), area.right() - 1 - x, 1)), hasCursor);
    }

    /** The comment or the failure at the cursor, under a rule. */
    private List<Line> note(Rect inside) {
        Entry entry = view().entry();
        String text = entry == null ? view().failure() : entry.comment();
        int width = inside.width() - 2;
        if (text.isBlank() || inside.height() < 9 || width < 4) {
            return List.of();
        }
        int most = inside.height() / 4;
        List<String> rows = Glyphs.wrap(Glyphs.fit(text.strip(), width * (most + 1)), width);
        List<Line> lines = new ArrayList<>(List.of(Line.of("─".repeat(width), Role.FAINT)));
        for (int i = 0; i < Math.min(most, rows.size()); i++) {
            String row = i == most - 1 && rows.size() > most ? Glyphs.fit(rows.get(i) + "…", width) : rows.get(i);
            lines.add(Line.of(row, entry == null ? Role.ERROR : Role.COMMENT));
        }
        return lines;
    }

    private String status(boolean focused) {
        Entry entry = view().entry();
        if (!shown.found().isEmpty() && (typing || !focused)) {
            return shown.found();
        }
        return shown.isProvisional() ? "from the cache" : focused && entry != null ? entry.type() : "";
    }
}
