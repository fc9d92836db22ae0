package dev.pintail.ide.app;

import dev.pintail.core.run.Finished;
import dev.pintail.ide.catalog.CatalogPane;
import dev.pintail.ide.completion.Suggestions;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.run.Runner;
import dev.pintail.ide.run.TransactionMode;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.CatalogNode;
import java.util.List;
import java.util.function.Consumer;

/** What each connection has for itself. The tab in sight decides which station the panes show. UI thread only. */
final class Station implements Runner.Observer {
    /** Hears the runs of every station. */
    interface Observer {
        void runStarted();

        void gridOpened(Grid grid);

        void rowsShown(Station station);

        void finished(Database database, Finished statement);
    }

    final Database database;
    final CatalogPane catalog;
    final ResultsPane results;
    final Runner runner;
    final TransactionMode transactions;
    final Suggestions suggestions;
    private final Observer observer;
    private Consumer<List<CatalogNode>> watcher = nodes -> {};
    private boolean awake;

    Station(Database database, Shell shell, Observer observer) {
        this.database = database;
        this.observer = observer;
        catalog = new CatalogPane(database, shell);
        results = new ResultsPane(
                shell,
                () -> Line.of(shell.commands().spellKey("run_query"), Role.KEY)
                        .and(" runs the statement at the cursor", Role.MUTED),
                observer::gridOpened);
        runner = new Runner(database, results, shell.budget(), shell.notices(), shell.ui(), this);
        transactions = new TransactionMode(runner, shell, this::catalogMayHaveChanged);
        suggestions = new Suggestions(shell.workers(), database, failure -> {
            // The results pane says why a connection failed, and a notice would cover that.
            if (!database.isRefused()) {
                shell.notices().show("Completion: " + Database.describe(failure), Role.WARNING);
            }
        });
        suggestions.onCatalog(nodes -> {
            catalog.know(nodes);
            watcher.accept(nodes);
        });
        catalogMayHaveChanged();
    }

    /** Returns whether this is the first call, after which the caller connects. */
    boolean wake() {
        boolean first = !awake;
        awake = true;
        return first;
    }

    /** Gives what is known of the catalog, now and whenever that changes, until another watcher is set. */
    void watchCatalog(Consumer<List<CatalogNode>> next) {
        watcher = next;
        next.accept(suggestions.nodes());
    }

    boolean isAwake() {
        return awake;
    }

    @Override
    public void runStarted() {
        observer.runStarted();
    }

    @Override
    public void rowsShown() {
        observer.rowsShown(this);
    }

    @Override
    public void catalogMayHaveChanged() {
        catalog.refresh();
        suggestions.reload();
    }

    @Override
    public void finished(Finished statement) {
        observer.finished(database, statement);
    }
}
