package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.ValueKind;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** Orders rows. Nulls come last in both directions, NaN is the largest number, and ties keep the result's own order. */
public final class Sort {
    public record Key(int column, boolean descending) {}

    private Sort() {}

    /** Blocks. The rows must not grow meanwhile, and the caller may close the view. */
    public static RowView of(Rows rows, List<Key> keys, Task task) throws IOException {
        Rows unsorted = rows.unsorted();
        return RowView.ordered(unsorted, sink -> {
            try (Engine engine = new Engine(new Sandbox(rows.store(), task))) {
                engine.load(unsorted, keys.stream().map(Key::column).toList(), Sort::forOrder, unsorted, task);
                StringJoiner order = new StringJoiner(", ", "ORDER BY ", "");
                for (Key key : keys) {
                    order.add(engine.column(key.column()).sql() + (key.descending() ? " DESC" : "") + " NULLS LAST");
                }
                engine.rowNumbers(order.add(Engine.ROW).toString(), sink);
            }
        });
    }

    /** Times go as the integers that they are, since DuckDB would drop nanoseconds from some. */
    static Conversion forOrder(FieldVector column, DictionaryProvider dictionaries) {
        Field accepted = NativeFields.of(column.getField(), dictionaries);
        if (accepted == null) {
            return new OrderKeys();
        }
        return switch (accepted.getType().getTypeID()) {
            case Date, Time, Timestamp, Duration -> {
                int bits = Byte.SIZE * ((BaseFixedWidthVector) column).getTypeWidth();
                yield new Conversion.Shared(Field.nullable("time", new ArrowType.Int(bits, true)), ValueKind.INTEGER);
            }
            default -> Engine.forSql(column, dictionaries);
        };
    }
}
