package dev.pintail.core.run;

import dev.pintail.core.connect.Secrets;
import dev.pintail.data.RowStream;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Query;
import dev.pintail.sql.BoundStatement;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;

/** Statements that run once, in order, on one connection. */
public final class Run {
    private final Connection connection;
    private final Dialect dialect;
    private final Secrets secrets;
    private final BufferAllocator allocator;
    private final List<Statement> statements;
    private final RunOptions options;
    private final Cancellation cancellation;

    public Run(
            Connection connection,
            Dialect dialect,
            Secrets secrets,
            BufferAllocator allocator,
            List<Statement> statements,
            RunOptions options) {
        this.connection = connection;
        this.dialect = dialect;
        this.secrets = secrets;
        this.allocator = allocator;
        this.statements = List.copyOf(statements);
        this.options = options;
        this.cancellation = new Cancellation(connection);
    }

    /**
     * Runs the statements on this thread. Each result is read to its end, or to the limit, before the next starts.
     *
     * @throws IOException from the listener's sink
     */
    public RunOutcome execute(RunListener listener) throws IOException {
        int succeeded = 0;
        int failed = 0;
        cancellation.begin();
        try {
            for (Statement statement : statements) {
                if (cancellation.isRequested()) {
                    return new RunOutcome(succeeded, failed, true);
                }
                listener.started(statement);
                BoundStatement bound =
                        BoundStatement.of(statement.text(), options.parameters(), options.nulls(), dialect);
                try {
                    executeOne(statement, bound, listener);
                    succeeded++;
                } catch (DatabaseException e) {
                    if (cancellation.isRequested()) {
                        return new RunOutcome(succeeded, failed, true);
                    }
                    failed++;
                    DatabaseException placed = e.offset().isPresent()
                            ? e.withOffset(bound.typedOffset(e.offset().getAsInt()))
                            : e;
                    listener.failed(StatementFailure.of(statement, placed, secrets, dialect));
                    if (!options.continueOnError()) {
                        break;
                    }
                }
            }
            return new RunOutcome(succeeded, failed, false);
        } finally {
            cancellation.end();
        }
    }

    private void executeOne(Statement statement, BoundStatement bound, RunListener listener)
            throws DatabaseException, IOException {
        Query query = Query.of(bound.sql()).withParameters(bound.values()).withTextOnly(options.textOnly());
        long limit = options.limit();
        try (Cursor cursor =
                connection.execute(limit >= 0 && limit < Long.MAX_VALUE ? query.withRowLimit(limit + 1) : query)) {
            if (cursor.columns().isEmpty()) {
                listener.completed(statement, cursor.affectedRows());
                return;
            }
            RowStream rows = new RowStream(cursor.reader(), options.limit(), allocator, cancellation::isRequested);
            try {
                listener.result(statement, cursor.columns(), rows);
                rows.drain();
            } catch (IOException e) {
                boolean stopped = e instanceof InterruptedIOException && cancellation.isRequested();
                IOException fromSource = stopped ? e : rows.failure();
                if (fromSource == null) {
                    throw e;
                }
                throw cursor.explain(fromSource);
            }
        }
    }

    /**
     * Stops the statement in the database and skips the rest. Any thread may call, at any time, and it does not wait:
     * {@link #execute} returns once the database has stopped.
     *
     * @param unsupported called, on another thread, if the database cannot cancel; the run then ends with its statement
     */
    public void cancel(Runnable unsupported) {
        cancellation.request(unsupported);
    }
}
