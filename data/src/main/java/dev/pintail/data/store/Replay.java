package dev.pintail.data.store;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import java.io.IOException;
import org.apache.arrow.memory.BufferAllocator;

/** A store's batches as a stream again. */
final class Replay extends BatchReader {
    private final ResultStore store;
    private long nextRow;

    Replay(ResultStore store, Batch shape, BufferAllocator allocator) {
        super(shape.root().getSchema(), shape, allocator);
        this.store = store;
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        if (nextRow >= store.rowCount()) {
            return false;
        }
        nextRow += store.read(nextRow, (batch, index) -> {
            into.share(batch.root(), batch);
            return batch.rowCount();
        });
        return true;
    }
}
