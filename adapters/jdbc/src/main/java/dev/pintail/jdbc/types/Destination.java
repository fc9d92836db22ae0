package dev.pintail.jdbc.types;

import dev.pintail.driverkit.values.Interval;
import dev.pintail.driverkit.values.TimeOfDay;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The column that a value is bound for. Databases refuse what is too large, but round what is too fine.
 *
 * @param digits after the point, of a number or a second; negative if there is no limit or none is known
 */
public record Destination(String name, String typeName, int jdbcType, int digits) {
    /** A parameter, of which nothing is known. */
    public static final Destination ANY = new Destination("", "", Types.OTHER, -1);

    private static final int NANO_DIGITS = 9;

    /** MySQL's own rounding is off in the digits after these: a DOUBLE(7,3) holds 1.235 as 1.2349999999999999. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    /** MySQL's scale for a float that was declared without one. */
    private static final int NO_FIXED_SCALE = 31;

    private static final Pattern ZONED = Pattern.compile("(?i)tz|with (local )?time zone");
    private static final Pattern CLOCK = Pattern.compile("([0-9]{1,3}):([0-9]{2})(?::([0-9]{2}(?:\\.[0-9]+)?))?");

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
            case Types.REAL, Types.FLOAT, Types.DOUBLE ->
                vendor == Vendor.MYSQL && hasFixedScale(type, precision, scale) ? scale : -1;
            case Types.TIME -> vendor == Vendor.MYSQL ? Math.max(scale, precision - "-838:59:59.".length()) : scale;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE ->
                vendor == Vendor.MYSQL ? Math.max(scale, precision - "2000-01-01 00:00:00.".length()) : scale;
            default -> -1;
        };
        if (vendor == Vendor.SQLITE) {
            // It stores what does not suit a column as it is.
            type = Types.OTHER;
        } else if (vendor == Vendor.MYSQL && typeName.equalsIgnoreCase("bit")) {
            type = Types.BINARY;
        }
        return new Destination(columns.getColumnName(column), typeName, type, digits);
    }

    /** As in MySQL's {@code DOUBLE(7,3)}. A driver may give a plain float its display width and a scale of 0. */
    private static boolean hasFixedScale(int type, int precision, int scale) {
        return scale < NO_FIXED_SCALE && (scale > 0 || precision != (type == Types.REAL ? 12 : 22));
    }

    boolean wantsText() {
        return ReadTypes.isCharacter(jdbcType);
    }

    /** The value in the form that the column takes. One that the column would change is refused. */
    Object admit(Object given) throws SQLException {
        Object value = given;
        if (jdbcType == Types.TIME && given instanceof Interval length && length.months() == 0 && length.days() == 0) {
            value = new TimeOfDay(length.time(), null);
        } else if (isBits() && given instanceof String digits && digits.matches("[01]+")) {
            value = new BigDecimal(new BigInteger(digits, 2));
        }
        if (value instanceof OffsetDateTime && lacksZone()) {
            throw new SQLException(
                    this + " has no time zone for " + ColumnType.textOf(value) + "; convert it in the source's query",
                    "42804");
        } else if (!holds(value)) {
            throw new SQLDataException(this + " cannot hold " + ColumnType.textOf(value) + " exactly", "22003");
        }
        return value;
    }

    @Override
    public String toString() {
        return "the column \"" + name + "\" (" + typeName + ")";
    }

    /** MySQL's BIT, which would store the bytes of a text. */
    private boolean isBits() {
        return jdbcType == Types.BINARY && typeName.equalsIgnoreCase("bit");
    }

    /** Some drivers report a zoned type as a plain timestamp. */
    private boolean lacksZone() {
        return jdbcType == Types.DATE
                || (jdbcType == Types.TIMESTAMP && !ZONED.matcher(typeName).find());
    }

    private boolean holds(Object value) {
        return switch (jdbcType) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT, Types.DECIMAL, Types.NUMERIC ->
                keepsPlaces(value)
                        && !(typeName.equalsIgnoreCase("year")
                                && value.toString().matches("0?[1-9][0-9]?"));
            case Types.BOOLEAN, Types.BIT ->
                !(value instanceof Number number) || number.doubleValue() == 0 || number.doubleValue() == 1;
            case Types.BINARY -> !(isBits() && value instanceof String);
            case Types.REAL ->
                keepsPlaces(value)
                        && (value instanceof Float
                                || (value instanceof Double wide && wide.floatValue() == wide)
                                || holdsNumber(value, number -> Float.toString(number.floatValue())));
            case Types.FLOAT, Types.DOUBLE ->
                keepsPlaces(
                                value instanceof Double real && digits >= 0 && Double.isFinite(real)
                                        ? new BigDecimal(real, DOUBLE_DIGITS)
                                        : value)
                        && (value instanceof Double
                                || value instanceof Float
                                || holdsNumber(value, number -> Double.toString(number.doubleValue())));
            case Types.DATE -> nanoOfDay(value) == 0;
            case Types.TIME -> !(value instanceof TemporalAccessor) && keepsTime(value);
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> keepsTime(value);
            default -> true;
        };
    }

    private boolean keepsPlaces(Object value) {
        return digits < 0
                || value instanceof Long
                || holdsNumber(
                        value,
                        number -> number.setScale(digits, RoundingMode.DOWN).toString());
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

    private boolean keepsTime(Object value) {
        return nanoOfDay(value) % (long) Math.pow(10, Math.max(0, NANO_DIGITS - digits)) == 0;
    }

    /** Zero for the infinities, and for what has no time. */
    private static long nanoOfDay(Object value) {
        if (value instanceof TimeOfDay time) {
            return time.sinceMidnight().toNanos();
        } else if (value instanceof String text) {
            Matcher clock = CLOCK.matcher(text);
            return clock.find()
                    ? Duration.ofHours(Long.parseLong(clock.group(1)))
                                    .plusMinutes(Long.parseLong(clock.group(2)))
                                    .toNanos()
                            + new BigDecimal(Objects.requireNonNullElse(clock.group(3), "0"))
                                    .movePointRight(NANO_DIGITS)
                                    .longValue()
                    : 0;
        }
        return value instanceof TemporalAccessor moment
                        && moment.isSupported(ChronoField.NANO_OF_DAY)
                        && moment.get(ChronoField.YEAR) < Year.MAX_VALUE
                ? moment.getLong(ChronoField.NANO_OF_DAY)
                : 0;
    }
}
