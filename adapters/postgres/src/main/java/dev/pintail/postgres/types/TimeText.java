package dev.pintail.postgres.types;

import java.time.LocalDate;
import java.util.StringJoiner;

/** Dates and times as the server writes them with DateStyle ISO and IntervalStyle postgres. It reads them under any. */
public final class TimeText {
    /** The server counts from the year 2000, and Arrow from 1970. */
    public static final int EPOCH_DAYS = 10_957;

    public static final long DAY_MICROS = 86_400_000_000L;
    public static final long EPOCH_MICROS = EPOCH_DAYS * DAY_MICROS;

    private TimeText() {}

    static String date(int days) {
        if (days == Integer.MAX_VALUE || days == Integer.MIN_VALUE) {
            return days > 0 ? "infinity" : "-infinity";
        }
        return dated(days, "");
    }

    /** A timestamp with a zone is written in UTC. */
    static String timestamp(long micros, boolean zoned) {
        if (micros == Long.MAX_VALUE || micros == Long.MIN_VALUE) {
            return micros > 0 ? "infinity" : "-infinity";
        }
        String time = " " + clock(Math.floorMod(micros, DAY_MICROS)) + (zoned ? "+00" : "");
        return dated(Math.floorDiv(micros, DAY_MICROS), time);
    }

    private static String dated(long days, String time) {
        LocalDate date = LocalDate.ofEpochDay(days + EPOCH_DAYS);
        int year = date.getYear();
        return padded(year > 0 ? year : 1 - year, 4) + "-" + padded(date.getMonthValue(), 2) + "-"
                + padded(date.getDayOfMonth(), 2) + time + (year > 0 ? "" : " BC");
    }

    /** Without a sign. */
    static String clock(long micros) {
        long seconds = Math.abs(micros / 1_000_000);
        long fraction = Math.abs(micros % 1_000_000);
        String text = padded(seconds / 3600, 2) + ":" + padded(seconds / 60 % 60, 2) + ":" + padded(seconds % 60, 2);
        int digits = 6;
        for (; digits > 0 && fraction % 10 == 0; digits--) {
            fraction /= 10;
        }
        return digits == 0 ? text : text + "." + padded(fraction, digits);
    }

    static String zone(int secondsWest) {
        String clock = clock(secondsWest * 1_000_000L);
        return (secondsWest > 0 ? "-" : "+")
                + clock.substring(0, secondsWest % 3600 == 0 ? 2 : secondsWest % 60 == 0 ? 5 : 8);
    }

    static String interval(long micros, int days, int months) {
        if (micros == Long.MAX_VALUE && days == Integer.MAX_VALUE && months == Integer.MAX_VALUE) {
            return "infinity";
        } else if (micros == Long.MIN_VALUE && days == Integer.MIN_VALUE && months == Integer.MIN_VALUE) {
            return "-infinity";
        }
        StringJoiner text = new StringJoiner(" ");
        int[] amounts = {months / 12, months % 12, days};
        String[] units = {" year", " mon", " day"};
        boolean afterMinus = false;
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] != 0) {
                text.add((afterMinus && amounts[i] > 0 ? "+" : "")
                        + amounts[i]
                        + units[i]
                        + (amounts[i] == 1 ? "" : "s"));
                afterMinus = amounts[i] < 0;
            }
        }
        if (micros != 0 || text.length() == 0) {
            text.add((micros < 0 ? "-" : afterMinus ? "+" : "") + clock(micros));
        }
        return text.toString();
    }

    private static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
}
