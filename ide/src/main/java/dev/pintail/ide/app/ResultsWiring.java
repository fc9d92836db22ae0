package dev.pintail.ide.app;

import static dev.pintail.ide.results.ResultsCommands.onCell;

import dev.pintail.ide.chart.ChartSheet;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.export.Exporter;
import dev.pintail.ide.profile.ProfileSheet;
import dev.pintail.ide.results.ResultsCommands;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.theme.Role;
import java.util.function.Supplier;

/** Adds the commands of the grid, the viewer, profiles, charts and export. */
final class ResultsWiring {
    private ResultsWiring() {}

    static void wire(Parts parts) {
        Shell shell = parts.shell;
        Supplier<ResultsPane> pane = () -> parts.station().results;
        new ResultsCommands(pane, shell).register();
        shell.viewer().register(shell.commands(), shell.clipboard());
        ChartSheet chart = new ChartSheet(shell, () -> parts.loop.display().depth() != ColorDepth.NONE);
        chart.register(shell.commands());
        Exporter exporter = new Exporter(shell, parts::plans);
        Runnable profile = () -> ProfileSheet.open(pane.get().grid().orElseThrow(), shell);
        Runnable draw = () -> chart.open(pane.get().grid().orElseThrow());
        Runnable export = () -> pane.get()
                .grid()
                .ifPresentOrElse(
                        exporter::open, () -> shell.notices().show("There is no result to export", Role.WARNING));
        CommandRegistry commands = shell.commands();
        commands.add(
                onCell(pane, "profile_column", "Profile the column", profile).hinted("Profile"));
        commands.add(onCell(pane, "chart", "Chart the selected columns", draw).hinted("Chart"));
        commands.add(Command.of("show_data_exporter", "Export the result to a file", export)
                .hinted("Export"));
        parts.onClose.add(() -> {
            exporter.cancel();
            shell.viewer().dismiss();
            parts.stations.values().forEach(station -> station.results.clear());
        });
    }
}
