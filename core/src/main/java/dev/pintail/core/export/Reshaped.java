package dev.pintail.core.export;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import dev.pintail.data.Recast;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;

/** Another reader with some of its columns converted. Closing this closes that reader. */
final class Reshaped extends BatchReader {
    private final ArrowReader source;
    private final List<Recast> columns;

    Reshaped(ArrowReader source, List<Recast> columns, BufferAllocator allocator) {
        super(new Schema(columns.stream().map(Recast::field).toList()), source, allocator);
        this.source = source;
        this.columns = columns;
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        if (!source.loadNextBatch()) {
            return false;
        }
        Recast.load(columns, source.getVectorSchemaRoot(), source, into, allocator);
        return true;
    }

    @Override
    public void close() throws IOException {
        try (source) {
            super.close();
        }
    }
}
