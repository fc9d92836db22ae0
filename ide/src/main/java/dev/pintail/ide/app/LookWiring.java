package dev.pintail.ide.app;

import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.view.Pane;
import java.util.List;

/** Adds the commands that move the focus and change how the IDE looks. */
final class LookWiring {
    private LookWiring() {}

    static void wire(Parts parts) {
        CommandRegistry commands = parts.shell.commands();
        Desk desk = parts.desk;
        for (Command command : List.of(
                focusing(desk, "focus_query_editor", "editor", desk.editor).hinted("Editor"),
                focusing(desk, "focus_results_viewer", "results", desk.results).hinted("Results"),
                focusing(desk, "focus_data_catalog", "catalog", desk.catalog).hinted("Catalog"))) {
            commands.add(command);
            for (String scope : List.of(EditorPane.SCOPE, ResultsPane.SCOPE, CatalogPane.SCOPE)) {
                commands.add(command.in(scope));
            }
        }
        commands.add(Command.of("focus_next", "Go to the next pane", () -> desk.focus.step(1)));
        commands.add(Command.of("focus_previous", "Go to the previous pane", () -> desk.focus.step(-1)));
        commands.add(Command.of("redraw", "Draw the screen again", parts.loop.display()::invalidate));
    }

    private static Command focusing(Desk desk, String id, String name, Pane pane) {
        return Command.of(id, "Go to the " + name, () -> desk.focus.set(pane)).when(() -> desk.focus.current() != pane);
    }
}
