package dev.pintail.ide.app;

import dev.pintail.ide.results.ResultsCommands;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.shell.Shell;
import java.util.function.Supplier;

/** Adds the commands of the grid and the viewer. */
final class ResultsWiring {
    private ResultsWiring() {}

    static void wire(Parts parts) {
        Shell shell = parts.shell;
        Supplier<ResultsPane> pane = () -> parts.station().results;
        new ResultsCommands(pane, shell).register();
        shell.viewer().register(shell.commands(), shell.clipboard());
        parts.onClose.add(() -> {
            shell.viewer().dismiss();
            parts.stations.values().forEach(station -> station.results.clear());
        });
    }
}
