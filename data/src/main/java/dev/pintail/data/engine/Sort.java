package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.ValueKind;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** Orders rows. Nulls come last in both directions, NaN is the largest number, and ties keep the result's own order. */
public final class Sort {
    /** A column to sort by. With {@code isEnum}, a dictionary gives the order of the values, and not only their text. */
    public record Key(int column, boolean descending, boolean isEnum) {}

    private Sort() {}

    /** Blocks. The caller may close the view. */
    public static RowView of(Rows rows, List<Key> keys, Task task) throws IOException {
        Rows unsorted = rows.unsorted();
        Map<Integer, Conversion> conversions = new LinkedHashMap<>();
        for (Key key : keys) {
            conversions.put(key.column(), forOrder(rows.schema().getFields().get(key.column()), key.isEnum()));
        }
        return RowView.ordered(unsorted, sink -> {
            try (Engine engine = new Engine(new Sandbox(rows.store(), task))) {
                engine.load(
                        unsorted,
                        List.copyOf(conversions.keySet()),
                        (column, vector, dictionaries) -> Objects.requireNonNull(conversions.get(column)),
                        unsorted,
                        task);
                StringJoiner order = new StringJoiner(", ", "ORDER BY ", "");
                for (Key key : keys) {
                    order.add(engine.column(key.column()).sql() + (key.descending() ? " DESC" : "") + " NULLS LAST");
                }
                engine.rowNumbers(order.add(Engine.ROW).toString(), sink);
            }
        });
    }

    /** Times go as the integers that they are, since DuckDB would drop nanoseconds from some. */
    static Conversion forOrder(Field field, boolean isEnum) {
        if (field.getDictionary() != null) {
            return isEnum ? as(field.getDictionary().getIndexType()) : new OrderKeys();
        } else if (!field.getChildren().isEmpty() || !NativeFields.isNative(field)) {
            return new OrderKeys();
        }
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Date -> as(new ArrowType.Int(((ArrowType.Date) type).getUnit() == DateUnit.DAY ? 32 : 64, true));
            case Time -> as(new ArrowType.Int(((ArrowType.Time) type).getBitWidth(), true));
            case Timestamp, Duration -> as(new ArrowType.Int(64, true));
            case Interval -> new OrderKeys();
            default -> new Conversion.Shared(field, ValueKind.OTHER);
        };
    }

    private static Conversion as(ArrowType.Int type) {
        return new Conversion.Shared(Field.nullable("count", type), ValueKind.INTEGER);
    }
}
