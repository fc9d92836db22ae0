package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;

/** A store's batches as a stream again. */
final class Replay extends ArrowReader {
    private final ResultStore store;
    private final Batch current;
    private long nextRow;

    Replay(ResultStore store, Batch shape, BufferAllocator allocator) {
        super(allocator);
        this.store = store;
        this.current = Batch.emptyLike(shape.root().getSchema(), shape, allocator);
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        if (nextRow >= store.rowCount()) {
            return false;
        }
        nextRow += store.read(nextRow, (batch, index) -> {
            current.share(batch.root(), batch);
            return batch.rowCount();
        });
        return true;
    }

    @Override
    public VectorSchemaRoot getVectorSchemaRoot() {
        return current.root();
    }

    @Override
    public Map<Long, Dictionary> getDictionaryVectors() {
        Map<Long, Dictionary> all = new HashMap<>();
        current.getDictionaryIds().forEach(id -> all.put(id, current.lookup(id)));
        return all;
    }

    @Override
    public Dictionary lookup(long id) {
        return current.lookup(id);
    }

    @Override
    public Set<Long> getDictionaryIds() {
        return current.getDictionaryIds();
    }

    @Override
    public long bytesRead() {
        return 0;
    }

    @Override
    protected void closeReadSource() {
        current.close();
    }

    @Override
    protected Schema readSchema() {
        return current.root().getSchema();
    }
}
