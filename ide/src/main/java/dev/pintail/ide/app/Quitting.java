package dev.pintail.ide.app;

import dev.pintail.core.Session;
import dev.pintail.core.run.RunListener;
import dev.pintail.core.run.RunOptions;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.RowStream;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Choices.Choice;
import dev.pintail.ide.dialog.Dialog;
import dev.pintail.ide.run.Runner;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.spi.Column;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Ends the IDE, asking first what is to become of an open transaction. Closing the database rolls it back. */
record Quitting(Database database, Runner runner, Dialog dialog, Runnable stop) {
    private static final String TITLE = "Quit";

    /** A database that has given up a transaction may answer COMMIT by rolling back, but it refuses the query. */
    private static final String COMMIT = "select 1; commit";

    void ask() {
        if (!database.hasOpenTransaction()) {
            stop.run();
        } else if (runner.isRunning()) {
            offerRollback("A statement is running in an open transaction.");
        } else {
            dialog.ask(new Choices(
                    TITLE,
                    "A transaction is open. What is to become of its changes?",
                    List.of(new Choice("Commit", this::commit), new Choice("Roll back", stop), stay())));
        }
    }

    private void offerRollback(String reason) {
        dialog.ask(new Choices(TITLE, reason, List.of(new Choice("Roll back and quit", stop), stay())));
    }

    private static Choice stay() {
        return new Choice("Stay", () -> {});
    }

    private void commit() {
        Consumer<String> refused = words -> offerRollback("The commit failed: " + words);
        database.submit(
                Lane.QUERY,
                Quitting::commitNow,
                failure -> failure.ifPresentOrElse(refused, stop),
                failure -> refused.accept(Database.describe(failure)));
    }

    private static Optional<String> commitNow(Session session) throws IOException {
        List<String> failures = new ArrayList<>();
        session.newRun(Splitter.split(COMMIT, session.dialect()), RunOptions.limited(-1))
                .execute(new RunListener() {
                    @Override
                    public void result(Statement statement, List<Column> columns, RowStream rows) {}

                    @Override
                    public void failed(StatementFailure failure) {
                        failures.add(failure.message());
                    }
                });
        return failures.stream().findFirst();
    }
}
