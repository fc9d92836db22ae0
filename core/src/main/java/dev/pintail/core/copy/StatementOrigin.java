package dev.pintail.core.copy;

import dev.pintail.core.Session;
import dev.pintail.core.run.Run;
import dev.pintail.core.run.RunListener;
import dev.pintail.core.run.RunOptions;
import dev.pintail.core.run.RunOutcome;
import dev.pintail.core.run.StatementFailure;
import dev.pintail.data.RowStream;
import dev.pintail.data.store.ResultStore;
import dev.pintail.spi.Column;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.Statement;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** The result of a statement that is yet to run. */
final class StatementOrigin implements Origin {
    private final Run run;
    private final BufferAllocator allocator;
    private final long budget;
    private final boolean spools;
    private @Nullable DatabaseException failure;

    /** If it {@code spools}, the whole result is set aside first, so that the session is free while it is taken. */
    StatementOrigin(Session session, Statement statement, BufferAllocator allocator, long budget, boolean spools) {
        this.run = session.newRun(List.of(statement), RunOptions.limited(RowStream.NO_LIMIT));
        this.allocator = allocator;
        this.budget = budget;
        this.spools = spools;
    }

    @Override
    public boolean send(Receiver receiver) throws DatabaseException, IOException {
        if (!spools) {
            return run(receiver::take);
        }
        try (ResultStore spool = new ResultStore(allocator, budget)) {
            if (!run(rows -> spool.fill(rows, () -> {}))) {
                return false;
            }
            try (ArrowReader replay = spool.replay()) {
                receiver.take(replay);
            }
            return true;
        }
    }

    private interface Sink {
        void take(RowStream rows) throws IOException;
    }

    private boolean run(Sink sink) throws DatabaseException, IOException {
        RunOutcome outcome = run.execute(new RunListener() {
            @Override
            public void result(Statement statement, List<Column> columns, RowStream rows) throws IOException {
                sink.take(rows);
            }

            @Override
            public void completed(Statement statement, OptionalLong affectedRows) {
                failure = new DatabaseException(DatabaseException.Kind.USAGE, "the statement has no result to copy");
            }

            @Override
            public void failed(StatementFailure failed) {
                failure = failed.error();
            }
        });
        if (failure != null) {
            throw failure;
        }
        return !outcome.cancelled();
    }

    @Override
    public void stop() {
        run.cancel(() -> {});
    }
}
