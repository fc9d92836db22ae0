package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** Where each batch of a result is: in memory, or in the spill file. One thread adds while any others read. */
final class Shelf implements AutoCloseable {
    /** Enough spilled batches stay open for a screen of sorted rows, each of which may lie in another one. */
    private static final int OPEN_BATCHES = 128;

    private static final long OPEN_BYTES = 32 << 20;

    /** A batch that is either {@code held} or {@code spilled}. */
    record Entry(long firstRow, int rowCount, @Nullable Batch held, SpillFile.@Nullable Extent spilled) {
        long endRow() {
            return firstRow + rowCount;
        }
    }

    private final Batch shape;
    private final BufferAllocator allocator;
    private final Budget budget;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<SpillFile.Extent, Batch> open = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable SpillFile file;
    private long openBytes;
    private volatile long rowCount;

    private boolean closed;

    /** Takes over {@code shape}, a batch without rows. */
    Shelf(Batch shape, BufferAllocator allocator, Budget budget) {
        this.shape = shape;
        this.allocator = allocator;
        this.budget = budget;
    }

    Batch shape() {
        return shape;
    }

    long rowCount() {
        return rowCount;
    }

    /** Keeps the batch's buffers in memory. The batch stays the caller's. */
    synchronized void hold(Batch batch) throws IOException {
        requireOpen();
        add(new Entry(rowCount, batch.rowCount(), share(batch), null));
    }

    /** Writes the batch to the file without holding up readers, and returns the bytes written. */
    long spill(Batch batch) throws IOException {
        SpillFile.Extent extent = file().append(batch);
        synchronized (this) {
            requireOpen();
            add(new Entry(rowCount, batch.rowCount(), null, extent));
        }
        return extent.size();
    }

    private synchronized void add(Entry entry) {
        entries.add(entry);

        rowCount = entry.endRow();
    }

    private synchronized SpillFile file() throws IOException {
        requireOpen();
        if (file == null) {
            file = new SpillFile(budget.newFile());
        }
        return file;
    }

    synchronized Entry entryOf(long row) throws IOException {
        requireOpen();
        Objects.checkIndex(row, rowCount);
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

    /** The entry's rows as a batch of the caller's own, which outlives this shelf. */
    Batch take(Entry entry) throws IOException {
        if (entry.spilled() != null) {
            return file().read(entry.spilled(), shape, allocator);
        }
        synchronized (this) {
            requireOpen();
            return share(Objects.requireNonNull(entry.held()));
        }
    }

    private Batch share(Batch batch) {
        Batch shared = Batch.emptyLike(shape.root().getSchema(), shape, allocator);
        shared.share(batch.root(), batch);
        return shared;
    }

    synchronized <T extends @Nullable Object> T read(long row, Rows.RowReader<T> reader) throws IOException {
        Entry entry = entryOf(row);
        Batch batch = entry.held() != null ? entry.held() : opened(Objects.requireNonNull(entry.spilled()));
        return reader.read(batch, (int) (row - entry.firstRow()));
    }

    private Batch opened(SpillFile.Extent extent) throws IOException {
        Batch batch = open.get(extent);
        if (batch == null) {
            Iterator<Map.Entry<SpillFile.Extent, Batch>> eldest =
                    open.entrySet().iterator();
            while (open.size() >= OPEN_BATCHES || (open.size() > 1 && openBytes > OPEN_BYTES)) {
                Map.Entry<SpillFile.Extent, Batch> dropped = eldest.next();
                openBytes -= dropped.getKey().size();
                dropped.getValue().close();
                eldest.remove();
            }
            batch = file().read(extent, shape, allocator);
            open.put(extent, batch);
            openBytes += extent.size();
        }
        return batch;
    }

    private void requireOpen() throws IOException {
        if (closed) {
            throw ResultStore.closedFailure();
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
        open.values().forEach(Batch::close);
        open.clear();
        shape.close();
        if (file != null) {
            file.close();
        }
    }
}
