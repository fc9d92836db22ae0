package dev.pintail.ide.run;

import dev.pintail.core.Session;
import dev.pintail.core.run.RunListener;
import dev.pintail.core.run.RunOptions;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.RowStream;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.Column;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One connection's choice between committing each statement and waiting for the user. UI thread only. */
public final class TransactionMode {
    /** A database that has given up a transaction may answer COMMIT by rolling back, but it refuses the query. */
    private static final String COMMIT = "select 1; commit";

    private final Runner runner;
    private final Database database;
    private final Shell shell;
    private final Runnable onEnded;
    private boolean manual;
    /** The mode as the query worker has it, which is ahead of {@link #manual}. */
    private volatile boolean manualInSession;

    /** {@code onEnded} runs after a commit or a rollback, whether or not it went through. */
    public TransactionMode(Runner runner, Shell shell, Runnable onEnded) {
        this.runner = runner;
        this.database = runner.database();
        this.shell = shell;
        this.onEnded = onEnded;
    }

    public boolean isManual() {
        return manual;
    }

    public boolean isOpen() {
        return database.hasOpenTransaction();
    }

    /** Takes the mode of the connection that this one replaces, before any statement can run. */
    public void inherit(TransactionMode earlier) {
        if (earlier.manual) {
            manual = true;
            setManual(true);
        }
    }

    /** Changes the mode, asking first what is to become of an open transaction. */
    public void toggle() {
        if (!runner.isFree()) {
            return;
        }
        if (manual && isOpen()) {
            ask(
                    "Back to auto-commit",
                    () -> commit(() -> setManual(false), this::complain),
                    () -> rollback(() -> setManual(false)));
        } else {
            setManual(!manual);
        }
    }

    /** Asks what is to become of the open transaction. */
    public void ask(String title, Runnable commit, Runnable rollback) {
        shell.dialog()
                .ask(new Choices(
                        title,
                        "A transaction is open on " + database.destination().name()
                                + ". What is to become of its changes?",
                        List.of(
                                new Choices.Choice("Commit", commit),
                                new Choices.Choice("Roll back", rollback),
                                new Choices.Choice("Stay", () -> {}))));
    }

    private void setManual(boolean wanted) {
        database.submit(
                Workers.Lane.QUERY,
                session -> {
                    if (wanted) {
                        session.useManualTransactions();
                    } else if (session.hasOpenTransaction()) {
                        throw new IOException("a transaction is open: commit it or roll it back");
                    } else {
                        session.useAutoCommit();
                    }
                    manualInSession = wanted;
                    return wanted;
                },
                now -> manual = now,
                failure -> {
                    // A connection that failed says so itself, and its mode passes to the next attempt.
                    if (!database.isRefused()) {
                        manual = manualInSession;
                        report("The mode is unchanged", Database.describe(failure));
                    }
                });
    }

    public void commit() {
        if (canEnd()) {
            commit(() -> shell.notices().show("Committed", Role.SUCCESS), this::complain);
        }
    }

    public void rollback() {
        if (canEnd()) {
            rollback(() -> shell.notices().show("Rolled back", Role.SUCCESS));
        }
    }

    private boolean canEnd() {
        if (!isOpen()) {
            shell.notices().show("No transaction is open", Role.MUTED);
        }
        return isOpen() && runner.isFree();
    }

    public void commit(Runnable then, Consumer<String> refused) {
        end(true, then, refused);
    }

    private void rollback(Runnable then) {
        end(false, then, words -> report("The rollback failed", words));
    }

    private void complain(String words) {
        report("The commit failed", words);
    }

    private void report(String title, String words) {
        shell.dialog().tell(title, words);
    }

    private void end(boolean commit, Runnable then, Consumer<String> refused) {
        database.submit(
                Workers.Lane.QUERY,
                session -> endNow(session, commit),
                ended -> {
                    onEnded.run();
                    then.run();
                },
                failure -> {
                    onEnded.run();
                    refused.accept(Database.describe(failure));
                });
    }

    /** A transaction that was begun in SQL is ended in SQL. */
    private boolean endNow(Session session, boolean commit) throws DatabaseException, IOException {
        if (!manualInSession) {
            execute(session, commit ? COMMIT : "rollback");
        } else if (commit) {
            session.commit();
        } else {
            session.rollback();
        }
        return true;
    }

    private static void execute(Session session, String sql) throws DatabaseException, IOException {
        List<DatabaseException> failures = new ArrayList<>();
        session.newRun(Splitter.split(sql, session.dialect()), RunOptions.limited(-1))
                .execute(new RunListener() {
                    @Override
                    public void result(Statement statement, List<Column> columns, RowStream rows) {}

                    @Override
                    public void failed(StatementFailure failure) {
                        failures.add(failure.error());
                    }
                });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }
}
