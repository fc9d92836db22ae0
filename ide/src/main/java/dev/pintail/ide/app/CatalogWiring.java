package dev.pintail.ide.app;

import dev.pintail.ide.catalog.CatalogCommands;
import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.catalog.MenuItem;
import dev.pintail.ide.catalog.Menus;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.CatalogNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Adds the catalog's commands, and does for its menus what lies outside the catalog. */
record CatalogWiring(Parts parts) implements Menus.Host {
    static void wire(Parts parts) {
        parts.shell.commands().add(Command.of("refresh_catalog", "Refresh the catalog", () -> {
            parts.station().catalogMayHaveChanged();
            parts.shell.notices().show("Refreshing the catalog", Role.MUTED);
        }));
        parts.shell
                .commands()
                .add(Command.of("show_files", "Show a folder in the catalog's Files tab", () -> askFolder(parts)));
        new CatalogCommands(
                        () -> parts.station().catalog, parts.shell, new Menus(parts.shell, new CatalogWiring(parts)))
                .register();
    }

    private static void askFolder(Parts parts) {
        CatalogPane pane = parts.station().catalog;
        Field.File folder =
                new Field.File("Folder", pane.folder().map(Path::toString).orElse(""), parts.shell.workers());
        parts.shell
                .dialog()
                .ask(new Form("Show files", "Leave it empty for the working directory.", List.of(folder), () -> {
                            pane.showFiles(folder.path());
                            parts.desk.focus.set(parts.desk.catalog);
                        })
                        .checkedBy(() -> problemWith(folder)));
    }

    private static Optional<String> problemWith(Field.File folder) {
        try {
            folder.path();
            return Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.of("No folder can have that name");
        }
    }

    @Override
    public void insert(String text) {
        parts.insert(text);
    }

    @Override
    public void open(String sql, Database database) {
        if (parts.stations.containsKey(database)) {
            parts.editors.open(sql, database);
            parts.desk.focus.set(parts.desk.editor);
        }
    }

    @Override
    public void edit(Path file) {
        parts.files.open(file.toString());
        parts.desk.focus.set(parts.desk.editor);
    }

    @Override
    public void run(String sql, Database database) {
        Station station = parts.stations.get(database);
        if (station != null) {
            station.runner.runText(sql);
        }
    }

    @Override
    public List<MenuItem> extras(Database database, CatalogNode node) {
        return parts.catalogMenu.stream()
                .flatMap(source -> source.apply(database, node).stream())
                .toList();
    }
}
