package dev.pintail.adbc.internal.cdriver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement.PartitionResult;
import org.jspecify.annotations.Nullable;

/** Incremental execution: each call gives the partitions that have become ready, and a call that gives none ends it. */
final class PartitionPoll implements Iterator<PartitionResult> {
    private static final String INCREMENTAL = "adbc.statement.exec.incremental";

    private final CStatement statement;
    private @Nullable PartitionResult ready;
    private boolean ended;

    PartitionPoll(CStatement statement) throws AdbcException {
        this.statement = statement;
        statement.set(INCREMENTAL, true);
        poll();
    }

    private void poll() throws AdbcException {
        PartitionResult result = statement.executePartitioned();
        if (result.getPartitionDescriptors().isEmpty()) {
            ended = true;
            statement.set(INCREMENTAL, false);
        } else {
            ready = result;
        }
    }

    @Override
    public boolean hasNext() {
        if (ready == null && !ended) {
            try {
                poll();
            } catch (AdbcException e) {
                throw new UncheckedIOException(e.getMessage(), new IOException(e.getMessage(), e));
            }
        }
        return ready != null;
    }

    @Override
    public PartitionResult next() {
        PartitionResult result = hasNext() ? ready : null;
        if (result == null) {
            throw new NoSuchElementException();
        }
        ready = null;
        return result;
    }
}
