package dev.pintail.flightsql.driver;

import java.io.IOException;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A result that the driver makes from values on the heap. */
final class OneBatch extends ArrowReader {
    private final Schema schema;
    private @Nullable Consumer<VectorSchemaRoot> writer;

    OneBatch(BufferAllocator allocator, Schema schema, Consumer<VectorSchemaRoot> writer) {
        super(allocator);
        this.schema = schema;
        this.writer = writer;
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        VectorSchemaRoot root = getVectorSchemaRoot();
        root.allocateNew();
        if (writer != null) {
            writer.accept(root);
            writer = null;
        }
        return root.getRowCount() > 0;
    }

    @Override
    public long bytesRead() {
        return 0;
    }

    @Override
    protected void closeReadSource() {}

    @Override
    protected Schema readSchema() {
        return schema;
    }
}
