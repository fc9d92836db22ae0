package dev.pintail.ide.app;

import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.theme.Role;

/** Adds the catalog's commands. */
final class CatalogWiring {
    private CatalogWiring() {}

    static void wire(Parts parts) {
        CommandRegistry commands = parts.shell.commands();
        commands.add(Command.of("refresh_catalog", "Refresh the catalog", () -> {
            parts.station().catalogMayHaveChanged();
            parts.shell.notices().show("Refreshing the catalog", Role.MUTED);
        }));
        CatalogPane.register(() -> parts.station().catalog, commands, parts.shell.clipboard(), parts::insert);
    }
}
