package dev.pintail.sqlite.driver;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.values.ExactText;
import dev.pintail.driverkit.values.InvalidText;
import dev.pintail.driverkit.values.MixedTypes;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.sqlite.result.ColumnTypes;
import dev.pintail.sqlite.schema.Affinity;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** The table from Arrow's types and values to SQLite's. A value that no number holds exactly is stored as text. */
final class StoredValues {
    /** A decimal of this many digits comes back from a double. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int LONG_DIGITS = 18;
    private static final Pattern TYPE_NAME = Pattern.compile("[A-Za-z_][\\w ]*+(\\([\\d ,+-]++\\))?");

    /** What a numeric column takes for a number, and among those, what is plainly meant as one. */
    private static final Pattern NUMBER = Pattern.compile("\\s*+[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?\\s*+");

    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][+-]?\\d{1,3})?");

    private StoredValues() {}

    /** The type of a new column, whose affinity changes none of the values. One from SQLite keeps its own. */
    static String columnType(Field field, ValueType type) {
        String declared = field.getMetadata().getOrDefault(ColumnTypes.DECLARED_TYPE, "");
        if (TYPE_NAME.matcher(declared).matches()
                && Arrays.stream(declared.split("\\W+")).noneMatch(StoredValues::endsType)) {
            return declared;
        } else if (!declared.isEmpty() || isMixedNumber(field)) {
            return "";
        }
        return switch (type.kind()) {
            case BOOLEAN -> "BOOLEAN";
            case INTEGER -> "INTEGER";
            case FLOAT, DOUBLE -> "REAL";
            case DECIMAL -> decimalType(type.precision(), type.scale());
            case BINARY -> "BLOB";
            case DATE -> "DATE";
            case TIME -> "TIME";
            case TIME_TZ -> "TIMETZ";
            case TIMESTAMP -> "TIMESTAMP";
            case TIMESTAMP_TZ -> "TIMESTAMPTZ";
            case TEXT, JSON, BITS, UUID, INTERVAL, LIST, STRUCT, MAP -> "TEXT";
            case NULL, UNION -> "";
        };
    }

    /** A word that would start a constraint; or ANY, which converts values unless its table is STRICT. */
    private static boolean endsType(String word) {
        return (SqliteDialect.INSTANCE.isReserved(word) && !word.equalsIgnoreCase("with"))
                || word.equalsIgnoreCase("any");
    }

    static boolean isMixedNumber(Field field) {
        return MixedTypes.NUMBER.equals(Extensions.nameOf(field));
    }

    /** With no type, a column keeps the integers that fit as integers, and the rest as text. */
    private static String decimalType(int precision, int scale) {
        String size = "(" + precision + "," + scale + ")";
        if (precision > 0 && scale >= 0 && precision <= (scale == 0 ? LONG_DIGITS : DOUBLE_DIGITS)) {
            return "DECIMAL" + size;
        }
        return scale <= 0 ? "" : "DECIMAL_TEXT" + size;
    }

    /** What to bind for a value of {@link ColumnValues}. SQLite would store a NaN as null. */
    static @Nullable Object of(@Nullable Object value) throws AdbcException {
        if (value == null
                || value instanceof Long
                || value instanceof String
                || value instanceof byte[]
                || value instanceof InvalidText) {
            return value;
        } else if (value instanceof Boolean flag) {
            return flag ? 1L : 0L;
        } else if (value instanceof BigDecimal decimal) {
            return Objects.requireNonNullElseGet(exactNumber(decimal), decimal::toPlainString);
        } else if (value instanceof Number real) {
            return Double.isNaN(real.doubleValue()) ? "NaN" : (Object) real.doubleValue();
        }
        return ExactText.of(value);
    }

    /** A {@code Long} or a {@code Double} that gives back every digit, or null. */
    private static @Nullable Object exactNumber(BigDecimal decimal) {
        if (decimal.scale() <= 0 && decimal.toBigInteger().bitLength() < Long.SIZE) {
            return decimal.longValue();
        }
        double near = decimal.doubleValue();
        if (decimal.scale() > 0 && Math.abs(near) < 1e15 && givesBack(near, decimal)) {
            return near;
        }
        BigDecimal plain = decimal.stripTrailingZeros();
        return plain.scale() <= 0 && plain.toBigInteger().bitLength() < Long.SIZE ? (Object) plain.longValue() : null;
    }

    private static boolean givesBack(double near, BigDecimal decimal) {
        if (decimal.precision() <= DOUBLE_DIGITS && Math.abs(near) >= Double.MIN_NORMAL && Double.isFinite(near)) {
            return true;
        }
        return Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(decimal) == 0;
    }

    /** What to bind for a value that goes into a column. It is refused if the column's affinity would change it. */
    static @Nullable Object forColumn(@Nullable Object value, Affinity affinity, TableIngest.TargetColumn column)
            throws AdbcException {
        if (affinity == Affinity.TEXT && value instanceof Number) {
            return ExactText.of(value);
        }
        Object stored = of(value);
        if (affinity == Affinity.TEXT || affinity == Affinity.BLOB) {
            return stored;
        }
        if (stored instanceof String text && NUMBER.matcher(text).matches()) {
            stored = PLAIN_NUMBER.matcher(text).matches() ? asNumber(new BigDecimal(text)) : null;
        }
        boolean rounded = affinity == Affinity.REAL
                && stored instanceof Long integer
                && !MixedTypes.fitsDouble(integer)
                && new BigDecimal((double) integer).compareTo(BigDecimal.valueOf(integer)) != 0;
        if (value != null && (stored == null || rounded)) {
            String text = ExactText.of(value);
            String message = "the column " + SqliteDialect.name(column.name()) + " is " + column.type()
                    + ", and would change the value " + (value instanceof String ? SqliteDialect.literal(text) : text);
            throw new AdbcException(message, null, AdbcStatusCode.INVALID_DATA, "22003", 0);
        }
        return stored;
    }

    private static @Nullable Object asNumber(BigDecimal decimal) {
        Object exact = exactNumber(decimal);
        return exact == null && givesBack(decimal.doubleValue(), decimal) ? (Object) decimal.doubleValue() : exact;
    }
}
