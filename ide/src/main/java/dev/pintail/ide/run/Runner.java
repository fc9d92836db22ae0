package dev.pintail.ide.run;

import dev.pintail.core.run.RunOutcome;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.status.Notices;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.UiThread;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.RunSelection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Starts and cancels runs, one at a time, and takes their events to the panes. UI thread only. */
public final class Runner implements AutoCloseable {
    /** Hears how runs go. */
    public interface Observer {
        void runStarted();

        /** The first rows of the run are in sight. */
        void rowsShown();

        void catalogMayHaveChanged();
    }

    private final Database database;
    private final EditorPane editor;
    private final ResultsPane results;
    private final Notices notices;
    private final UiThread ui;
    private final Observer observer;
    /** The jobs whose stores may be open, the latest last. */
    private final List<QueryJob> jobs = new ArrayList<>();

    private @Nullable QueryJob running;
    private long runId;
    private long startedAt;
    private boolean rowsShown;

    public Runner(
            Database database,
            EditorPane editor,
            ResultsPane results,
            Notices notices,
            UiThread ui,
            Observer observer) {
        this.database = database;
        this.editor = editor;
        this.results = results;
        this.notices = notices;
        this.ui = ui;
        this.observer = observer;
    }

    /** Runs the selection or the statement at the cursor, fetching at most {@code limit} rows, or all for -1. */
    public void run(long limit) {
        if (running != null) {
            notices.show("One query runs at a time", Role.WARNING);
            return;
        }
        Document document = editor.buffer().document();
        Selection at = editor.buffer().selection();
        Dialect assumed = database.dialect();
        RunSelection selection = RunSelection.of(document.text(), at.anchor(), at.cursor(), assumed);
        if (selection.touched().isEmpty() && selection.selected().isEmpty()) {
            notices.show("There is no statement to run", Role.WARNING);
            return;
        }
        long id = ++runId;
        QueryJob job = new QueryJob(database, document, ui::nanoTime, event -> ui.post(() -> apply(id, event)));
        List<QueryJob> earlier = List.copyOf(jobs);
        jobs.add(job);
        running = job;
        startedAt = ui.nanoTime();
        rowsShown = false;
        results.clear();
        editor.clearErrorMark();
        notices.clear();
        observer.runStarted();
        database.submit(
                Lane.QUERY,
                session -> {
                    earlier.forEach(QueryJob::close);
                    RunSelection exact = session.dialect().equals(assumed)
                            ? selection
                            : RunSelection.of(document.text(), at.anchor(), at.cursor(), session.dialect());
                    return job.execute(session, exact, limit);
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

    public void cancel() {
        if (running != null) {
            running.cancel();
            if (!database.isConnected()) {
                ended(running, new RunOutcome(0, 0, true));
            }
        }
    }

    public boolean isRunning() {
        return running != null;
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
            if (mark != null) {
                editor.markError(running.document(), mark.start(), mark.end());
            }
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
    }

    /** Closes every result. Cancel, and stop the workers, first. */
    @Override
    public void close() {
        jobs.forEach(QueryJob::close);
    }
}
