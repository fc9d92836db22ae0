package dev.pintail.jdbc.types;

import dev.pintail.driverkit.values.TimeOfDay;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.function.Function;

/**
 * The column that a value is bound for. Databases refuse what is too large, but round what is too fine.
 *
 * @param digits after the point, of a number or a second; negative if there is no limit or none is known
 */
public record Destination(String name, String typeName, int jdbcType, int digits) {
    /** A parameter, of which nothing is known. */
    public static final Destination ANY = new Destination("", "", Types.OTHER, -1);

    private static final int NANO_DIGITS = 9;

    public static Destination of(ResultSetMetaData columns, int column, Vendor vendor) throws SQLException {
        int type = Float.class.getName().equals(columns.getColumnClassName(column))
                ? Types.REAL
                : columns.getColumnType(column);
        String typeName = String.valueOf(columns.getColumnTypeName(column));
        int precision = columns.getPrecision(column);
        int scale = columns.getScale(column);
        // MySQL's own driver gives no scale for times, only the length of their text.
        int digits = switch (type) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> 0;
            case Types.DECIMAL, Types.NUMERIC -> precision > 0 && !typeName.equalsIgnoreCase("decfloat") ? scale : -1;
            case Types.TIME -> vendor == Vendor.MYSQL ? Math.max(scale, precision - "-838:59:59.".length()) : scale;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                vendor == Vendor.MYSQL ? Math.max(scale, precision - "2000-01-01 00:00:00.".length()) : scale;
            default -> -1;
        };
        // SQLite stores what does not suit a column as it is.
        return new Destination(
                columns.getColumnName(column), typeName, vendor == Vendor.SQLITE ? Types.OTHER : type, digits);
    }

    boolean wantsText() {
        return ReadTypes.isCharacter(jdbcType);
    }

    void check(Object value) throws SQLException {
        if (!holds(value)) {
            throw new SQLDataException(
                    "the column \"" + name + "\" (" + typeName + ") cannot hold " + ColumnType.textOf(value)
                            + " exactly",
                    "22003");
        }
    }

    private boolean holds(Object value) {
        return switch (jdbcType) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.DECIMAL, Types.NUMERIC ->
                digits < 0
                        || value instanceof Long
                        || holdsNumber(
                                value,
                                number -> number.setScale(digits, RoundingMode.DOWN)
                                        .toString());
            case Types.REAL ->
                value instanceof Float
                        || (value instanceof Double wide && wide.floatValue() == wide)
                        || holdsNumber(value, number -> Float.toString(number.floatValue()));
            case Types.FLOAT, Types.DOUBLE ->
                value instanceof Double
                        || value instanceof Float
                        || holdsNumber(value, number -> Double.toString(number.doubleValue()));
            case Types.DATE -> nanoOfDay(value) == 0;
            case Types.TIME, Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                nanoOfDay(value) % (long) Math.pow(10, Math.max(0, NANO_DIGITS - digits)) == 0;
            default -> true;
        };
    }

    /** What is no finite number is left to the database. */
    private static boolean holdsNumber(Object value, Function<BigDecimal, String> stored) {
        try {
            BigDecimal number = value instanceof BigDecimal exact
                    ? exact
                    : new BigDecimal(value.toString().strip());
            return new BigDecimal(stored.apply(number)).compareTo(number) == 0;
        } catch (NumberFormatException notFinite) {
            return true;
        }
    }

    /** Zero for the infinities, and for what has no time. */
    private static long nanoOfDay(Object value) {
        if (value instanceof TimeOfDay time) {
            return time.sinceMidnight().toNanos();
        }
        return value instanceof TemporalAccessor moment
                        && moment.isSupported(ChronoField.NANO_OF_DAY)
                        && moment.get(ChronoField.YEAR) < Year.MAX_VALUE
                ? moment.getLong(ChronoField.NANO_OF_DAY)
                : 0;
    }
}
