package dev.pintail.ide.app;

import dev.pintail.core.run.Finished;
import dev.pintail.data.store.Budget;
import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.completion.Completion;
import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.run.RunBar;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.status.Footer;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Overlay;
import dev.pintail.ide.view.Overlays;
import dev.pintail.ide.viewer.Viewer;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.DatabaseException;

/** The whole IDE: makes its parts, draws them and takes input to them. It starts connecting at once. UI thread only. */
public final class Workspace implements AutoCloseable {
    /** How long closing waits for a statement or a connection attempt to end. */
    long stopMillis = 3_000;

    final Shell shell;
    final Editors editors;
    final Parts parts;
    private final Desk desk;
    private final RunBar runBar;
    private final Footer footer;
    private final Completion completion;
    private final KeyRouter keys;
    /** Whether the user has done nothing since asking for the run, so that its rows may take the focus. */
    private boolean awaitingRows;

    public Workspace(IdeOptions options, EventLoop loop) {
        Workers workers = new Workers(loop);
        Database database = new Database(options.destination(), workers);
        Overlays overlays = new Overlays();
        Notices notices = new Notices(loop);
        CommandRegistry commands = new CommandRegistry(options.settings().keymap());
        shell = new Shell(
                commands,
                overlays,
                new Dialog(overlays),
                new Viewer(overlays),
                notices,
                new Clipboard(loop.display()::copy, loop.display().environment(), workers, notices),
                workers,
                loop,
                new Budget(options.settings().memoryBudget(), options.settings().diskBudget()),
                options.settings());
        editors = new Editors(options.initialSql(), database);
        parts = new Parts(shell, editors, loop, new Runs());
        desk = parts.desk;
        parts.connections.connect(database, loop::abort);
        parts.connections.add(database).wake();
        footer = new Footer(commands, () -> editors.current().connection().destination());
        completion = new Completion(editors::current, overlays, () -> parts.station().suggestions, this::handle);
        keys = new KeyRouter(commands, overlays, desk.focus);
        runBar = RunWiring.wire(parts);
        completion.register(commands);
        EditorWiring.wire(parts);
        ResultsWiring.wire(parts);
        ExploreWiring.wire(parts);
        CatalogWiring.wire(parts);
        StateWiring.wire(parts);
        LookWiring.wire(parts);
        HelpWiring.wire(parts);
        shell.dialog().register(commands);
        ConnectWiring.wire(parts);
        CopyWiring.wire(parts);
    }

    public void handle(Input input) {
        if (completion.holds(input) || shell.clipboard().holds(() -> handle(input))) {
            return;
        }
        awaitingRows &= input instanceof Input.Mouse mouse && mouse.gesture() == Input.Gesture.RELEASE;
        if (input instanceof Input.Key key) {
            keys.route(key);
        } else if (input instanceof Input.Paste paste) {
            paste(paste.text());
        } else if (input instanceof Input.Mouse mouse) {
            point(mouse);
        }
        completion.follow(input, desk.focus.current() == desk.editor && editors.strip() == null && !underDialog());
    }

    private void paste(String text) {
        Overlay top = shell.overlays().top();
        if (top != null && top.modal()) {
            top.paste(text);
        } else if (!desk.focus.current().paste(text)) {
            parts.insert(text);
        }
    }

    private void point(Input.Mouse mouse) {
        if (!shell.overlays().mouse(mouse)) {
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
        Overlay top = shell.overlays().top();
        return top != null && top.modal();
    }

    void draw(Canvas screen) {
        screen.fill(screen.area(), Role.SCREEN);
        Station station = parts.station();
        parts.connections.wake(station);
        Layout layout = desk.draw(screen);
        runBar.draw(
                screen,
                layout.runBar(),
                station.runner,
                station.transactions,
                !editors.current().buffer().selection().isEmpty(),
                desk.focus.current() == desk.editor);
        footer.draw(screen.clip(layout.footer()), keys.reachable());
        shell.overlays().draw(screen);
    }

    private final class Runs implements Station.Observer {
        @Override
        public void runStarted() {
            completion.close();
            awaitingRows = true;
        }

        @Override
        public void gridOpened(Grid grid) {
            parts.onGrid.forEach(listener -> listener.accept(grid));
        }

        @Override
        public void rowsShown(Station station) {
            if (awaitingRows && station == parts.station()) {
                desk.focus.set(desk.results);
            }
        }

        @Override
        public void finished(Database database, Finished statement) {
            parts.onStatement.forEach(listener -> listener.accept(database, statement));
        }
    }

    public void showUnexpected(Throwable failure) {
        completion.close();
        parts.faults.show(failure);
    }

    /** Cancels the runs and closes the databases. One that does not answer is left to the end of the process. */
    @Override
    public void close() throws DatabaseException {
        parts.connections.stop();
        parts.onClose.forEach(Runnable::run);
        if (shell.workers().stop(stopMillis)) {
            parts.connections.close();
        }
    }
}
