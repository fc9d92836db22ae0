package dev.pintail.data.text;

import org.apache.arrow.vector.types.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Dates, times and intervals in DuckDB's notation, on the proleptic Gregorian calendar. */
final class TemporalText {
    static final int SECONDS_PER_DAY = 86_400;
    static final int DAYS_PER_400_YEARS = 146_097;

    private TemporalText() {}

    /** The whole seconds in a count of units, rounded down. */
    static long seconds(long count, TimeUnit unit) {
        if (unit == TimeUnit.MICROSECOND) {
            return Math.floorDiv(count, 1_000_000L);
        }
        if (unit == TimeUnit.NANOSECOND) {
            return Math.floorDiv(count, 1_000_000_000L);
        }
        return unit == TimeUnit.MILLISECOND ? Math.floorDiv(count, 1_000L) : count;
    }

    /** The nanoseconds by which a count of units exceeds its {@link #seconds}. */
    private static int nanos(long count, long seconds, TimeUnit unit) {
        long perUnit = unit == TimeUnit.MICROSECOND
                ? 1_000
                : unit == TimeUnit.NANOSECOND ? 1 : unit == TimeUnit.MILLISECOND ? 1_000_000 : 1_000_000_000;
        // Both products may wrap around; their difference is still exact.
        return (int) (count * perUnit - seconds * 1_000_000_000);
    }

    /** Days since 1970, where the largest 32-bit count and its negation are the infinities. */
    static void appendDate(int days, Utf8Buffer out) {
        if (days == Integer.MAX_VALUE || days == -Integer.MAX_VALUE) {
            out.append(days > 0 ? "infinity" : "-infinity");
        } else {
            appendFiniteDate(days, out);
        }
    }

    static void appendFiniteDate(long days, Utf8Buffer out) {
        // Years start on 1 March here, which puts the leap day last.
        long sinceYearZero = days + 719_468;
        long era = Math.floorDiv(sinceYearZero, (long) DAYS_PER_400_YEARS);
        int dayOfEra = (int) (sinceYearZero - era * DAYS_PER_400_YEARS);
        int yearOfEra = (dayOfEra - dayOfEra / 1460 + dayOfEra / 36_524 - dayOfEra / 146_096) / 365;
        int dayOfYear = dayOfEra - (365 * yearOfEra + yearOfEra / 4 - yearOfEra / 100);
        int monthFromMarch = (5 * dayOfYear + 2) / 153;
        int nextYear = monthFromMarch / 10;
        long year = era * 400 + yearOfEra + nextYear;

        Digits.appendPadded(year > 0 ? year : 1 - year, 4, out);
        appendPairs('-', monthFromMarch + 3 - 12 * nextYear, dayOfYear - (153 * monthFromMarch + 2) / 5 + 1, out);
        if (year <= 0) {
            out.append(" (BC)");
        }
    }

    /** Units since 1970, where the largest count and its negation are the infinities. */
    static void appendTimestamp(long count, TimeUnit unit, @Nullable ZoneOffsets zone, Utf8Buffer out) {
        if (count == Long.MAX_VALUE || count == -Long.MAX_VALUE) {
            out.append(count > 0 ? "infinity" : "-infinity");
            return;
        }
        long seconds = seconds(count, unit);
        long days = Math.floorDiv(seconds, (long) SECONDS_PER_DAY);
        int secondOfDay = (int) (seconds - days * SECONDS_PER_DAY);
        int offset = 0;
        if (zone != null) {
            offset = zone.at(seconds);
            days += Math.floorDiv(secondOfDay + offset, SECONDS_PER_DAY);
            secondOfDay = Math.floorMod(secondOfDay + offset, SECONDS_PER_DAY);
        }
        appendFiniteDate(days, out);
        out.append(' ');
        appendClock(secondOfDay, nanos(count, seconds, unit), out);
        if (zone != null) {
            // A timestamp's offset is shown in whole minutes, though its seconds have moved the clock.
            appendOffset(offset / 60 * 60, out);
        }
    }

    /** A time of day or a length of time, with as many hours as it takes. */
    static void appendTime(long count, TimeUnit unit, Utf8Buffer out) {
        long seconds = seconds(count, unit);
        int nanos = nanos(count, seconds, unit);
        if (count < 0) {
            out.append('-');
            seconds = nanos == 0 ? -seconds : -seconds - 1;
            nanos = nanos == 0 ? 0 : 1_000_000_000 - nanos;
        }
        appendClock(seconds, nanos, out);
    }

    static void appendInterval(int months, int days, long time, TimeUnit unit, Utf8Buffer out) {
        int start = out.length();
        appendPart(months / 12, " year", start, out);
        appendPart(months % 12, " month", start, out);
        appendPart(days, " day", start, out);
        if (out.length() == start) {
            appendTime(time, unit, out);
        } else if (time != 0) {
            out.append(' ');
            appendTime(time, unit, out);
        }
    }

    /** Seconds east of Greenwich. */
    static void appendOffset(int offset, Utf8Buffer out) {
        int seconds = Math.abs(offset);
        out.append(offset < 0 ? '-' : '+');
        Digits.appendPadded(seconds / 3600, 2, out);
        if (seconds % 3600 != 0) {
            appendPairs(':', seconds / 60 % 60, seconds % 60, out);
            if (seconds % 60 == 0) {
                out.truncate(out.length() - 3);
            }
        }
    }

    private static void appendPart(int amount, String unit, int start, Utf8Buffer out) {
        if (amount == 0) {
            return;
        }
        if (out.length() > start) {
            out.append(' ');
        }
        Digits.appendSigned(amount, out);
        out.append(unit);
        if (amount != 1 && amount != -1) {
            out.append('s');
        }
    }

    /** The seconds are unsigned. */
    private static void appendClock(long seconds, int nanos, Utf8Buffer out) {
        long hours = (seconds >>> 1) / 1800;
        int secondOfHour = (int) (seconds - hours * 3600);
        Digits.appendPadded(hours, 2, out);
        appendPairs(':', secondOfHour / 60, secondOfHour % 60, out);
        if (nanos != 0) {
            int point = out.extend(10);
            byte[] bytes = out.array();
            bytes[point] = '.';
            int end = point + 10;
            Digits.put(nanos, bytes, point + 1, end);
            while (bytes[end - 1] == '0') {
                end--;
            }
            out.truncate(end);
        }
    }

    private static void appendPairs(char separator, int first, int second, Utf8Buffer out) {
        int at = out.extend(6);
        byte[] bytes = out.array();
        bytes[at] = (byte) separator;
        Digits.putPair(first, bytes, at + 1);
        bytes[at + 3] = (byte) separator;
        Digits.putPair(second, bytes, at + 4);
    }
}
