package dev.pintail.core.export;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** Another reader with some of its columns converted. Closing this closes that reader. */
final class Reshaped extends BatchReader {
    /** Fills a new vector of the column's field from one batch. */
    @FunctionalInterface
    interface Change {
        void fill(FieldVector source, FieldVector out);
    }

    /** Column {@code index} of the source. Without a change, its buffers are shared. */
    record Part(int index, Field field, @Nullable Change change) {}

    private final ArrowReader source;
    private final List<Part> parts;

    Reshaped(ArrowReader source, List<Part> parts, BufferAllocator allocator) {
        super(new Schema(parts.stream().map(Part::field).toList()), source, allocator);
        this.source = source;
        this.parts = parts;
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        if (!source.loadNextBatch()) {
            return false;
        }
        VectorSchemaRoot batch = source.getVectorSchemaRoot();
        List<FieldVector> vectors = new ArrayList<>();
        List<FieldVector> made = new ArrayList<>();
        try {
            for (Part part : parts) {
                FieldVector given = batch.getVector(part.index());
                if (part.change() == null) {
                    vectors.add(given);
                    continue;
                }
                FieldVector out = part.field().createVector(allocator);
                made.add(out);
                out.setInitialCapacity(batch.getRowCount());
                out.allocateNew();
                part.change().fill(given, out);
                out.setValueCount(batch.getRowCount());
                vectors.add(out);
            }
            List<Field> fields = vectors.stream().map(FieldVector::getField).toList();
            into.share(new VectorSchemaRoot(fields, vectors, batch.getRowCount()), source);
            return true;
        } finally {
            made.forEach(FieldVector::close);
        }
    }

    @Override
    public void close() throws IOException {
        try (source) {
            super.close();
        }
    }
}
