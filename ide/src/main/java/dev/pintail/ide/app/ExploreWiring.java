package dev.pintail.ide.app;

import dev.pintail.ide.explore.ExploreCommands;

/** Adds the commands that sort, filter and search a result. */
final class ExploreWiring {
    private ExploreWiring() {}

    static void wire(Parts parts) {
        ExploreCommands commands =
                new ExploreCommands(parts.shell, () -> parts.station().results, () -> parts.station().runner);
        commands.register();
        parts.onGrid.add(commands::attachTo);
    }
}
