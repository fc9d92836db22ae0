package dev.pintail.ide.palette;

import dev.pintail.core.state.SavedQuery;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.CatalogNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a command, a saved query or a table by a few letters of its name. UI thread only. */
public final class CommandPalette {
    /** What the palette lists, and does with a choice. */
    public interface Host {
        String focusedScope();

        void focus(String scope);

        /** Gives what is known of the catalog in sight, now and as more arrives. */
        void watchCatalog(Consumer<List<CatalogNode>> watcher);

        void reveal(CatalogNode relation);

        void savedQueries(Consumer<List<SavedQuery>> then);

        void open(SavedQuery query);
    }

    public static final String COMMAND = "command_palette";

    private static final Workers.Lane LANE = new Workers.Lane("palette");
    private static final int REMEMBERED = 5;

    private final Shell shell;
    private final Host host;

    /** The ids of the commands last chosen, the latest first. */
    private final List<String> recent = new ArrayList<>();

    public CommandPalette(Shell shell, Host host) {
        this.shell = shell;
        this.host = host;
    }

    /** The commands are there at once. Saved queries and tables follow them as they arrive. */
    public void open() {
        List<List<Item<Runnable>>> groups = new ArrayList<>(List.of(commands(), List.of(), List.of()));
        Picker<Runnable> picker =
                Picker.searching("Commands", "a command, a table or a saved query", groups.get(0), Runnable::run);
        BiConsumer<Integer, List<Item<Runnable>>> arrived = (group, items) -> {
            groups.set(group, items);
            picker.setItems(groups.stream().flatMap(List::stream).toList());
        };
        shell.dialog().ask(picker);
        host.savedQueries(
                queries -> arrived.accept(1, queries.stream().map(this::itemOf).toList()));
        host.watchCatalog(nodes -> {
            if (shell.dialog().isAsking(picker)) {
                listTables(nodes, tables -> arrived.accept(2, tables));
            }
        });
    }

    private void listTables(List<CatalogNode> nodes, Consumer<List<Item<Runnable>>> then) {
        shell.workers()
                .submit(
                        LANE,
                        () -> nodes.stream()
                                .filter(node -> node.kind() == CatalogNode.Kind.RELATION)
                                .map(this::itemOf)
                                .toList(),
                        then,
                        failure -> shell.notices().show("Tables: " + Database.describe(failure), Role.WARNING));
    }

    /** A pane's second name for a global command is left out. */
    private List<Item<Runnable>> commands() {
        CommandRegistry registry = shell.commands();
        Set<String> global =
                registry.in(Command.GLOBAL).stream().map(Command::id).collect(Collectors.toSet());
        return registry.all().stream()
                .filter(command ->
                        Scopes.MAIN.contains(command.scope()) && !command.id().equals(COMMAND))
                .filter(command -> command.scope().isEmpty()
                        || !global.contains(action(command))
                        || !registry.get(action(command)).title().equals(command.title()))
                .sorted(Comparator.comparingInt(this::rank))
                .map(this::itemOf)
                .toList();
    }

    private static String action(Command command) {
        return command.id().substring(command.id().indexOf('.') + 1);
    }

    /** Recent ones, then those of this pane and global ones, then other panes'. Moves and the like come last. */
    private int rank(Command command) {
        if (recent.contains(command.id())) {
            return recent.indexOf(command.id()) - REMEMBERED;
        }
        boolean small = Stream.of("cursor_", "select_", "scroll_", "delete_", "focus_", "vim_", "new_line")
                .anyMatch(action(command)::startsWith);
        int place = command.scope().isEmpty() ? 0 : command.scope().equals(host.focusedScope()) ? 1 : 2;
        return (small ? 6 : 0) + (command.enabled().getAsBoolean() ? 0 : 3) + place;
    }

    private Item<Runnable> itemOf(Command command) {
        List<String> keys = new ArrayList<>(shell.commands().keys(command.id()));
        if (command.scope().isEmpty()) {
            keys.addAll(shell.commands().keys(host.focusedScope() + "." + command.id()));
        }
        String place = command.scope().isEmpty() ? "" : Scopes.title(command.scope());
        String detail = keys.isEmpty() ? place : (place.isEmpty() ? "" : place + " · ") + Keymap.spell(keys.get(0));
        return new Item<>(
                command.title(), detail, place + " " + command.hint() + " " + action(command), () -> run(command));
    }

    private Item<Runnable> itemOf(SavedQuery query) {
        return new Item<>(query.name(), "saved query", "saved query", () -> host.open(query));
    }

    private Item<Runnable> itemOf(CatalogNode relation) {
        List<String> path = relation.path();
        String home = String.join(".", path.subList(0, path.size() - 1));
        String kind = relation.type().toLowerCase(Locale.ROOT).contains("view") ? "view" : "table";
        return new Item<>(
                relation.name(),
                home.isEmpty() ? kind : kind + " in " + home,
                kind + " " + String.join(".", path),
                () -> host.reveal(relation));
    }

    private void run(Command command) {
        String before = host.focusedScope();
        host.focus(command.scope());
        if (!command.enabled().getAsBoolean()) {
            host.focus(before);
            shell.notices().show("Not possible now: " + command.title(), Role.WARNING);
            return;
        }
        recent.remove(command.id());
        recent.add(0, command.id());
        recent.subList(Math.min(REMEMBERED, recent.size()), recent.size()).clear();
        command.action().run();
    }
}
