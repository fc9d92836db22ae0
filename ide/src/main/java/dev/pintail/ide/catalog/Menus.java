package dev.pintail.ide.catalog;

import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Choices.Choice;
import dev.pintail.ide.files.FileEntry;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.tree.Entry;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Dialect;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Fills the menu of a node or a file, and carries out what is chosen. UI thread only. */
public final class Menus {
    /** What the rest of the IDE does for a menu. */
    public interface Host {
        /** Puts text at the editor's cursor. */
        void insert(String text);

        /** Shows SQL in a new tab of that connection, without running it. */
        void open(String sql, Database database);

        /** Shows a file in a tab of the editor. */
        void edit(Path file);

        void run(String sql, Database database);

        /** What other features add to a node's menu. */
        List<MenuItem> extras(Database database, CatalogNode node);
    }

    private final Shell shell;
    private final Host host;

    public Menus(Shell shell, Host host) {
        this.shell = shell;
        this.host = host;
    }

    void insertName(Entry entry) {
        host.insert(entry.sqlName());
    }

    void copyName(Entry entry) {
        shell.clipboard().copy(entry.sqlName(), entry instanceof FileEntry ? "the path" : "the name");
    }

    void show(CatalogPane pane, Entry entry) {
        Menu menu = new Menu(shell.overlays(), entry.name(), () -> pane.view().cursorRow());
        String noun = entry instanceof FileEntry ? "path" : "name";
        menu.add(new MenuItem("Insert " + noun + " at cursor", () -> insertName(entry)));
        menu.add(new MenuItem("Copy " + noun, () -> copyName(entry)));
        if (entry instanceof NodeEntry node) {
            addForNode(menu, pane.database(), node.node());
        } else if (entry instanceof FileEntry file) {
            addForFile(menu, pane.database(), file);
        }
        shell.overlays().open(menu);
    }

    private void addForFile(Menu menu, Database database, FileEntry file) {
        if (file.holdsData() && database.dialect().has(Dialect.Feature.QUERIES_FILES)) {
            menu.add(new MenuItem(
                    "Preview data", () -> host.open("select *\nfrom " + file.sqlName() + "\nlimit 100", database)));
        } else if (file.holdsSql()) {
            menu.add(new MenuItem("Open in editor", () -> host.edit(file.file())));
        }
    }

    private void addForNode(Menu menu, Database database, CatalogNode node) {
        menu.add(new MenuItem("Details", () -> showDetails(database, node)));
        menu.setLoading(true);
        Consumer<List<CatalogAction>> fill = actions -> {
            menu.setLoading(false);
            actions.stream().filter(action -> !destroys(action)).forEach(action -> menu.add(item(database, action)));
            host.extras(database, node).forEach(menu::add);
            actions.stream().filter(Menus::destroys).forEach(action -> menu.addDangerous(item(database, action)));
        };
        database.submit(
                Lane.CATALOG, session -> session.askCatalog(catalog -> catalog.actions(node)), fill, failure -> {
                    fill.accept(List.of());
                    complain(failure);
                });
    }

    private static boolean destroys(CatalogAction action) {
        return action.confirmation().isPresent() || action.label().startsWith("Drop ");
    }

    private MenuItem item(Database database, CatalogAction action) {
        Runnable perform = () -> perform(database, action);
        return new MenuItem(
                action.label(),
                () -> action.confirmation()
                        .ifPresentOrElse(
                                question -> shell.dialog()
                                        .ask(new Choices(
                                                action.label(),
                                                question + "\n\nOn "
                                                        + database.destination().label(),
                                                List.of(new Choice("Yes", perform), new Choice("No", () -> {})))),
                                perform));
    }

    private void perform(Database database, CatalogAction action) {
        database.submit(
                Lane.CATALOG,
                session -> session.askCatalog(catalog -> action.sql()),
                sql -> {
                    switch (action.kind()) {
                        case INSERT -> host.insert(sql);
                        case OPEN -> host.open(sql, database);
                        case RUN -> host.run(sql, database);
                    }
                },
                this::complain);
    }

    void showDetails(Database database, CatalogNode node) {
        database.submit(
                Lane.CATALOG,
                session -> session.askCatalog(catalog -> Details.read(catalog, node)),
                details -> shell.viewer().show(node.name(), details::lines),
                this::complain);
    }

    private void complain(Throwable failure) {
        shell.viewer().showText("Catalog", Database.describe(failure));
    }
}
