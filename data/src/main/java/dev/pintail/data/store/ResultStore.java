package dev.pintail.data.store;

import dev.pintail.data.Batch;
import dev.pintail.data.RowStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/**
 * The batches of one result: in memory up to a budget, and from there on in a private temporary file. One thread fills
 * it while others read the rows that have arrived.
 */
public final class ResultStore implements AutoCloseable {
    public static final long DEFAULT_MEMORY_BUDGET = 128L << 20;

    /** Batches read back from the file that stay loaded, so that a screen of rows does not read it again. */
    private static final int LOADED_BATCHES = 4;

    /** Looks at one row. The batch is on loan for the call. */
    @FunctionalInterface
    public interface RowReader<T extends @Nullable Object> {
        T read(Batch batch, int index) throws IOException;
    }

    /** A batch that is either {@code held} or at {@code fileOffset}. */
    private record Entry(long firstRow, @Nullable Batch held, long fileOffset) {}

    private final BufferAllocator allocator;
    private final long memoryBudget;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, Batch> loaded = new LinkedHashMap<>(8, 0.75f, true);
    private @Nullable Batch shape;
    private @Nullable SpillFile spill;
    private long heldBytes;
    private volatile long rowCount;
    private volatile boolean truncated;
    private boolean closed;

    /** The allocator must share a root with that of the rows, and outlive the store. */
    public ResultStore(BufferAllocator allocator, long memoryBudgetBytes) {
        this.allocator = allocator;
        this.memoryBudget = memoryBudgetBytes;
    }

    /**
     * Reads {@code rows} to their end, calling {@code progress} after each batch. After an exception the rows that
     * arrived stay readable. Closing the store meanwhile ends this with an exception.
     */
    public void fill(RowStream rows, Runnable progress) throws IOException {
        keepShape(rows);
        while (rows.loadNextBatch()) {
            append(rows);
            progress.run();
        }
        truncated = rows.truncated();
    }

    private synchronized void keepShape(RowStream rows) throws IOException {
        requireOpen();
        shape = Batch.emptyLike(rows.schema(), rows, allocator);
    }

    private synchronized void append(RowStream rows) throws IOException {
        requireOpen();
        Batch batch = Batch.retain(rows, allocator);
        int added = batch.rowCount();
        heldBytes += batch.bytes();
        if (heldBytes <= memoryBudget || entries.isEmpty()) {
            entries.add(new Entry(rowCount, batch, -1));
        } else {
            try (batch) {
                spill = spill == null ? SpillFile.create() : spill;
                entries.add(new Entry(rowCount, null, spill.append(batch)));
            }
        }
        rowCount = Math.addExact(rowCount, added);
    }

    /** How many rows have arrived. */
    public long rowCount() {
        return rowCount;
    }

    /** Whether the stream was cut at its limit. Known once {@link #fill} has returned. */
    public boolean truncated() {
        return truncated;
    }

    /** Applies {@code reader} to row {@code row}, counted from 0. */
    public synchronized <T extends @Nullable Object> T read(long row, RowReader<T> reader) throws IOException {
        requireOpen();
        if (row < 0 || row >= rowCount) {
            throw new IndexOutOfBoundsException("row " + row + " of " + rowCount);
        }
        Entry entry = entryOf(row);
        return reader.read(batchOf(entry), (int) (row - entry.firstRow()));
    }

    /** A reader over the rows from the first on, which the caller closes before the store. Call it after a fill. */
    public synchronized ArrowReader replay() throws IOException {
        requireOpen();
        return new Replay(this, requireShape(), allocator);
    }

    private Entry entryOf(long row) {
        int low = 0;
        int high = entries.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (entries.get(middle).firstRow() <= row) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return entries.get(low);
    }

    private Batch batchOf(Entry entry) throws IOException {
        Batch batch = entry.held() != null ? entry.held() : loaded.get(entry.fileOffset());
        if (batch != null) {
            return batch;
        }
        if (spill == null) {
            throw new IllegalStateException("a batch is neither held nor spilled");
        }
        if (loaded.size() == LOADED_BATCHES) {
            Iterator<Batch> eldest = loaded.values().iterator();
            eldest.next().close();
            eldest.remove();
        }
        batch = spill.read(entry.fileOffset(), requireShape(), allocator);
        loaded.put(entry.fileOffset(), batch);
        return batch;
    }

    private Batch requireShape() {
        if (shape == null) {
            throw new IllegalStateException("the store has not been filled");
        }
        return shape;
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw new IOException("the result has been closed");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        for (Entry entry : entries) {
            if (entry.held() != null) {
                entry.held().close();
            }
        }
        entries.clear();
        loaded.values().forEach(Batch::close);
        loaded.clear();
        if (shape != null) {
            shape.close();
        }
        if (spill != null) {
            spill.close();
        }
    }
}
