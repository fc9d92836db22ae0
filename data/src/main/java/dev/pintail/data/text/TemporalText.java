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
        // Counting in quarter days makes centuries and years of even length.
        int century = (4 * dayOfEra + 3) / DAYS_PER_400_YEARS;
        int quarters = (4 * dayOfEra + 3 - century * DAYS_PER_400_YEARS) | 3;
        int yearOfCentury = quarters / 1461;
        int dayOfYear = (quarters - yearOfCentury * 1461) >> 2;
        int monthFromMarch = (5 * dayOfYear + 2) / 153;
        int nextYear = dayOfYear >= 306 ? 1 : 0;
        long year = era * 400 + century * 100L + yearOfCentury + nextYear;

        int month = monthFromMarch + 3 - 12 * nextYear;
        int day = dayOfYear - (153 * monthFromMarch + 2) / 5 + 1;

        long shown = year > 0 ? year : 1 - year;
        long hundreds = shown / 100;
        appendPair(hundreds, out);
        appendThreePairs((int) (shown - hundreds * 100), month, day, '-', out);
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
        appendThreePairs(seconds / 3600 % 100, seconds / 60 % 60, seconds % 60, ':', out);
        out.truncate(out.length() - (seconds % 3600 == 0 ? 6 : seconds % 60 == 0 ? 3 : 0));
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
        if (hours >= 100) {
            Digits.appendPadded(hours / 100, 1, out);
            hours %= 100;
        }
        appendThreePairs((int) hours, secondOfHour / 60, secondOfHour % 60, ':', out);
        if (nanos != 0) {
            long firstEight = Digits.eight(nanos / 10);
            int last = nanos % 10;
            out.append('.');
            out.appendWord(firstEight + Digits.ZEROS, last != 0 ? 8 : 8 - (Long.numberOfLeadingZeros(firstEight) >> 3));
            if (last != 0) {
                out.append('0' + last);
            }
        }
    }

    /** Appends at least two digits. */
    private static void appendPair(long value, Utf8Buffer out) {
        if (value < 100) {
            out.appendWord(Digits.split(value) + Digits.ZEROS, 2);
        } else {
            Digits.appendPadded(value, 2, out);
        }
    }

    /** Appends three numbers below 100 in the form {@code 01:02:03}. */
    private static void appendThreePairs(int first, int second, int third, char separator, Utf8Buffer out) {
        long digits = Digits.split(first | second << 16 | (long) third << 32) + Digits.ZEROS;
        long spread = (digits & 0xFFFF) | (digits & 0xFFFF_0000L) << 8 | (digits & 0xFFFF_0000_0000L) << 16;
        out.appendWord(spread | separator << 16 | (long) separator << 40, 8);
    }
}
