package dev.pintail.data.engine;

import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;

/** One pass over some columns of rows, for work that needs to know where in the store each row is. */
final class Scan {
    /** Sees one column of one batch, whose rows have these numbers in the store. */
    @FunctionalInterface
    interface Visitor {
        void visit(FieldVector column, DictionaryProvider dictionaries, long[] sourceRows) throws IOException;
    }

    private Scan() {}

    static void of(Rows rows, long from, long to, List<Integer> columns, Task task, Visitor visitor)
            throws IOException {
        task.enter(Task.Phase.READING);
        try (ArrowReader replay = rows.replay(from, to, columns, task)) {
            for (long first = from; replay.loadNextBatch(); ) {
                VectorSchemaRoot batch = replay.getVectorSchemaRoot();
                long[] numbers = rows.sourceRows(first, batch.getRowCount());
                for (FieldVector column : batch.getFieldVectors()) {
                    visitor.visit(column, replay, numbers);
                }
                first += numbers.length;
            }
        }
    }
}
