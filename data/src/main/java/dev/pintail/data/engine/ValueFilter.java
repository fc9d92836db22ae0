package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Utf8Buffer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.vector.ipc.ArrowReader;

/**
 * The rows whose value in a column is, or is not, that of one row of the store. Null counts as a value. Numbers that
 * differ only in spelling are the same, and a number never is a text.
 */
public record ValueFilter(int column, long sourceRow, boolean same) implements Filter {
    @Override
    public void choose(Rows rows, RowView.Sink sink, Task task) throws IOException {
        Identity identity = new Identity();
        byte[] wanted = rows.store().read(sourceRow, (batch, index) -> {
            Utf8Buffer bytes = identity.of(new ColumnValues(batch.root().getVector(column), batch), index);
            return Arrays.copyOf(bytes.array(), bytes.length());
        });
        task.enter(Task.Phase.READING);
        try (ArrowReader replay = rows.replay(0, rows.rowCount(), List.of(column), task)) {
            for (long first = 0; replay.loadNextBatch(); ) {
                ColumnValues values =
                        new ColumnValues(replay.getVectorSchemaRoot().getVector(0), replay);
                long[] numbers =
                        rows.sourceRows(first, replay.getVectorSchemaRoot().getRowCount());
                for (int row = 0; row < numbers.length; row++) {
                    if (identity.of(values, row).tailEquals(0, wanted) == same) {
                        sink.add(numbers[row]);
                    }
                }
                first += numbers.length;
            }
        }
    }

    /** Bytes that are equal where values are: the text where that is enough, since it is quicker than a key. */
    private static final class Identity {
        private final OrderKeys keys = new OrderKeys();
        private final Utf8Buffer text = new Utf8Buffer();

        Utf8Buffer of(ColumnValues values, int row) {
            if (values.hasSeveralSpellings()) {
                return keys.of(values, row);
            }
            text.truncate(0);
            if (!values.texts().isNull(row)) {
                text.append('=');
                values.texts().append(row, text);
            }
            return text;
        }
    }
}
