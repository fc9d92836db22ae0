package dev.pintail.ide.app;

import dev.pintail.ide.chart.ChartSheet;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.export.Exporter;
import dev.pintail.ide.profile.ProfileSheet;
import dev.pintail.ide.results.ResultsCommands;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.theme.Role;
import java.util.function.Supplier;

/** Adds the commands of the grid and the viewer. */
final class ResultsWiring {
    private ResultsWiring() {}

    static void wire(Parts parts) {
        Shell shell = parts.shell;
        Supplier<ResultsPane> pane = () -> parts.station().results;
        new ResultsCommands(pane, shell).register();
        shell.viewer().register(shell.commands(), shell.clipboard());
        ChartSheet chart = new ChartSheet(shell, () -> parts.loop.display().depth() != ColorDepth.NONE);
        chart.register(shell.commands());
        Exporter exporter = new Exporter(
                shell,
                () -> parts.stations.keySet().stream()
                        .map(database -> database.destination().plan())
                        .toList());
        shell.commands()
                .add(Command.of(
                                ResultsPane.SCOPE + ".profile_column",
                                "Profile the column",
                                () -> ProfileSheet.open(pane.get().grid().orElseThrow(), shell))
                        .when(() -> pane.get().showsRows())
                        .hinted("Profile"));
        shell.commands()
                .add(Command.of(
                                ResultsPane.SCOPE + ".chart",
                                "Chart the selected columns",
                                () -> chart.open(pane.get().grid().orElseThrow()))
                        .when(() -> pane.get().showsRows())
                        .hinted("Chart"));
        shell.commands()
                .add(Command.of(
                                "show_data_exporter",
                                "Export the result to a file",
                                () -> pane.get()
                                        .grid()
                                        .ifPresentOrElse(
                                                exporter::open,
                                                () -> shell.notices()
                                                        .show("There is no result to export", Role.WARNING)))
                        .hinted("Export"));
        parts.onClose.add(() -> {
            exporter.cancel();
            shell.viewer().dismiss();
            parts.stations.values().forEach(station -> station.results.clear());
        });
    }
}
