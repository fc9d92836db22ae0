package dev.pintail.adbc.internal.stream;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Shows another reader's batches. A subclass decides how they load. Closing leaves that reader open. */
public abstract class ForwardingReader extends ArrowReader {
    protected final ArrowReader source;

    protected ForwardingReader(ArrowReader source, @Nullable BufferAllocator allocator) {
        super(allocator);
        this.source = source;
    }

    @Override
    public final VectorSchemaRoot getVectorSchemaRoot() throws IOException {
        return source.getVectorSchemaRoot();
    }

    @Override
    public final Map<Long, Dictionary> getDictionaryVectors() throws IOException {
        return source.getDictionaryVectors();
    }

    @Override
    public final Dictionary lookup(long id) {
        return source.lookup(id);
    }

    @Override
    public final Set<Long> getDictionaryIds() {
        return source.getDictionaryIds();
    }

    @Override
    public final long bytesRead() {
        return source.bytesRead();
    }

    @Override
    protected void closeReadSource() throws IOException {}

    @Override
    protected final Schema readSchema() throws IOException {
        return source.getVectorSchemaRoot().getSchema();
    }
}
