package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.run.Launcher;
import dev.pintail.ide.run.LimitBox;
import dev.pintail.ide.run.ParameterForm;
import dev.pintail.ide.run.RunBar;
import dev.pintail.ide.shell.Shell;

/** Adds the commands that run and cancel statements and end transactions. */
final class RunWiring {
    private RunWiring() {}

    /** Returns the bar that shows them. */
    static RunBar wire(Parts parts) {
        Shell shell = parts.shell;
        CommandRegistry commands = shell.commands();
        LimitBox limit = new LimitBox(shell.settings().limit(), shell.overlays());
        Launcher launcher = new Launcher(shell, limit, new ParameterForm(shell.dialog(), parts::saved));
        Command run = Command.of(
                "run_query",
                "Run the statement or the selection",
                () -> launcher.run(parts.editors.current(), parts.station().runner));
        commands.add(run);
        commands.add(run.in(EditorPane.SCOPE));
        commands.add(Command.of(
                "run_buffer",
                "Run every statement of the tab",
                () -> launcher.runAll(parts.editors.current(), parts.station().runner)));
        commands.add(Command.of(
                        "cancel_query",
                        "Cancel the run",
                        () -> parts.station().runner.cancel())
                .when(() -> parts.station().runner.isRunning()));
        limit.register(commands, run.action());
        commands.add(Command.of(
                "toggle_transaction_mode",
                "Switch between auto-commit and manual",
                () -> parts.station().transactions.toggle()));
        commands.add(Command.of(
                "commit_transaction",
                "Commit the transaction",
                () -> parts.station().transactions.commit()));
        commands.add(Command.of(
                "rollback_transaction",
                "Roll the transaction back",
                () -> parts.station().transactions.rollback()));
        return new RunBar(limit, shell.notices(), commands);
    }
}
