package dev.pintail.ide.app;

import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.completion.Completion;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.help.HelpPage;
import dev.pintail.ide.help.HelpPage.Section;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.theme.Role;
import java.util.List;

/** Adds the commands that tell of other commands. */
final class HelpWiring {
    private HelpWiring() {}

    static void wire(Parts parts) {
        CommandRegistry commands = parts.shell.commands();
        for (String note : parts.shell.settings().notes()) {
            parts.station().results.addNotice("•", Role.WARNING, note);
        }
        List<Section> sections = List.of(
                new Section("Everywhere", Command.GLOBAL),
                new Section("Editor", EditorPane.SCOPE),
                new Section("Completion list", Completion.SCOPE),
                new Section("Results", ResultsPane.SCOPE),
                new Section("Catalog", CatalogPane.SCOPE));
        commands.add(Command.of(
                        "help",
                        "Show these keys",
                        () -> parts.shell.viewer().show("Keys", new HelpPage(commands, sections)::lines))
                .hinted("Help"));
    }
}
