package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Utf8Buffer;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * The rows whose value in a column is, or is not, that of one row of the store. Null counts as a value. Numbers that
 * differ only in spelling are the same, and a number never is a text.
 *
 * @param words what the filter is called on screen
 */
public record ValueFilter(int column, long sourceRow, boolean same, String words) implements Filter {
    @Override
    public void choose(Rows rows, RowView.Sink sink, Task task) throws IOException {
        OrderKeys keys = new OrderKeys();
        byte[] wanted = rows.store().read(sourceRow, (batch, index) -> {
            Utf8Buffer key = keys.of(new ColumnValues(batch.root().getVector(column), batch), index);
            return Arrays.copyOf(key.array(), key.length());
        });
        Scan.of(rows, 0, rows.rowCount(), List.of(column), task, (vector, dictionaries, numbers) -> {
            ColumnValues values = new ColumnValues(vector, dictionaries);
            for (int row = 0; row < numbers.length; row++) {
                if (keys.of(values, row).tailEquals(0, wanted) == same) {
                    sink.add(numbers[row]);
                }
            }
        });
    }
}
