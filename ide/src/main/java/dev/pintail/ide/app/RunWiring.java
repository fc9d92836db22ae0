package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.run.Launcher;

/** Adds the commands that run and cancel statements. */
final class RunWiring {
    private RunWiring() {}

    static void wire(Parts parts) {
        CommandRegistry commands = parts.shell.commands();
        Launcher launcher = new Launcher(parts.shell);
        commands.add(Command.of(
                "run_query",
                "Run the statement or the selection",
                () -> launcher.run(
                        parts.editors.current(),
                        parts.station().runner,
                        parts.shell.settings().limit())));
        commands.add(commands.get("run_query").in(EditorPane.SCOPE));
        commands.add(Command.of(
                        "cancel_query",
                        "Cancel the run",
                        () -> parts.station().runner.cancel())
                .when(() -> parts.station().runner.isRunning()));
    }
}
