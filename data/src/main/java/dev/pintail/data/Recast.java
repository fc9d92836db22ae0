package dev.pintail.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of one column of a batch.
 *
 * @param change null if the source's buffers are shared as they are
 */
public record Recast(Field field, @Nullable Change change) {
    /** Fills a new vector of the column's field from one batch of the source. */
    @FunctionalInterface
    public interface Change {
        void fill(FieldVector source, DictionaryProvider dictionaries, FieldVector out) throws IOException;
    }

    /** Loads {@code into} with the rows of {@code source}, for each column of which there is a recast. */
    public static void load(
            List<Recast> columns,
            VectorSchemaRoot source,
            DictionaryProvider dictionaries,
            Batch into,
            BufferAllocator allocator)
            throws IOException {
        List<FieldVector> vectors = new ArrayList<>(source.getFieldVectors());
        List<FieldVector> made = new ArrayList<>();
        int rows = source.getRowCount();
        try {
            for (int i = 0; i < vectors.size(); i++) {
                Change change = columns.get(i).change();
                if (change != null) {
                    FieldVector out = columns.get(i).field().createVector(allocator);
                    made.add(out);
                    out.setInitialCapacity(rows);
                    out.allocateNew();
                    change.fill(vectors.get(i), dictionaries, out);
                    out.setValueCount(rows);
                    vectors.set(i, out);
                }
            }
            into.share(
                    new VectorSchemaRoot(
                            vectors.stream().map(FieldVector::getField).toList(), vectors, rows),
                    dictionaries);
        } finally {
            made.forEach(FieldVector::close);
        }
    }
}
