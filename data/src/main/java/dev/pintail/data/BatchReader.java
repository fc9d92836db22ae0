package dev.pintail.data;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;

/** A reader that keeps its rows and dictionaries in one {@link Batch}, which each load fills again. */
public abstract class BatchReader extends ArrowReader {
    private final Batch current;

    /** {@code dictionaries} shows which there will be. */
    protected BatchReader(Schema schema, DictionaryProvider dictionaries, BufferAllocator allocator) {
        super(allocator);
        current = Batch.emptyLike(schema, dictionaries, allocator);
    }

    /** Returns false at the end. */
    protected abstract boolean load(Batch into) throws IOException;

    @Override
    public final boolean loadNextBatch() throws IOException {
        return load(current);
    }

    @Override
    public final VectorSchemaRoot getVectorSchemaRoot() {
        return current.root();
    }

    @Override
    public final Map<Long, Dictionary> getDictionaryVectors() {
        Map<Long, Dictionary> all = new HashMap<>();
        current.getDictionaryIds().forEach(id -> all.put(id, current.lookup(id)));
        return all;
    }

    @Override
    public final Dictionary lookup(long id) {
        return current.lookup(id);
    }

    @Override
    public final Set<Long> getDictionaryIds() {
        return current.getDictionaryIds();
    }

    @Override
    public final long bytesRead() {
        return 0;
    }

    @Override
    protected final void closeReadSource() {
        current.close();
    }

    @Override
    protected final Schema readSchema() {
        return current.root().getSchema();
    }
}
