package dev.pintail.data.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.ExtensionTypeVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.RunEndEncodedVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.jspecify.annotations.Nullable;

/**
 * A column's buffers in Arrow's layout, on loan, as a {@link ColumnCopy} reads them.
 *
 * @param indirection for a dictionary's indexes, the index that a row gets in the merged dictionary; for runs, the run
 *     that a row is in. Absent where that is what the row holds, or the row's own number
 */
record Buffers(
        List<ArrowBuf> own,
        List<Buffers> children,
        @Nullable Indirection indirection) {
    @FunctionalInterface
    interface Indirection {
        int of(int row) throws IOException;
    }

    /** Without {@code merged}, a dictionary's indexes stay as they are. */
    static Buffers of(FieldVector column, DictionaryProvider values, @Nullable Dictionaries merged) throws IOException {
        FieldVector vector = storage(column);
        List<Buffers> children = new ArrayList<>();
        for (FieldVector child : vector.getChildrenFromFields()) {
            children.add(of(child, values, merged));
        }
        DictionaryEncoding encoding = vector.getField().getDictionary();
        Indirection indirection = null;
        if (encoding != null && merged != null) {
            Indirection translation = merged.translation(encoding, values);
            indirection = row -> translation.of((int) ((BaseIntVector) vector).getValueAsLong(row));
        } else if (vector instanceof RunEndEncodedVector runs) {
            indirection = runs::getPhysicalIndex;
        }
        return new Buffers(vector.getFieldBuffers(), children, indirection);
    }

    static FieldVector storage(FieldVector vector) {
        return vector instanceof ExtensionTypeVector<?> extension ? extension.getUnderlyingVector() : vector;
    }
}
