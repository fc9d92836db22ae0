package dev.pintail.ide.app;

import dev.pintail.core.run.Finished;
import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.debug.Facts;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.plan.Plans;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.run.ParameterForm;
import dev.pintail.ide.terminal.Display;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.view.Screen;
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
        commands.add(Command.of("focus_next", "Go to the next pane", () -> desk.step(1)));
        commands.add(Command.of("focus_previous", "Go to the previous pane", () -> desk.step(-1)));
        commands.add(Command.of("redraw", "Draw the screen again", parts.loop.display()::invalidate));
        wireLayout(parts);
        wirePlans(parts);
        ThemeChoice theme = new ThemeChoice(parts.shell, parts.loop);
        commands.add(Command.of("change_theme", "Choose a theme", theme::ask));
        parts.loop.onFault(parts.faults::log);
        commands.add(Command.of(
                "show_debug_info",
                "Show facts for a bug report",
                () -> new Facts(
                                parts.shell,
                                parts.faults,
                                parts.stations.keySet(),
                                describe(parts.loop.display()),
                                theme.name())
                        .show()));
    }

    private static void wireLayout(Parts parts) {
        CommandRegistry commands = parts.shell.commands();
        Desk desk = parts.desk;
        commands.add(Command.of("toggle_sidebar", "Show or hide the catalog", desk::toggleSidebar));
        commands.add(Command.of("toggle_full_screen", "Fill the screen with this pane, or stop that", () -> {
            desk.setFullScreen(!desk.isFullScreen());
            if (desk.isFullScreen()) {
                parts.shell
                        .notices()
                        .show(commands.spellKey("toggle_full_screen") + " brings the other panes back", Role.MUTED);
            } else {
                parts.shell.notices().clear();
            }
        }));
        commands.add(Command.of("narrow_sidebar", "Narrow the catalog", () -> desk.widenSidebar(-2)));
        commands.add(Command.of("widen_sidebar", "Widen the catalog", () -> desk.widenSidebar(2)));
        commands.add(Command.of("shrink_editor", "Give the results more rows", () -> desk.heightenEditor(-1)));
        commands.add(Command.of("grow_editor", "Give the editor more rows", () -> desk.heightenEditor(1)));
        commands.add(Command.of("reset_layout", "Put the panes back as they were at the start", desk::reset));
        // How a statement went must not stay out of sight.
        parts.onStatement.add((database, statement) -> desk.setFullScreen(desk.isFullScreen()
                && (desk.focus.current() == desk.results || statement.outcome() == Finished.Outcome.RESULT)));
    }

    private static void wirePlans(Parts parts) {
        Plans plans = new Plans(parts.shell, new ParameterForm(parts.shell.dialog(), parts::saved));
        plans.register(parts.editors::current, () -> parts.station().runner);
        parts.onClose.add(plans::cancel);
    }

    private static String describe(Display display) {
        Screen screen = display.newScreen();
        return screen.width() + "x" + screen.height() + ", "
                + switch (display.depth()) {
                    case NONE -> "no colour";
                    case INDEXED -> "256 colours";
                    case TRUE_COLOR -> "true colour";
                };
    }

    private static Command focusing(Desk desk, String id, String name, Pane pane) {
        return Command.of(id, "Go to the " + name, () -> desk.focus.set(pane)).when(() -> desk.focus.current() != pane);
    }
}
