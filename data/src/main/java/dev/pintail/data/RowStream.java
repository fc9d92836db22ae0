package dev.pintail.data;

import dev.pintail.adbc.internal.stream.ForwardingReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.function.BooleanSupplier;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One result on its way to a sink: the source's batches, counted and cut at a limit. A batch is on loan until the next
 * one loads, and is never empty. Any thread may read, one at a time. Closing this leaves the source open.
 */
public final class RowStream extends ForwardingReader {
    public static final long NO_LIMIT = -1;

    private final long limit;
    private final BooleanSupplier cancelled;
    private volatile @Nullable IOException failure;
    private volatile long rowsRead;
    private volatile boolean truncated;
    private boolean ended;

    /** Reads at most {@code limit} rows, or all of them for {@link #NO_LIMIT}. */
    public RowStream(ArrowReader source, long limit, BufferAllocator allocator) {
        this(source, limit, allocator, () -> false);
    }

    /** A stream that fails at its next batch once {@code cancelled} is true. */
    public RowStream(ArrowReader source, long limit, BufferAllocator allocator, BooleanSupplier cancelled) {
        super(source, allocator);
        this.cancelled = cancelled;

        this.limit = limit < 0 ? Long.MAX_VALUE : limit;
    }

    /** The allocator from which a sink takes memory of its own. */
    public BufferAllocator allocator() {
        return allocator;
    }

    public Schema schema() throws IOException {
        return source.getVectorSchemaRoot().getSchema();
    }

    /** Rows handed out so far. */
    public long rowsRead() {
        return rowsRead;
    }

    /** Whether the source had a row beyond the limit. Final once {@link #loadNextBatch} has returned false. */
    public boolean truncated() {
        return truncated;
    }

    /** Declares that the source had itself been cut at a limit. */
    public void markTruncated() {
        truncated = true;
    }

    /** What the source or a cancel threw, which tells a failed query from a failed sink. */
    public @Nullable IOException failure() {
        return failure;
    }

    /** Fetches and drops the rows that have not been read. */
    public void drain() throws IOException {
        while (loadNextBatch()) {
            // Counted in rowsRead.
        }
    }

    private boolean fetch() throws IOException {
        IOException earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        try {
            if (cancelled.getAsBoolean()) {
                throw new InterruptedIOException("cancelled");
            }
            return source.loadNextBatch();
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        while (!ended && fetch()) {
            VectorSchemaRoot batch = source.getVectorSchemaRoot();
            long room = limit - rowsRead;
            if (batch.getRowCount() > room) {
                truncated = true;
                ended = true;
                batch.setRowCount((int) room);
            }
            if (batch.getRowCount() > 0) {
                rowsRead = Math.addExact(rowsRead, batch.getRowCount());
                return true;
            }
        }
        ended = true;
        return false;
    }
}
