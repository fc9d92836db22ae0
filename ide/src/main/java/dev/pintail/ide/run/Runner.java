package dev.pintail.ide.run;

import dev.pintail.core.run.Finished;
import dev.pintail.core.run.RunOptions;
import dev.pintail.core.run.RunOutcome;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.store.Budget;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.UiThread;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Starts and cancels runs, one at a time, and takes their events to the panes. UI thread only. */
public final class Runner implements AutoCloseable {
    /** Hears how runs go. */
    public interface Observer {
        void runStarted();

        /** The first rows of the run are in sight. */
        void rowsShown();

        void catalogMayHaveChanged();

        void finished(Finished statement);
    }

    private final Database database;
    private final ResultsPane results;
    private final Budget budget;
    private final Notices notices;
    private final UiThread ui;
    private final Observer observer;
    /** The jobs whose stores may be open, the latest last. */
    private final List<QueryJob> jobs = new ArrayList<>();

    private @Nullable QueryJob running;
    private @Nullable EditorPane source;
    private long runId;
    private long startedAt;
    private boolean rowsShown;
    private boolean preparing;
    private @Nullable Runnable afterRun;

    public Runner(
            Database database, ResultsPane results, Budget budget, Notices notices, UiThread ui, Observer observer) {
        this.database = database;
        this.results = results;
        this.budget = budget;
        this.notices = notices;
        this.ui = ui;
        this.observer = observer;
    }

    /** Runs SQL that is in no tab, such as a catalog action's, and asks nothing first. */
    public void runText(String sql) {
        if (isFree()) {
            awaitRows();
            start(null, Document.of(sql), Splitter.split(sql, database.dialect()), RunOptions.limited(-1));
        }
    }

    /** Whether a run may start now. If not, it says why. */
    public boolean isFree() {
        if (isRunning()) {
            notices.show("One query runs at a time", Role.WARNING);
        }
        return !isRunning();
    }

    /** Tells the observer that the user has just asked for a run. */
    void awaitRows() {
        observer.runStarted();
    }

    /** Works out what to run. That waits for the connection, and can be cancelled like a run. */
    void prepare(Database.Job<Script> job, Consumer<Script> then) {
        if (!isFree()) {
            return;
        }
        long id = ++runId;
        preparing = true;
        startedAt = ui.nanoTime();
        awaitRows();
        database.submit(
                Lane.QUERY,
                job,
                script -> prepared(id, () -> then.accept(script)),
                failure -> prepared(id, () -> {
                    results.clear();
                    results.fail(Database.describe(failure), null);
                }));
    }

    private void prepared(long id, Runnable next) {
        if (id == runId && preparing) {
            preparing = false;
            next.run();
        }
    }

    /** Runs statements of the document, whose errors are marked in the editor if there is one. */
    void start(@Nullable EditorPane editor, Document document, List<Statement> statements, RunOptions options) {
        if (!isFree()) {
            return;
        }
        long id = ++runId;
        QueryJob job = new QueryJob(database, document, budget, ui::nanoTime, event -> ui.post(() -> apply(id, event)));
        List<QueryJob> earlier = List.copyOf(jobs);
        jobs.add(job);
        running = job;
        startedAt = ui.nanoTime();
        rowsShown = false;
        results.clear();
        source = editor;
        if (editor != null) {
            editor.clearErrorMark();
        }
        notices.clear();
        database.submit(
                Lane.QUERY,
                session -> {
                    earlier.forEach(QueryJob::close);
                    return job.execute(session, statements, options);
                },
                outcome -> {
                    jobs.removeAll(earlier);
                    ended(job, outcome);
                },
                failure -> {
                    results.fail(Database.describe(failure), null);
                    ended(job, new RunOutcome(0, 1, false));
                });
    }

    /** Cancels the run, and calls {@code next} once it has ended. */
    void cancelAndThen(Runnable next) {
        if (running == null) {
            next.run();
        } else {
            afterRun = next;
            cancel();
        }
    }

    public void cancel() {
        if (preparing) {
            preparing = false;
            notices.show("Cancelled", Role.WARNING);
        } else if (running != null) {
            running.cancel();
            if (!database.isConnected()) {
                ended(running, new RunOutcome(0, 0, true));
            }
        }
    }

    public Database database() {
        return database;
    }

    public boolean isRunning() {
        return preparing || running != null;
    }

    /** Whether a run that has a result in sight is still going on. */
    boolean isFetching() {
        return running != null && results.grid().isPresent();
    }

    /** Whether the run waits because its rows have no more room. */
    public boolean isPaused() {
        return running != null && running.isPaused() && !running.isCancelled();
    }

    public void resume() {
        if (running != null) {
            running.resume();
        }
    }

    boolean isCancelling() {
        return running != null && running.isCancelled();
    }

    long elapsedNanos() {
        return ui.nanoTime() - startedAt;
    }

    private void apply(long id, RunEvent event) {
        if (id != runId || running == null) {
            return;
        }
        if (event instanceof RunEvent.ResultOpened opened) {
            results.addResult(opened.columns(), opened.store());
        } else if (event instanceof RunEvent.RowsArrived && !rowsShown) {
            rowsShown = true;
            observer.rowsShown();
        } else if (event instanceof RunEvent.ResultFilled filled) {
            results.completeResult(filled.nanos());
        } else if (event instanceof RunEvent.Completed completed) {
            results.addNotice("✓", Role.SUCCESS, describe(completed));
        } else if (event instanceof RunEvent.Failed failed) {
            StatementFailure.Mark mark = failed.failure().mark();
            results.fail(failed.failure().message(), mark);
            if (mark != null && source != null) {
                source.markError(running.document(), mark.start(), mark.end());
            }
        } else if (event instanceof RunEvent.Ended ended) {
            observer.finished(ended.statement());
        } else if (event instanceof RunEvent.CancelRefused) {
            notices.show("This database cannot cancel a statement", Role.WARNING);
        }
    }

    private static String describe(RunEvent.Completed done) {
        String rows = done.affectedRows().isPresent()
                ? Quantities.count(done.affectedRows().getAsLong(), "row") + " · "
                : "";
        return done.verb() + " at line " + done.line() + " · " + rows + Quantities.duration(done.nanos());
    }

    private void ended(QueryJob job, RunOutcome outcome) {
        if (job != running) {
            return;
        }
        running = null;
        if (outcome.cancelled()) {
            String message = "Cancelled after " + Quantities.duration(elapsedNanos());
            results.cancel(message);
            if (results.showsRows()) {
                notices.show(message, Role.WARNING);
            }
        }
        results.finish(elapsedNanos());
        if (job.mayHaveChangedCatalog()) {
            observer.catalogMayHaveChanged();
        }
        Runnable next = afterRun;
        afterRun = null;
        if (next != null) {
            next.run();
        }
    }

    /** Closes every result. Cancel, and stop the workers, first. */
    @Override
    public void close() {
        jobs.forEach(QueryJob::close);
    }
}
