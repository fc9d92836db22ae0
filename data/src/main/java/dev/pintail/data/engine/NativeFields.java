package dev.pintail.data.engine;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.text.UniqueNames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** The Arrow types that DuckDB takes as they are. */
final class NativeFields {
    private static final int MOST_DIGITS = 38;

    private NativeFields() {}

    /** The field with names that DuckDB accepts at every depth, or null if some part of it is no such type. */
    static @Nullable Field of(Field field, DictionaryProvider dictionaries) {
        if (!isNative(field)) {
            return null;
        }
        if (field.getDictionary() != null) {
            Field values = dictionaries
                    .lookup(field.getDictionary().getId())
                    .getVector()
                    .getField();
            return isNative(values) && values.getChildren().isEmpty() ? field : null;
        }
        List<String> names = names(field.getChildren());
        List<Field> children = new ArrayList<>();
        for (Field child : field.getChildren()) {
            Field accepted = of(child, dictionaries);
            if (accepted == null) {
                return null;
            }
            children.add(named(names.get(children.size()), accepted));
        }
        return new Field(field.getName(), field.getFieldType(), children);
    }

    /** Names that are not empty and differ in more than case. */
    static List<String> names(List<Field> fields) {
        List<String> names = new ArrayList<>();
        for (Field field : fields) {
            String name = field.getName();
            names.add(name == null || name.isEmpty() ? "column" + (names.size() + 1) : name.replace('\0', ' '));
        }
        return UniqueNames.of(names, true);
    }

    static Field named(String name, Field field) {
        return new Field(name, field.getFieldType(), field.getChildren());
    }

    /** Whether the field's own type is, whatever its children and its dictionary are. */
    static boolean isNative(Field field) {
        boolean known = switch (Extensions.nameOf(field)) {
            case "", "arrow.bool8", "arrow.uuid", "pintail.number" -> !ColumnValues.isNumberText(field);
            case "arrow.opaque" -> ColumnValues.isOpaque(field, "DuckDB");
            default -> false;
        };
        ArrowType type = field.getType();
        return known
                && switch (type.getTypeID()) {
                    case Bool, Int, Date, Time, Timestamp, Duration -> true;
                    case Interval -> ((ArrowType.Interval) type).getUnit() != IntervalUnit.DAY_TIME;
                    case Utf8, LargeUtf8, Binary, LargeBinary, FixedSizeBinary -> true;
                    case List, LargeList, FixedSizeList, Map -> true;
                    case Struct -> !field.getChildren().isEmpty();
                    case FloatingPoint ->
                        ((ArrowType.FloatingPoint) type).getPrecision() != FloatingPointPrecision.HALF;
                    case Decimal -> {
                        var decimal = (ArrowType.Decimal) type;
                        yield decimal.getBitWidth() == 128
                                && decimal.getPrecision() <= MOST_DIGITS
                                && decimal.getScale() >= 0
                                && decimal.getScale() <= decimal.getPrecision();
                    }
                    default -> false;
                };
    }
}
