package dev.pintail.ide.app;

import dev.pintail.core.state.SavedQuery;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.help.HelpPage;
import dev.pintail.ide.keys.KeymapEditor;
import dev.pintail.ide.palette.CommandPalette;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Pane;
import dev.pintail.spi.CatalogNode;
import java.util.List;
import java.util.function.Consumer;

/** Adds the commands that tell of other commands, and the one that changes their keys. */
final class HelpWiring implements CommandPalette.Host {
    private final Parts parts;

    private HelpWiring(Parts parts) {
        this.parts = parts;
    }

    static void wire(Parts parts) {
        Shell shell = parts.shell;
        CommandRegistry commands = shell.commands();
        HelpWiring host = new HelpWiring(parts);
        commands.add(Command.of(
                        "help", "Show the keys", () -> shell.viewer().show(new HelpPage(commands, host.focusedScope())))
                .hinted("Help"));
        commands.add(Command.of(
                        CommandPalette.COMMAND,
                        "Find a command, a table or a saved query",
                        new CommandPalette(shell, host)::open)
                .hinted("Commands"));
        boolean keysOnly = shell.settings().keysOnly();
        KeymapEditor editor = new KeymapEditor(shell, keysOnly ? parts.loop::stop : () -> {});
        editor.register();
        if (keysOnly) {
            editor.open();
        }
        for (String note : shell.settings().notes()) {
            parts.station().results.addNotice("•", Role.WARNING, note);
        }
    }

    @Override
    public String focusedScope() {
        Desk desk = parts.desk;
        Pane pane = desk.focus.current();
        return pane == desk.editor
                ? Scopes.EDITOR
                : pane == desk.results ? Scopes.RESULTS : pane == desk.catalog ? Scopes.CATALOG : pane.scope();
    }

    @Override
    public void focus(String scope) {
        Desk desk = parts.desk;
        desk.focus.set(
                switch (scope) {
                    case Scopes.EDITOR -> desk.editor;
                    case Scopes.RESULTS -> desk.results;
                    case Scopes.CATALOG -> desk.catalog;
                    default -> desk.focus.current();
                });
    }

    @Override
    public void watchCatalog(Consumer<List<CatalogNode>> watcher) {
        parts.station().watchCatalog(watcher);
    }

    @Override
    public void reveal(CatalogNode relation) {
        focus(Scopes.CATALOG);
        parts.station().catalog.reveal(relation.path());
    }

    @Override
    public void savedQueries(Consumer<List<SavedQuery>> then) {
        parts.saved().queries(then);
    }

    @Override
    public void open(SavedQuery query) {
        parts.openTab(query.sql());
    }
}
