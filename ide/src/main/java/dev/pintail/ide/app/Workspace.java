package dev.pintail.ide.app;

import dev.pintail.core.Session;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.ide.completion.Completion;
import dev.pintail.ide.completion.Suggestions;
import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.dialog.SecretQuestion;
import dev.pintail.ide.editor.EditorCommands;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.help.HelpPage;
import dev.pintail.ide.help.HelpPage.Section;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.results.ResultsCommands;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.run.RunBar;
import dev.pintail.ide.run.Runner;
import dev.pintail.ide.status.Footer;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.view.Pane;
import dev.pintail.ide.viewer.Viewer;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.DatabaseException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The whole IDE: makes its parts and wires them together. It starts connecting at once. UI thread only. */
public final class Workspace implements Runner.Observer, AutoCloseable {
    static final String UNEXPECTED = "Unexpected error";
    /** How long closing waits for a statement or a connection attempt to end. */
    private static final long STOP_MILLIS = 3_000;

    final CommandRegistry commands = new CommandRegistry(DefaultKeymap.load());
    final Workers workers;
    final Desk desk;
    private final Overlays overlays = new Overlays();
    private final Viewer viewer = new Viewer(overlays);
    private final Dialog dialog = new Dialog(overlays);
    /** Completes when the workspace closes, which releases a worker that waits for the user. */
    private final CompletableFuture<Optional<String>> closed = new CompletableFuture<>();

    private final long limit;
    private final Database database;
    private final Notices notices;
    private final Runner runner;
    private final RunBar runBar;
    private final Footer footer;
    private final Suggestions suggestions;
    private final Completion completion;
    private final KeyRouter keys;
    /** Whether the user has done nothing since asking for the run, so that its rows may take the focus. */
    private boolean awaitingRows;

    /** The limit is the most rows fetched of each result, or -1 for all. */
    public Workspace(ConnectionPlan plan, String initialSql, long limit, EventLoop loop) {
        this.limit = limit;
        workers = new Workers(loop);
        database = new Database(plan, workers);
        database.connect(note -> loop.post(() -> showNote(note)), question -> askSecret(question, loop), loop::abort);
        notices = new Notices(loop);
        desk = new Desk(
                new EditorPane(initialSql, plan.dialect()), new ResultsPane(this::welcome), new CatalogPane(database));
        runner = new Runner(database, desk.editor, desk.results, notices, loop, this);
        runBar = new RunBar(runner, database, notices, commands);
        footer = new Footer(commands, plan.label());
        suggestions = new Suggestions(
                workers,
                database,
                plan,
                failure -> notices.show("Completion: " + Database.describe(failure), Role.WARNING));
        completion = new Completion(desk.editor, overlays, suggestions, this::handle);
        keys = new KeyRouter(commands, overlays, desk.focus);
        database.submit(Lane.QUERY, Session::dialect, desk.editor::highlightAs, loop::abort);
        registerGlobalCommands(loop);
        registerPaneCommands(new Clipboard(loop.display()::copy, notices));
        catalogMayHaveChanged();
    }

    private void registerGlobalCommands(EventLoop loop) {
        commands.add(Command.of("run_query", "Run the statement or the selection", () -> runner.run(limit)));
        commands.add(
                Command.of("cancel_query", "Cancel the run", runner::cancel).when(runner::isRunning));
        commands.add(focusing("focus_query_editor", "editor", desk.editor).hinted("Editor"));
        commands.add(focusing("focus_results_viewer", "results", desk.results).hinted("Results"));
        commands.add(focusing("focus_data_catalog", "catalog", desk.catalog).hinted("Catalog"));
        commands.add(Command.of("focus_next", "Go to the next pane", () -> desk.focus.step(1)));
        commands.add(Command.of("focus_previous", "Go to the previous pane", () -> desk.focus.step(-1)));
        commands.add(Command.of("refresh_catalog", "Refresh the catalog", () -> {
            catalogMayHaveChanged();
            notices.show("Refreshing the catalog", Role.MUTED);
        }));
        commands.add(Command.of("redraw", "Draw the screen again", loop.display()::invalidate));
        commands.add(Command.of("help", "Show these keys", this::showHelp).hinted("Help"));
        commands.add(Command.of("quit", "Quit", new Quitting(database, runner, dialog, loop::stop)::ask)
                .hinted("Quit"));
    }

    private void registerPaneCommands(Clipboard clipboard) {
        commands.add(commands.get("run_query").in(EditorPane.SCOPE));
        completion.register(commands);
        EditorCommands.register(desk.editor, clipboard, commands);
        new ResultsCommands(desk.results, viewer, clipboard).register(commands);
        desk.catalog.register(commands, clipboard, this::insert);
        viewer.register(commands, clipboard);
        dialog.register(commands);
        for (String scope : List.of(EditorPane.SCOPE, ResultsPane.SCOPE, CatalogPane.SCOPE)) {
            for (String id : List.of("focus_query_editor", "focus_results_viewer", "focus_data_catalog")) {
                commands.add(commands.get(id).in(scope));
            }
        }
    }

    private Command focusing(String id, String name, Pane pane) {
        return Command.of(id, "Go to the " + name, () -> desk.focus.set(pane)).when(() -> desk.focus.current() != pane);
    }

    public void handle(Input input) {
        if (completion.holds(input)) {
            return;
        }
        awaitingRows = false;
        if (input instanceof Input.Key key) {
            keys.route(key);
        } else if (input instanceof Input.Paste && overlays.top() == dialog) {
            dialog.take(input);
        } else if (input instanceof Input.Paste paste && !underDialog()) {
            insert(paste.text());
        } else if (input instanceof Input.Mouse mouse) {
            point(mouse);
        }
        completion.follow(input, desk.focus.current() == desk.editor && !underDialog());
    }

    private void point(Input.Mouse mouse) {
        if (!overlays.mouse(mouse)) {
            desk.mouse(mouse);
            if (mouse.gesture() == Input.Gesture.PRESS) {
                runBar.press(mouse);
            }
        }
        if (mouse.gesture() == Input.Gesture.PRESS) {
            footer.press(mouse);
        }
    }

    private boolean underDialog() {
        Overlay top = overlays.top();
        return top != null && top.modal();
    }

    private void insert(String text) {
        desk.focus.set(desk.editor);
        desk.editor.buffer().insert(text);
    }

    void draw(Canvas screen) {
        screen.fill(screen.area(), Role.SCREEN);
        Layout layout = desk.draw(screen);
        runBar.draw(
                screen.clip(layout.runBar()),
                limit,
                !desk.editor.buffer().selection().isEmpty());
        footer.draw(screen.clip(layout.footer()), keys.reachable());
        overlays.draw(screen);
    }

    @Override
    public void runStarted() {
        completion.close();
        awaitingRows = true;
    }

    @Override
    public void rowsShown() {
        if (awaitingRows) {
            desk.focus.set(desk.results);
        }
    }

    @Override
    public void catalogMayHaveChanged() {
        desk.catalog.refresh();
        suggestions.reload();
    }

    private Line welcome() {
        return Line.of(commands.spellKey("run_query"), Role.KEY).and(" runs the statement at the cursor", Role.MUTED);
    }

    private void showNote(String note) {
        desk.results.addNotice("•", Role.WARNING, note);
    }

    /** Called on a worker, which it holds until the user answers. */
    private Optional<String> askSecret(String question, EventLoop loop) {
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        loop.post(() -> {
            completion.close();
            dialog.ask(new SecretQuestion(question, answer::complete));
        });
        return answer.applyToEither(closed, secret -> secret).join();
    }

    private void showHelp() {
        List<Section> sections = List.of(
                new Section("Everywhere", Command.GLOBAL),
                new Section("Editor", EditorPane.SCOPE),
                new Section("Completion list", Completion.SCOPE),
                new Section("Results", ResultsPane.SCOPE),
                new Section("Catalog", CatalogPane.SCOPE));
        viewer.show("Keys", new HelpPage(commands, sections)::lines);
    }

    void showUnexpected(Throwable failure) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        completion.close();
        viewer.showText(
                UNEXPECTED,
                "This is a fault in Pintail. Your text is unharmed, and you can go on.\n\n"
                        + trace.toString().replace("\t", "  "));
    }

    /** Cancels a run and closes the database. If the database does not answer, it is left to the end of the process. */
    @Override
    public void close() throws DatabaseException {
        closed.complete(Optional.empty());
        runner.cancel();
        if (workers.stop(STOP_MILLIS)) {
            runner.close();
            database.close();
        }
    }
}
