package dev.pintail.driverkit;

import java.util.function.Consumer;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;

/** A result of at most one batch, whose values are already on the heap. */
final class ReadyResult extends BatchReader {
    private final Consumer<VectorSchemaRoot> writer;
    private boolean written;

    ReadyResult(Resource owner, Schema schema, Consumer<VectorSchemaRoot> writer) {
        super(owner, schema);
        this.writer = writer;
    }

    @Override
    protected boolean fill(VectorSchemaRoot batch) {
        if (written) {
            return false;
        }
        written = true;
        batch.allocateNew();
        writer.accept(batch);
        return batch.getRowCount() > 0;
    }

    @Override
    protected void closeSource() {}
}
