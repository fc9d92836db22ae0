package dev.pintail.ide.run;

import dev.pintail.core.Session;
import dev.pintail.core.run.Finished;
import dev.pintail.core.run.Run;
import dev.pintail.core.run.RunListener;
import dev.pintail.core.run.RunOptions;
import dev.pintail.core.run.RunOutcome;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.RowStream;
import dev.pintail.data.store.Budget;
import dev.pintail.data.store.ResultStore;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.Column;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Statement;
import dev.pintail.sql.Token;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One run on the query worker. It owns the stores of its results, and touches no state of the UI. */
final class QueryJob implements RunListener, AutoCloseable {
    /** First words of statements that leave the catalog as it is. */
    private static final Set<String> LEAVE_THE_CATALOG = Set.of(
            "select",
            "from",
            "with",
            "values",
            "table",
            "(",
            "show",
            "describe",
            "summarize",
            "pivot",
            "unpivot",
            "insert",
            "update",
            "delete");

    private final Database database;
    private final Document document;
    private final Budget budget;
    private final LongSupplier clock;
    private final Consumer<RunEvent> events;
    private final Queue<ResultStore> stores = new ConcurrentLinkedQueue<>();
    private volatile @Nullable Run run;
    private volatile boolean cancelled;
    private volatile boolean mayHaveChangedCatalog;
    private @Nullable Statement current;

    private long statementStart;
    private boolean announcedRows;
    private volatile @Nullable ResultStore filling;
    private boolean announcedPause;

    QueryJob(Database database, Document document, Budget budget, LongSupplier clock, Consumer<RunEvent> events) {
        this.database = database;
        this.document = document;
        this.budget = budget;
        this.clock = clock;
        this.events = events;
    }

    RunOutcome execute(Session session, List<Statement> statements, RunOptions options) throws IOException {

        Run started = session.newRun(statements, options);
        run = started;
        statementStart = clock.getAsLong();
        RunOutcome outcome = cancelled ? new RunOutcome(0, 0, true) : started.execute(this);
        end(Finished.Outcome.CANCELLED, OptionalLong.empty());
        return outcome;
    }

    @Override
    public void started(Statement statement) {
        current = statement;
    }

    /** Reports the statement that has begun, if there is one, and returns the time that it took. */
    private long end(Finished.Outcome outcome, OptionalLong rows) {
        long nanos = lap();
        if (current != null) {
            events.accept(new RunEvent.Ended(new Finished(current.text(), outcome, rows, nanos)));
            current = null;
        }
        return nanos;
    }

    /** Any thread may call, also before the run has begun. */
    void cancel() {
        cancelled = true;
        Run started = run;
        if (started != null) {
            started.cancel(() -> events.accept(new RunEvent.CancelRefused()));
        }
        stores.forEach(ResultStore::abandon);
    }

    /** Whether the result that is being fetched waits for {@link #resume}. Any thread may call both. */
    boolean isPaused() {
        ResultStore store = filling;
        return store != null && store.pause() != null;
    }

    void resume() {
        ResultStore store = filling;
        if (store != null) {
            store.resume();
        }
    }

    boolean isCancelled() {
        return cancelled;
    }

    /** The text that its statements come from. */
    Document document() {
        return document;
    }

    boolean mayHaveChangedCatalog() {
        return mayHaveChangedCatalog;
    }

    @Override
    public void result(Statement statement, List<Column> columns, RowStream rows) throws IOException {
        noteEffect(firstToken(statement).text(statement.script()));
        ResultStore store = new ResultStore(database.allocator(), budget);
        stores.add(store);
        filling = store;
        if (cancelled) {
            store.abandon();
        }
        events.accept(new RunEvent.ResultOpened(columns, store));
        announcedRows = false;
        store.fill(rows, this::announceProgress);
        events.accept(new RunEvent.ResultFilled(end(Finished.Outcome.RESULT, OptionalLong.of(store.rowCount()))));
    }

    private void announceProgress() {
        if (isPaused() != announcedPause) {
            announcedPause = !announcedPause;
            events.accept(new RunEvent.PauseChanged());
        }
        if (!announcedRows) {
            announcedRows = true;
            events.accept(new RunEvent.RowsArrived());
        }
    }

    @Override
    public void completed(Statement statement, OptionalLong affectedRows) {
        Token first = firstToken(statement);
        String verb = first.text(statement.script());
        // A SELECT without a result set has an INTO, which makes a table.
        mayHaveChangedCatalog |= verb.equalsIgnoreCase("select");
        noteEffect(verb);
        events.accept(new RunEvent.Completed(
                verb.toUpperCase(Locale.ROOT),
                document.lineOf(first.start()) + 1,
                affectedRows,
                end(Finished.Outcome.DONE, affectedRows)));
    }

    @Override
    public void failed(StatementFailure failure) {
        events.accept(new RunEvent.Failed(failure));
        end(Finished.Outcome.FAILED, OptionalLong.empty());
    }

    private void noteEffect(String verb) {
        if (!LEAVE_THE_CATALOG.contains(verb.toLowerCase(Locale.ROOT))) {
            mayHaveChangedCatalog = true;
        }
    }

    private Token firstToken(Statement statement) {
        Token token = new Lexer(statement.script(), statement.start(), database.dialect()).nextSignificant();
        return token == null ? new Token(Token.Kind.WORD, statement.start(), statement.start()) : token;
    }

    private long lap() {
        long start = statementStart;
        statementStart = clock.getAsLong();
        return statementStart - start;
    }

    /** Call it once the run has ended and nothing shows its results. */
    @Override
    public void close() {
        for (ResultStore store = stores.poll(); store != null; store = stores.poll()) {
            store.close();
        }
    }
}
