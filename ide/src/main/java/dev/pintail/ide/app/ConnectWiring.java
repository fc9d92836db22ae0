package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.connect.ConnectionPicker;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import java.util.List;
import java.util.function.Consumer;

/** Adds the commands that open, change and close connections, and the one that quits. */
final class ConnectWiring {
    private ConnectWiring() {}

    static void wire(Parts parts) {
        CommandRegistry commands = parts.shell.commands();
        commands.add(Command.of(
                        "connect",
                        "Open a tab on another connection",
                        () -> choose(parts, "Connect", database -> openTab(parts, database)))
                .hinted("Connect"));
        commands.add(Command.of(
                "change_connection",
                "Move this tab to another connection",
                () -> choose(
                        parts,
                        "Move this tab to",
                        database -> parts.editors.current().moveTo(database))));
        commands.add(Command.of("reconnect", "Close this connection and open it again", () -> {
            Station station = parts.station();
            leave(parts, "Reconnect", List.of(station), () -> parts.connections.reconnect(station));
        }));
        commands.add(Command.of("disconnect", "Close this connection", () -> {
                    Station station = parts.station();
                    leave(parts, "Disconnect", List.of(station), () -> disconnect(parts, station));
                })
                .when(() -> parts.stations.size() > 1));
        commands.add(Command.of("quit", "Quit", () -> quit(parts)).hinted("Quit"));
    }

    private static void quit(Parts parts) {
        Runnable leave = () -> leave(parts, "Quit", List.copyOf(parts.stations.values()), parts.loop::stop);
        parts.files.whenSaved(() -> StateWiring.quit(parts, leave));
    }

    static ConnectionPicker picker(Parts parts) {
        return new ConnectionPicker(parts.shell, () -> List.copyOf(parts.stations.keySet()));
    }

    private static void choose(Parts parts, String title, Consumer<Database> then) {
        picker(parts)
                .ask(
                        title,
                        List.of(),
                        database -> parts.connections.use(database, then),
                        target -> parts.connections.open(target, then));
    }

    /** An empty tab is taken over. A tab that was just reconnected stays in sight. */
    private static void openTab(Parts parts, Database database) {
        EditorPane current = parts.editors.current();
        if (current.buffer().document().length() == 0) {
            current.moveTo(database);
        } else if (current.connection() != database) {
            parts.editors.open("", database);
        }
        parts.desk.focus.set(parts.desk.editor);
    }

    private static void disconnect(Parts parts, Station station) {
        parts.stations.keySet().stream()
                .filter(database -> database != station.database)
                .findFirst()
                .ifPresent(heir -> {
                    parts.connections.drop(station, heir, () -> {});
                    parts.shell
                            .notices()
                            .show(
                                    "Closed. Its tabs now use "
                                            + heir.destination().name(),
                                    Role.WARNING);
                });
    }

    private static void leave(Parts parts, String verb, List<Station> stations, Runnable then) {
        new Leaving(verb, parts.shell.dialog(), then).ask(stations);
    }
}
