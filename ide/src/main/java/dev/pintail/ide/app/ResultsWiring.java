package dev.pintail.ide.app;

import dev.pintail.ide.results.ResultsCommands;

/** Adds the commands of the grid and the viewer. */
final class ResultsWiring {
    private ResultsWiring() {}

    static void wire(Parts parts) {
        new ResultsCommands(() -> parts.station().results, parts.shell.viewer(), parts.shell.clipboard())
                .register(parts.shell.commands());
        parts.shell.viewer().register(parts.shell.commands(), parts.shell.clipboard());
    }
}
