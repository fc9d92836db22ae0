package dev.pintail.driverkit.values;

import dev.pintail.adbc.internal.cdata.Extensions;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * What an Arrow column holds, whatever its layout or encoding.
 *
 * @param precision the bits of a signed integer that holds an INTEGER; the digits of a DECIMAL, or 0 if unbounded
 * @param scale a DECIMAL's digits after the point; the digits of a second in the kinds that have a time
 * @param storage the field of the values, which for a dictionary-encoded column is the dictionary's
 */
public record ValueType(Kind kind, int precision, int scale, Field storage) {
    /** Each with the class of its values. */
    public enum Kind {
        /** Always null. */
        NULL,
        /** {@code Boolean}. */
        BOOLEAN,
        /** {@code Long}. */
        INTEGER,
        /** {@code BigDecimal}. Integers that a long may not hold are of this kind. */
        DECIMAL,
        /** {@code Float}. */
        FLOAT,
        /** {@code Double}. */
        DOUBLE,
        /** {@code String}, or {@link InvalidText}. */
        TEXT,
        /** As TEXT. */
        JSON,
        /** A {@code String} of 0 and 1. */
        BITS,
        /** {@code UUID}. */
        UUID,
        /** {@code byte[]}. */
        BINARY,
        /** {@code LocalDate}, whose MAX and MIN are the infinities. */
        DATE,
        /** {@link TimeOfDay}. */
        TIME,
        /** {@link TimeOfDay} with an offset. */
        TIME_TZ,
        /** {@code LocalDateTime}, whose MAX and MIN are the infinities. */
        TIMESTAMP,
        /** {@code OffsetDateTime} in UTC, whose MAX and MIN are the infinities. */
        TIMESTAMP_TZ,
        /** {@link Interval}. */
        INTERVAL,
        /** {@code List}. */
        LIST,
        /** {@link Members}, named by the fields. */
        STRUCT,
        /** {@link Members}, named by the keys. */
        MAP,
        /** The value of the member that the row holds. */
        UNION
    }

    /** Fails with NOT_IMPLEMENTED, naming the column, for a type whose values cannot be read. */
    public static ValueType of(Field field, DictionaryProvider dictionaries) throws AdbcException {
        if (field.getDictionary() != null) {
            return ofValues(dictionary(field, dictionaries).getField(), field.getName(), dictionaries);
        }
        return ofValues(field, field.getName(), dictionaries);
    }

    static FieldVector dictionary(Field field, DictionaryProvider dictionaries) throws AdbcException {
        Dictionary dictionary = dictionaries.lookup(field.getDictionary().getId());
        if (dictionary == null) {
            throw AdbcException.invalidArgument("the dictionary of the column " + field.getName() + " is missing");
        }
        return dictionary.getVector();
    }

    /** An extension that is not listed is the type that stores it, as Arrow specifies. */
    static ValueType ofValues(Field field, String column, DictionaryProvider dictionaries) throws AdbcException {
        String extension = extension(field);
        return switch (extension) {
            case "arrow.bool8" -> plain(Kind.BOOLEAN, field);
            case "arrow.uuid" -> plain(Kind.UUID, field);
            case MixedTypes.INVALID_TEXT -> plain(Kind.TEXT, field);
            case "arrow.json" -> plain(Kind.JSON, field);
            case "DuckDB.hugeint", "DuckDB.uhugeint" -> new ValueType(Kind.DECIMAL, 39, 0, field);
            case "DuckDB.bignum", "DuckDB.varint" -> plain(Kind.DECIMAL, field);
            case "DuckDB.bit" -> plain(Kind.BITS, field);
            case "DuckDB.time_tz" -> new ValueType(Kind.TIME_TZ, 0, 6, field);
            default -> {
                if (extension.startsWith("DuckDB.") || extension.equals("arrow.parquet.variant")) {
                    throw unsupported(column, extension);
                }
                yield ofStorage(field, column, dictionaries);
            }
        };
    }

    private static ValueType ofStorage(Field field, String column, DictionaryProvider dictionaries)
            throws AdbcException {
        ArrowType type = storageType(field);
        return switch (type.getTypeID()) {
            case Null -> plain(Kind.NULL, field);
            case Bool -> plain(Kind.BOOLEAN, field);
            case Int -> {
                var integer = (ArrowType.Int) type;
                int bits = integer.getBitWidth() * (integer.getIsSigned() ? 1 : 2);
                yield bits > Long.SIZE
                        ? new ValueType(Kind.DECIMAL, 20, 0, field)
                        : new ValueType(Kind.INTEGER, bits, 0, field);
            }
            case FloatingPoint ->
                plain(
                        ((ArrowType.FloatingPoint) type).getPrecision() == FloatingPointPrecision.DOUBLE
                                ? Kind.DOUBLE
                                : Kind.FLOAT,
                        field);
            case Decimal -> {
                var decimal = (ArrowType.Decimal) type;
                yield new ValueType(Kind.DECIMAL, decimal.getPrecision(), decimal.getScale(), field);
            }
            case Utf8, LargeUtf8, Utf8View -> plain(Kind.TEXT, field);
            case Binary, LargeBinary, BinaryView, FixedSizeBinary -> plain(Kind.BINARY, field);
            case Date -> plain(Kind.DATE, field);
            case Time -> timed(Kind.TIME, ((ArrowType.Time) type).getUnit(), field);
            case Timestamp -> {
                var timestamp = (ArrowType.Timestamp) type;
                boolean local = timestamp.getTimezone() == null
                        || timestamp.getTimezone().isEmpty();
                yield timed(local ? Kind.TIMESTAMP : Kind.TIMESTAMP_TZ, timestamp.getUnit(), field);
            }
            case Duration -> timed(Kind.INTERVAL, ((ArrowType.Duration) type).getUnit(), field);
            case Interval -> timed(Kind.INTERVAL, TimeUnit.NANOSECOND, field);
            case List, LargeList, FixedSizeList, ListView, LargeListView -> plain(Kind.LIST, field);
            case Struct -> plain(Kind.STRUCT, field);
            case Map -> plain(Kind.MAP, field);
            case Union -> plain(Kind.UNION, field);
            case RunEndEncoded -> of(field.getChildren().get(1), dictionaries);
            default -> throw unsupported(column, type.toString());
        };
    }

    private static ValueType plain(Kind kind, Field field) {
        return new ValueType(kind, 0, 0, field);
    }

    private static ValueType timed(Kind kind, TimeUnit unit, Field field) {
        int digits = switch (unit) {
            case SECOND -> 0;
            case MILLISECOND -> 3;
            case MICROSECOND -> 6;
            case NANOSECOND -> 9;
        };
        return new ValueType(kind, 0, digits, field);
    }

    static ArrowType storageType(Field field) {
        return field.getType() instanceof ArrowType.ExtensionType type ? type.storageType() : field.getType();
    }

    /** The extension's name, or "". DuckDB's opaque types are named as in {@code DuckDB.hugeint}. */
    static String extension(Field field) {
        String name = Extensions.nameOf(field);
        String parameters = Extensions.parametersOf(field);
        if (field.getType() instanceof ArrowType.ExtensionType type) {
            name = type.extensionName();
            parameters = type.serialize();
        }
        return name.equals("arrow.opaque") && member(parameters, "vendor_name").equals("DuckDB")
                ? "DuckDB." + member(parameters, "type_name").toLowerCase(Locale.ROOT)
                : name;
    }

    private static String member(String json, String name) {
        Matcher value = Pattern.compile('"' + name + "\"\\s*:\\s*\"([^\"]*)\"").matcher(json);
        return value.find() ? value.group(1) : "";
    }

    private static AdbcException unsupported(String column, String type) {
        return AdbcException.notImplemented(
                "the column " + column + " has the type " + type + ", which cannot be written; cast it to text");
    }
}
