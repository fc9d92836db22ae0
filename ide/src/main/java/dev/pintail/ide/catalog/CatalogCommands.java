package dev.pintail.ide.catalog;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.tree.Entry;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The commands of whichever sidebar is in sight, of its menu and of its filter. */
public final class CatalogCommands {
    private static final String TREE = CatalogPane.SCOPE + ".";
    private static final String FILTER = CatalogPane.FILTER_SCOPE + ".";

    private final Supplier<CatalogPane> shown;
    private final Shell shell;
    private final Menus menus;

    public CatalogCommands(Supplier<CatalogPane> shown, Shell shell, Menus menus) {
        this.shown = shown;
        this.shell = shell;
        this.menus = menus;
    }

    public void register() {
        add(onEntry(TREE + "show_context_menu", "Show the node's menu", entry -> menus.show(shown.get(), entry))
                .hinted("Menu"));
        add(Command.of(TREE + "hide_context_menu", "Close the menu", () -> menu().ifPresent(Menu::dismiss))
                .when(() -> menu().isPresent())
                .hinted("Close"));
        add(onPane(
                TREE + "show_details",
                "Show the node's columns, keys and comment",
                pane -> pane.node().ifPresent(node -> menus.showDetails(pane.database(), node))));
        add(onPane(TREE + "filter", "Filter by name", CatalogPane::startFilter).hinted("Filter"));
        add(onEntry(TREE + "insert_name", "Insert the name in the editor", menus::insertName)
                .hinted("Insert"));
        add(onEntry(TREE + "copy_name", "Copy the name", menus::copyName));
        add(onPane(TREE + "clear_filter", "Clear the filter", CatalogPane::clearFilter)
                .when(() -> menu().isEmpty() && shown.get().isFiltered())
                .hinted("Clear"));
        add(Command.of(
                TREE + "select_cursor",
                "Open or close the node, or choose from the menu",
                () -> menu().ifPresentOrElse(
                                Menu::choose, () -> shown.get().view().toggle())));
        add(onPane(
                TREE + "toggle_node",
                "Open or close the node",
                pane -> pane.view().toggle()));
        add(onPane(
                TREE + "expand_node",
                "Open the node, or go into it",
                pane -> pane.view().expand()));
        add(onPane(
                TREE + "collapse_node",
                "Close the node, or go to its parent",
                pane -> pane.view().collapse()));
        for (String way : List.of("previous", "next")) {
            add(onPane(TREE + way + "_tab", "Switch between the catalog and the files", CatalogPane::switchTab)
                    .when(() -> menu().isEmpty() && shown.get().hasFiles()));
        }
        addMoves(TREE);
        addMove(TREE + "cursor_start", "Move to the top", Integer.MIN_VALUE, 0);
        addMove(TREE + "cursor_end", "Move to the bottom", Integer.MAX_VALUE, 0);
        add(onPane(FILTER + "accept", "Stop typing and keep the filter", CatalogPane::keepFilter)
                .hinted("Keep"));
        add(onPane(FILTER + "cancel", "Clear the filter", CatalogPane::clearFilter)
                .hinted("Clear"));
        add(onEntry(FILTER + "insert_name", "Insert the name in the editor", entry -> {
                    shown.get().clearFilter();
                    menus.insertName(entry);
                })
                .hinted("Insert"));
        add(onEntry(FILTER + "copy_name", "Copy the name", menus::copyName));
        addMoves(FILTER);
    }

    private void addMoves(String scope) {
        addMove(scope + "cursor_up", "Move up", -1, 0);
        addMove(scope + "cursor_down", "Move down", 1, 0);
        addMove(scope + "cursor_page_up", "Move a page up", 0, -1);
        addMove(scope + "cursor_page_down", "Move a page down", 0, 1);
    }

    private void addMove(String id, String title, long lines, int pages) {
        add(Command.of(
                id,
                title,
                () -> menu().ifPresentOrElse(
                                menu -> menu.move(lines, pages),
                                () -> shown.get().view().move(lines, pages))));
    }

    private void add(Command command) {
        shell.commands().add(command);
    }

    private Optional<Menu> menu() {
        return shell.overlays().top() instanceof Menu menu ? Optional.of(menu) : Optional.empty();
    }

    private Command onPane(String id, String title, Consumer<CatalogPane> work) {
        return Command.of(id, title, () -> work.accept(shown.get())).when(() -> menu().isEmpty());
    }

    private Command onEntry(String id, String title, Consumer<Entry> work) {
        return onPane(
                id, title, pane -> Optional.ofNullable(pane.view().entry()).ifPresent(work));
    }
}
