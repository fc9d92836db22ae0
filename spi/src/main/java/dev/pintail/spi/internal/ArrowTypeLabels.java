package dev.pintail.spi.internal;

import dev.pintail.adbc.internal.cdata.Extensions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The short labels of Arrow types. */
public final class ArrowTypeLabels {
    private ArrowTypeLabels() {}

    public static String of(Field field) {
        if (field.getDictionary() != null) {
            return "s";
        }
        return switch (Extensions.nameOf(field)) {
            case "arrow.bool8" -> "t/f";
            case "arrow.uuid" -> "uid";
            case "arrow.json" -> "{j}";
            case "arrow.parquet.variant" -> "{v}";
            case "geoarrow.wkb" -> "geo";
            case "arrow.opaque" -> ofOpaque(Extensions.parametersOf(field));
            default -> ofStorage(field);
        };
    }

    /** A type that Arrow lacks is known by the name that the database gave it. */
    private static String ofOpaque(String json) {
        Matcher name = Pattern.compile("\"type_name\"\\s*:\\s*\"([^\"]*)").matcher(json);
        return name.find() ? SqlTypeLabels.ofColumn(name.group(1)) : "?";
    }

    private static String ofStorage(Field field) {
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Null -> "\\n";
            case Bool -> "t/f";
            case Int -> {
                ArrowType.Int integer = (ArrowType.Int) type;
                yield (integer.getIsSigned() ? "" : "u") + (integer.getBitWidth() > Integer.SIZE ? "##" : "#");
            }
            case FloatingPoint, Decimal -> "#.#";
            case Utf8, LargeUtf8, Utf8View -> "s";
            case Binary, LargeBinary, BinaryView, FixedSizeBinary -> "0b";
            case Date -> "d";
            case Time -> "t";
            case Timestamp -> ((ArrowType.Timestamp) type).getTimezone() == null ? "ts" : "ttz";
            case Interval, Duration -> "|-|";
            case List, LargeList, FixedSizeList, ListView, LargeListView ->
                "[" + of(field.getChildren().get(0)) + "]";
            case Struct -> "{}";
            case Map -> "{m}";
            case Union -> "{u}";
            case RunEndEncoded -> of(field.getChildren().get(1));
            case NONE -> "?";
        };
    }
}
