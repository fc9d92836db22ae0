package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.state.HistoryScreen;
import dev.pintail.ide.state.KeptTabs;
import dev.pintail.ide.state.Saved;
import dev.pintail.ide.state.SavedQueries;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Saves and restores what outlives the process, and adds the commands of history and saved queries. */
final class StateWiring {
    private final Parts parts;
    private @Nullable SavedQueries queries;
    private @Nullable HistoryScreen history;

    private StateWiring(Parts parts) {
        this.parts = parts;
    }

    static void wire(Parts parts) {
        StateWiring wiring = new StateWiring(parts);
        wiring.addCommands(parts.shell.commands(), parts.shell.dialog());
        // Posted events run after the first frame, and before the first key.
        parts.loop.post(wiring::start);
    }

    private void start() {
        Saved saved = parts.saved();
        if (parts.shell.settings().writeHistory()) {
            parts.onStatement.add(saved::record);
        }
        if (parts.shell.settings().stateFolder().isPresent()) {
            KeptTabs tabs = new KeptTabs(parts.shell, parts.editors, saved);
            tabs.start(parts.connections::restore, parts::warn);
            parts.onClose.add(tabs::saveNow);
            saved.queries(forThePalette -> {});
        }
        parts.onClose.add(saved::close);
    }

    private void addCommands(CommandRegistry commands, Dialog dialog) {
        commands.add(Command.of(
                        "show_query_history",
                        "Search the history",
                        () -> history =
                                new HistoryScreen(dialog, parts.saved(), parts.station().database, parts::openTab))
                .hinted("History"));
        commands.add(
                Command.of(HistoryScreen.SCOPE + ".select_query", "Open the statement in a new tab", dialog::accept)
                        .hinted("Open"));
        commands.add(Command.of(
                        HistoryScreen.SCOPE + ".toggle_filters",
                        "Show all statements, or those of the next outcome",
                        () -> Objects.requireNonNull(history).nextFilter())
                .hinted("Outcome"));
        commands.add(Command.of(HistoryScreen.SCOPE + ".cancel", "Close the history", dialog::cancel)
                .hinted("Close"));
        commands.add(Command.of(
                "save_query",
                "Save the statement or the selection under a name",
                () -> queries().save(parts.editors.current())));
        commands.add(Command.of(
                "show_saved_queries",
                "Open a saved query",
                () -> queries().show(parts.station().database.dialect(), parts::openTab)));
        commands.add(Command.of(SavedQueries.SCOPE + ".select_query", "Open the query in a new tab", dialog::accept)
                .hinted("Open"));
        commands.add(Command.of(
                        SavedQueries.SCOPE + ".delete",
                        "Delete the query",
                        () -> queries().delete())
                .hinted("Delete"));
        commands.add(Command.of(SavedQueries.SCOPE + ".cancel", "Close the saved queries", dialog::cancel)
                .hinted("Close"));
    }

    private SavedQueries queries() {
        if (queries == null) {
            queries = new SavedQueries(parts.shell, parts.saved());
        }
        return queries;
    }

    /** Quits, after a question if that would lose text because the tabs are not being saved. */
    static void quit(Parts parts, Runnable quit) {
        if (parts.saved().losesTabs()
                && parts.editors.all().stream().anyMatch(tab -> !tab.isEmpty() && tab.isUnsaved())) {
            parts.shell
                    .dialog()
                    .ask(new Choices(
                            "Quit",
                            "The tabs are not being saved, so their text will be lost.",
                            List.of(new Choices.Choice("Quit anyway", quit), new Choices.Choice("Stay", () -> {}))));
        } else {
            quit.run();
        }
    }
}
