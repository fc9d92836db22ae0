package dev.pintail.data.engine;

import dev.pintail.data.text.ValueKind;
import java.io.IOException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Field;

/** How one column of a result gets into DuckDB. */
interface Conversion {
    /** How what SQL sees compares with the column. */
    enum Likeness {
        SAME,
        /** Doubles, for numbers with more digits than those have. */
        ROUNDED,
        /** Text, for values that are something else. */
        SPELLED
    }

    /** What DuckDB is sent, under any name. */
    Field field();

    /** Replaces the contents of {@code target}, a vector of the {@link #field}. */
    void convert(FieldVector source, DictionaryProvider dictionaries, FieldVector target) throws IOException;

    /** The SQL that makes the column from what was sent. Final once every row is converted, as is the kind. */
    default String expression(String sent) {
        return sent;
    }

    ValueKind kind();

    default Likeness likeness() {
        return Likeness.SAME;
    }

    /** The column's own buffers, under a field with the same layout. */
    record Shared(Field field, ValueKind kind) implements Conversion {
        @Override
        public void convert(FieldVector source, DictionaryProvider dictionaries, FieldVector target) {
            try (ArrowRecordBatch buffers = new VectorUnloader(VectorSchemaRoot.of(source)).getRecordBatch()) {
                new VectorLoader(VectorSchemaRoot.of(target)).load(buffers);
            }
        }
    }
}
