package dev.pintail.postgres.write;

import dev.pintail.driverkit.values.Interval;
import dev.pintail.driverkit.values.TimeOfDay;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.Numerics;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TimeText;
import dev.pintail.postgres.wire.Bytes;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates, times and intervals, or their ISO text, in the binary form of a date or time type. */
final class TimeValues {
    static final long MIN_DAYS = -2_451_545;
    static final long END_DAYS = 2_145_031_949;
    static final long MIN_MICROS = MIN_DAYS * TimeText.DAY_MICROS;
    static final long END_MICROS = 106_751_983 * TimeText.DAY_MICROS;

    private static final Pattern ISO = Pattern.compile("(?:(?<year>[+-]?\\d{4,9})-(?<month>\\d\\d)-(?<day>\\d\\d)"
            + "(?<bc> \\(BC\\))?[ T]?)?(?:(?<hour>\\d\\d):(?<minute>[0-5]\\d)(?::(?<second>[0-5]\\d(?:\\.\\d{1,9})?))?"
            + " ?(?<zone>Z|[+-]\\d\\d(?::?\\d\\d){0,2})?)?(?<era> BC)?");

    /** The bits of an interval's modifier for the fields that it keeps. */
    private static final int MONTH = 1 << 17;

    private static final int DAY = 1 << 19;
    private static final int HOUR = 1 << 26;
    private static final int MINUTE = 1 << 27;
    private static final int SECOND = 1 << 28;

    private TimeValues() {}

    /** Text becomes the value that it spells. Other forms than ISO 8601's can be read in more than one way. */
    static Object parsed(Object value) {
        if (!(value instanceof String text)) {
            return value;
        } else if (text.equalsIgnoreCase("infinity") || text.equalsIgnoreCase("-infinity")) {
            return text.startsWith("-") ? OffsetDateTime.MIN : OffsetDateTime.MAX;
        }
        Matcher parts = ISO.matcher(text.strip());
        if (!parts.matches() || (parts.group("year") == null && parts.group("hour") == null)) {
            throw new Misfit("it is not in ISO 8601 form");
        }
        Duration time = Duration.ofHours(field(parts, "hour"))
                .plusMinutes(field(parts, "minute"))
                .plusNanos(new BigDecimal(Objects.requireNonNullElse(parts.group("second"), "0"))
                        .movePointRight(9)
                        .longValue());
        ZoneOffset offset = parts.group("zone") == null ? null : ZoneOffset.of(parts.group("zone"));
        if (parts.group("year") == null) {
            return new TimeOfDay(time, offset);
        } else if (time.compareTo(Duration.ofDays(1)) > 0) {
            throw new Misfit();
        }
        int year = parts.group("bc") != null || parts.group("era") != null
                ? 1 - field(parts, "year")
                : field(parts, "year");
        LocalDateTime moment = LocalDate.of(year, field(parts, "month"), field(parts, "day"))
                .atStartOfDay()
                .plus(time);
        return offset == null ? moment : moment.atOffset(offset);
    }

    private static int field(Matcher parts, String name) {
        return Integer.parseInt(Objects.requireNonNullElse(parts.group(name), "0"));
    }

    /** 1 or -1 for the infinities, else 0. */
    static int infinity(Object value) {
        if (value.equals(LocalDate.MAX) || value.equals(LocalDateTime.MAX) || value.equals(OffsetDateTime.MAX)) {
            return 1;
        }
        return value.equals(LocalDate.MIN) || value.equals(LocalDateTime.MIN) || value.equals(OffsetDateTime.MIN)
                ? -1
                : 0;
    }

    private static LocalDateTime local(Object value) {
        if (value instanceof LocalDate date) {
            return date.atStartOfDay();
        } else if (value instanceof LocalDateTime moment) {
            return moment;
        }
        throw new Misfit(value instanceof OffsetDateTime ? "its time zone would be lost" : "");
    }

    static void writeDate(Object value, Bytes out) {
        if (infinity(value) != 0) {
            out.addInt(infinity(value) > 0 ? Integer.MAX_VALUE : Integer.MIN_VALUE);
            return;
        }
        LocalDateTime moment = local(value);
        long days = moment.toLocalDate().toEpochDay() - TimeText.EPOCH_DAYS;
        if (moment.toLocalTime().toNanoOfDay() != 0 || days < MIN_DAYS || days >= END_DAYS) {
            throw new Misfit();
        }
        out.addInt((int) days);
    }

    static void writeTimestamp(PgType type, Object value, Bytes out) {
        if (infinity(value) != 0) {
            out.addLong(infinity(value) > 0 ? Long.MAX_VALUE : Long.MIN_VALUE);
            return;
        }
        OffsetDateTime moment;
        if (type.scalar() == Scalar.TIMESTAMP) {
            moment = local(value).atOffset(ZoneOffset.UTC);
        } else if (value instanceof OffsetDateTime zoned) {
            moment = zoned;
        } else {
            throw new Misfit();
        }
        long micros = micros(
                type,
                Duration.ofSeconds(moment.toEpochSecond(), moment.getNano()).minusDays(TimeText.EPOCH_DAYS));
        if (micros < MIN_MICROS || micros >= END_MICROS) {
            throw new Misfit();
        }
        out.addLong(micros);
    }

    static void writeTime(PgType type, Object value, Bytes out) {
        if (!(value instanceof TimeOfDay time) || (time.offset() != null) != (type.scalar() == Scalar.TIMETZ)) {
            throw new Misfit();
        }
        long micros = micros(type, time.sinceMidnight());
        if (micros < 0 || micros > TimeText.DAY_MICROS) {
            throw new Misfit();
        }
        out.addLong(micros);
        ZoneOffset offset = time.offset();
        if (offset != null) {
            out.addInt(-offset.getTotalSeconds());
        }
    }

    static void writeInterval(PgType type, Object value, Bytes out) {
        if (!(value instanceof Interval interval)) {
            throw new Misfit();
        }
        long micros = micros(type, interval.time());
        int fields = type.modifier();
        boolean cut = (fields & SECOND) == 0 && micros % 60_000_000L != 0;
        cut |= (fields & (SECOND | MINUTE)) == 0 && micros % 3_600_000_000L != 0;
        cut |= (fields & (SECOND | MINUTE | HOUR)) == 0 && micros != 0;
        cut |= (fields & (SECOND | MINUTE | HOUR | DAY)) == 0 && interval.days() != 0;
        cut |= (fields & (SECOND | MINUTE | HOUR | DAY | MONTH)) == 0 && interval.months() % 12 != 0;
        if (cut) {
            throw new Misfit();
        }
        out.addLong(micros);
        out.addInt(interval.days());
        out.addInt(interval.months());
    }

    private static long micros(PgType type, Duration time) {
        if (time.toNanosPart() % Numerics.tenTo(9 - type.secondDigits()) != 0) {
            throw new Misfit("it has more than " + type.secondDigits() + " digits after the second");
        }
        return Math.addExact(Math.multiplyExact(time.toSeconds(), 1_000_000), time.toNanosPart() / 1000);
    }
}
