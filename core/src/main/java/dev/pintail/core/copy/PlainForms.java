package dev.pintail.core.copy;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.text.ValueText;
import dev.pintail.driverkit.values.MixedTypes;
import java.util.Set;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** Columns in the types that every database takes. */
final class PlainForms {
    private PlainForms() {}

    /** Each value's text; JSON for what is nested, which unlike the printed form can always be parsed. */
    static CopyColumn asText(CopyColumn column) {
        boolean json =
                !column.field().getChildren().isEmpty() && !column.extension().equals(MixedTypes.VALUE);
        return column.as(
                ArrowType.Utf8.INSTANCE,
                (source, dictionaries, out) ->
                        ValueText.of(source, dictionaries).fill((VarCharVector) out, source.getValueCount(), json));
    }

    /** For a driver of which nothing is known, and which would take an extension type for the bytes that store it. */
    static CopyColumn forAnyDriver(CopyColumn column) {
        if (column.extension().equals("arrow.bool8")) {
            return column.as(ArrowType.Bool.INSTANCE, (source, dictionaries, out) -> {
                for (int row = 0; row < source.getValueCount(); row++) {
                    if (!source.isNull(row)) {
                        ((BitVector) out).setSafe(row, source.getDataBuffer().getByte(row) == 0 ? 0 : 1);
                    }
                }
            });
        }
        return isCommon(column.field()) ? column : asText(column);
    }

    private static boolean isCommon(Field field) {
        ArrowType type = field.getType();
        boolean plain = field.getDictionary() == null
                && Set.of("", "arrow.json", MixedTypes.NUMBER).contains(Extensions.nameOf(field));
        return plain
                && switch (type.getTypeID()) {
                    case Bool, Utf8, LargeUtf8, Binary, LargeBinary, Date, FloatingPoint -> true;
                    case Int -> ((ArrowType.Int) type).getIsSigned();
                    case Decimal -> ((ArrowType.Decimal) type).getBitWidth() == 128;
                    case Timestamp ->
                        ((ArrowType.Timestamp) type).getUnit() != org.apache.arrow.vector.types.TimeUnit.NANOSECOND;
                    default -> false;
                };
    }
}
