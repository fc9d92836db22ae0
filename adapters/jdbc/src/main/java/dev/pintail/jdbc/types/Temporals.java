package dev.pintail.jdbc.types;

import dev.pintail.driverkit.values.TimeOfDay;
import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.vector.DateDayVector;
import org.apache.arrow.vector.DurationVector;
import org.apache.arrow.vector.TimeMicroVector;
import org.apache.arrow.vector.TimeNanoVector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** Date and time columns, read as {@code java.time} values so that the JVM's zone and calendar play no part. */
final class Temporals {
    private static final long NANOS_PER_SECOND = 1_000_000_000;
    private static final int MICRO_DIGITS = 6;
    private static final Pattern CLOCK = Pattern.compile("([0-9]{2}):([0-5][0-9]):([0-5][0-9](?:\\.[0-9]{1,9})?)");
    private static final Pattern UNREAL_DATE =
            Pattern.compile("value '([0-9]{4}-[0-9]{2}-[0-9]{2})' cannot be decoded as Date");

    private Temporals() {}

    static ColumnType date() {
        return new ColumnType(
                new ArrowType.Date(DateUnit.DAY),
                new Reader<>(LocalDate.class, LocalDate::parse, Temporals::days),
                (vector, row, value) -> ((DateDayVector) vector).setSafe(row, days((LocalDate) value)));
    }

    /** The infinities, which drivers give as MAX and MIN, become DuckDB's. */
    private static int days(LocalDate date) {
        return date.equals(LocalDate.MAX)
                ? Integer.MAX_VALUE
                : date.equals(LocalDate.MIN) ? -Integer.MAX_VALUE : Math.toIntExact(date.toEpochDay());
    }

    static ColumnType timestamp(int digits) {
        TimeUnit unit = unit(digits);
        return new ColumnType(
                new ArrowType.Timestamp(unit, null),
                new Reader<>(
                        LocalDateTime.class,
                        text -> LocalDateTime.parse(text.replace(' ', 'T')),
                        time -> ticks(time, unit)),
                (vector, row, value) -> ((TimeStampVector) vector).setSafe(row, ticks((LocalDateTime) value, unit)));
    }

    static ColumnType instant() {
        return new ColumnType(
                new ArrowType.Timestamp(TimeUnit.MICROSECOND, "UTC"),
                new Reader<>(OffsetDateTime.class, OffsetDateTime::parse, Temporals::micros),
                (vector, row, value) -> ((TimeStampVector) vector).setSafe(row, micros((OffsetDateTime) value)));
    }

    private static long micros(OffsetDateTime time) {
        boolean infinite = time.equals(OffsetDateTime.MAX) || time.equals(OffsetDateTime.MIN);
        return ticks(
                (infinite ? time : time.withOffsetSameInstant(ZoneOffset.UTC)).toLocalDateTime(), TimeUnit.MICROSECOND);
    }

    private static long ticks(LocalDateTime time, TimeUnit unit) {
        if (time.equals(LocalDateTime.MAX) || time.equals(LocalDateTime.MIN)) {
            return time.getYear() > 0 ? Long.MAX_VALUE : -Long.MAX_VALUE;
        }
        return ticks(
                Duration.ofSeconds(time.toEpochSecond(ZoneOffset.UTC), time.get(ChronoField.NANO_OF_SECOND)), unit);
    }

    /** Throws an {@code ArithmeticException} if the unit is too coarse or too fine for it. */
    private static long ticks(Duration time, TimeUnit unit) {
        long nanosPerTick = unit == TimeUnit.NANOSECOND ? 1 : 1000;
        if (time.toNanosPart() % nanosPerTick != 0) {
            throw new ArithmeticException("digits would be lost");
        }
        return Math.addExact(
                Math.multiplyExact(time.toSeconds(), NANOS_PER_SECOND / nanosPerTick),
                time.toNanosPart() / nanosPerTick);
    }

    private static TimeUnit unit(int digits) {
        return digits > MICRO_DIGITS ? TimeUnit.NANOSECOND : TimeUnit.MICROSECOND;
    }

    static ColumnType time(int digits) {
        TimeUnit unit = unit(digits);
        return new ColumnType(
                new ArrowType.Time(unit, 64),
                (rows, column) -> clock(rows.getString(column), unit),
                (vector, row, value) -> {
                    long ticks = ticks(((TimeOfDay) value).sinceMidnight(), unit);
                    if (vector instanceof TimeNanoVector nanos) {
                        nanos.setSafe(row, ticks);
                    } else {
                        ((TimeMicroVector) vector).setSafe(row, ticks);
                    }
                });
    }

    /** MySQL's TIME, which may be negative or many days long. */
    static ColumnType duration() {
        return new ColumnType(
                new ArrowType.Duration(TimeUnit.MICROSECOND),
                Temporals::length,
                (vector, row, value) -> ((DurationVector) vector)
                        .setSafe(row, ticks(((TimeOfDay) value).sinceMidnight(), TimeUnit.MICROSECOND)));
    }

    /** Not from its text, in which MariaDB's driver drops the leading zeros of the fraction. */
    private static @Nullable Object length(ResultSet rows, int column) throws SQLException {
        Duration time = rows.getObject(column, Duration.class);
        return time == null ? null : new TimeOfDay(time, null);
    }

    /** Times are read as text, because a {@code LocalTime} cannot be 24:00:00. */
    private static @Nullable Object clock(@Nullable String text, TimeUnit unit) {
        if (text == null) {
            return null;
        }
        Matcher parts = CLOCK.matcher(text);
        if (!parts.matches()) {
            return new Unfit(text);
        }
        Duration time = Duration.ofHours(Long.parseLong(parts.group(1)))
                .plusMinutes(Long.parseLong(parts.group(2)))
                .plusNanos(new BigDecimal(parts.group(3)).movePointRight(9).longValue());
        boolean inRange = time.compareTo(Duration.ofDays(1)) <= 0;
        return inRange && (unit == TimeUnit.NANOSECOND || time.toNanosPart() % 1000 == 0)
                ? new TimeOfDay(time, null)
                : new Unfit(text);
    }

    /** Asks for an object, and for the text where the driver gives none: it may be too old to, or the date no real one. */
    private static final class Reader<T> implements ColumnType.Getter {
        private final Class<T> type;
        private final Function<String, T> parser;
        private final Consumer<T> check;
        private boolean textOnly;

        /** The check throws an {@code ArithmeticException} for a value that does not fit. */
        Reader(Class<T> type, Function<String, T> parser, Consumer<T> check) {
            this.type = type;
            this.parser = parser;
            this.check = check;
        }

        @Override
        public @Nullable Object get(ResultSet rows, int column) throws SQLException {
            try {
                T value = textOnly ? null : objectOrNull(rows, column);
                if (value == null) {
                    String text = text(rows, column);
                    if (text == null) {
                        return null;
                    }
                    value = parser.apply(text);
                    textOnly = true;
                }
                check.accept(value);
                return value;
            } catch (DateTimeException | ArithmeticException e) {
                return new Unfit(String.valueOf(text(rows, column)));
            }
        }

        /** MariaDB's driver gives a date such as 2024-00-00 nowhere but in its complaint about it. */
        private static @Nullable String text(ResultSet rows, int column) throws SQLException {
            try {
                return rows.getString(column);
            } catch (SQLException e) {
                Matcher complaint = UNREAL_DATE.matcher(String.valueOf(e.getMessage()));
                if (!complaint.lookingAt()) {
                    throw e;
                }
                return complaint.group(1);
            }
        }

        private @Nullable T objectOrNull(ResultSet rows, int column) {
            try {
                return rows.getObject(column, type);
            } catch (SQLException | RuntimeException | AbstractMethodError notAsAnObject) {
                return null;
            }
        }
    }
}
