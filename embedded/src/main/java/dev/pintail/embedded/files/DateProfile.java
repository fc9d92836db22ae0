package dev.pintail.embedded.files;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The dates and timestamps of a column, and the order of day and month that fits them all. */
final class DateProfile {
    private static final int MICROSECOND_DIGITS = 6;
    private static final int NANOSECOND_DIGITS = 9;

    /** For strptime. Until the order is known, {@code %1} and {@code %2} stand for day and month. */
    private final Set<String> formats = new LinkedHashSet<>();

    private boolean iso;
    private boolean times;
    private boolean zoned;
    private boolean unzoned;
    private boolean nanoseconds;
    private boolean beyondNanosecondRange;
    private boolean ordered;
    private boolean dayFirstFits = true;
    private boolean monthFirstFits = true;

    /** Loaded only for a file that has such dates. */
    private static final class Spellings {
        static final List<String> MONTHS = List.of(
                "january",
                "february",
                "march",
                "april",
                "may",
                "june",
                "july",
                "august",
                "september",
                "october",
                "november",
                "december");
        static final Pattern DATE = Pattern.compile("(\\d{1,2}|\\d{4}|[A-Za-z]{3,9})([-/. ])(\\d{1,2}|[A-Za-z]{3,9})"
                + "(\\2|, )(\\d{4}|\\d{1,2})(?:([ T])(\\d{1,2}):[0-5]\\d(:[0-5]\\d(\\.\\d{1,6})?)?( [AP]M)?)?");
    }

    /** Takes an ISO 8601 date or timestamp, or returns false. */
    boolean addIso(byte[] bytes, int start, int end) {
        if (end - start < 10 || bytes[start + 4] != '-' || bytes[start + 7] != '-') {
            return false;
        }
        int century = pair(bytes, start);
        int year = century * 100 + pair(bytes, start + 2);
        if (century < 0 || !exists(year, pair(bytes, start + 5), pair(bytes, start + 8))) {
            return false;
        }
        int zone = end;
        if (end - start > 10) {
            int time = start + 11;
            zone = bytes[time - 1] == ' ' || bytes[time - 1] == 'T' ? timeEnd(bytes, time, end) : -1;
            if (zone < 0 || (zone < end && (zone - time < 8 || !isOffset(bytes, zone, end)))) {
                return false;
            }
            times = true;
            for (int at = time + 9 + MICROSECOND_DIGITS; at < zone; at++) {
                nanoseconds |= bytes[at] != '0';
            }
        }
        iso = true;
        zoned |= zone < end;
        unzoned |= zone == end;
        beyondNanosecondRange |= year < 1678 || year > 2261;
        return true;
    }

    static boolean isTime(byte[] bytes, int start, int end) {
        return end - start <= 9 + MICROSECOND_DIGITS && timeEnd(bytes, start, end) == end;
    }

    /** Where a time of day ends, or -1. */
    private static int timeEnd(byte[] bytes, int start, int end) {
        if (end - start < 5 || bytes[start + 2] != ':' || !below(bytes, start, 24) || !below(bytes, start + 3, 60)) {
            return -1;
        }
        if (end - start < 8 || bytes[start + 5] != ':' || !below(bytes, start + 6, 60)) {
            return start + 5;
        }
        int at = start + 8;
        if (at < end && bytes[at] == '.') {
            do {
                at++;
            } while (at < end && bytes[at] >= '0' && bytes[at] <= '9');
        }
        return at == start + 9 || at > start + 9 + NANOSECOND_DIGITS ? -1 : at;
    }

    private static boolean isOffset(byte[] bytes, int start, int end) {
        int length = end - start;
        if (length < 3 || (bytes[start] != '+' && bytes[start] != '-')) {
            return length == 1 && bytes[start] == 'Z';
        }
        boolean minutes = length == 5 || (length == 6 && bytes[start + 3] == ':');
        return below(bytes, start + 1, 16) && (length == 3 || (minutes && below(bytes, end - 2, 60)));
    }

    private static boolean below(byte[] bytes, int at, int bound) {
        int value = pair(bytes, at);
        return value >= 0 && value < bound;
    }

    /** Two digits, or a number so far below zero that it spoils a year too. */
    private static int pair(byte[] bytes, int at) {
        int tens = bytes[at] - '0';
        int ones = bytes[at + 1] - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -10_000 : tens * 10 + ones;
    }

    static boolean exists(int year, int month, int day) {
        boolean leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
        int days = month == 2 ? (leap ? 29 : 28) : month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
        return year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= days;
    }

    /** Takes a date with a four-digit year as people write it, or returns false. */
    boolean addSpelled(String text) {
        char last = text.charAt(text.length() - 1);
        if (text.length() < 8 || text.length() > 40 || (last > '9' && last != 'M')) {
            return false;
        }
        Matcher date = Spellings.DATE.matcher(text);
        if (!date.matches()) {
            return false;
        }
        String time = "";
        if (date.group(6) != null) {
            boolean halfDay = date.group(10) != null;
            int hour = Integer.parseInt(date.group(7));
            if (halfDay ? hour < 1 || hour > 12 : hour > 23) {
                return false;
            }
            time = date.group(6)
                    + (halfDay ? "%I:%M" : "%H:%M")
                    + (date.group(8) == null ? "" : ":%S")
                    + (date.group(9) == null ? "" : ".%f")
                    + (halfDay ? " %p" : "");
        }
        List<String> parts = placeParts(date.group(1), date.group(3), date.group(5), date.group(2));
        if (parts.isEmpty()) {
            return false;
        }
        formats.add(parts.get(0) + date.group(2) + parts.get(1) + date.group(4) + parts.get(2) + time);
        times |= !time.isEmpty();
        unzoned = true;
        return true;
    }

    /** The format of each of three parts, or nothing if they are no date. */
    private List<String> placeParts(String first, String second, String third, String separator) {
        int a = value(first);
        int b = value(second);
        int c = value(third);
        if (isName(first) || isName(second)) {
            boolean monthFirst = isName(first);
            String month = (monthFirst ? first : second).length() == 3 ? "%b" : "%B";
            if (third.length() < 4
                    || isName(first) == isName(second)
                    || !exists(c, monthFirst ? a : b, monthFirst ? b : a)) {
                return List.of();
            }
            return monthFirst ? List.of(month, "%d", "%Y") : List.of("%d", month, "%Y");
        }
        // Version numbers and part numbers have three parts too.
        int year = Math.max(a, c);
        boolean version = separator.equals(".") && first.length() == 4 && second.length() + third.length() < 4;
        if (separator.equals(" ") || version || year < 1500 || year > 2999) {
            return List.of();
        }
        if (first.length() == 4) {
            return third.length() < 4 && exists(a, b, c) ? List.of("%Y", "%m", "%d") : List.of();
        }
        if (!exists(c, b, a) && !exists(c, a, b)) {
            return List.of();
        }
        ordered = true;
        dayFirstFits &= exists(c, b, a);
        monthFirstFits &= exists(c, a, b);
        return List.of("%1", "%2", "%Y");
    }

    private static boolean isName(String part) {
        return part.charAt(0) > '9';
    }

    /** A number, or the month of this name, or 0. */
    static int value(String part) {
        if (!isName(part)) {
            return Integer.parseInt(part);
        }
        String name = part.toLowerCase(Locale.ROOT);
        for (int i = 0; i < Spellings.MONTHS.size(); i++) {
            String month = Spellings.MONTHS.get(i);
            if (name.length() == 3 ? month.startsWith(name) : month.equals(name)) {
                return i + 1;
            }
        }
        return 0;
    }

    void addAll(DateProfile other) {
        formats.addAll(other.formats);
        iso |= other.iso;
        times |= other.times;
        zoned |= other.zoned;
        unzoned |= other.unzoned;
        nanoseconds |= other.nanoseconds;
        beyondNanosecondRange |= other.beyondNanosecondRange;
        ordered |= other.ordered;
        dayFirstFits &= other.dayFirstFits;
        monthFirstFits &= other.monthFirstFits;
    }

    boolean needsDayFirst() {
        return dayFirstFits && !monthFirstFits;
    }

    boolean needsMonthFirst() {
        return monthFirstFits && !dayFirstFits;
    }

    Reading reading(String name, Conventions file, Notes notes) {
        String obstacle = orderObstacle(file);
        if (zoned && unzoned) {
            obstacle = "only some of the times have a time zone";
        } else if (nanoseconds && (zoned || beyondNanosecondRange || !formats.isEmpty())) {
            obstacle = "a timestamp would lose the nanoseconds";
        }
        if (obstacle != null) {
            notes.add(name, "kept as text, because " + obstacle);
            return Reading.AS_TEXT;
        }
        String type = zoned ? "TIMESTAMPTZ" : nanoseconds ? "TIMESTAMP_NS" : times ? "TIMESTAMP" : "DATE";
        if (formats.isEmpty()) {
            return Reading.direct(type);
        }
        String parsed = "strptime(" + Reading.TEXT + ", " + formatList(name, file, notes) + ")";
        return new Reading(type, iso ? unlessIso(Reading.TEXT + "::TIMESTAMP", parsed) : parsed);
    }

    /** SQL that respells these dates as ISO 8601, and leaves other text alone. */
    String respelling(String name, Conventions file, Notes notes) throws IOException {
        String obstacle = orderObstacle(file);
        if (obstacle != null) {
            throw new IOException("column " + SqlText.name(name) + " cannot take its --type, because " + obstacle);
        }
        if (formats.isEmpty()) {
            return Reading.TEXT;
        }
        String parsed = "CASE WHEN regexp_matches(" + Reading.TEXT + ", '\\d{4}') THEN try_strptime(" + Reading.TEXT
                + ", " + formatList(name, file, notes) + ")::VARCHAR END";
        return unlessIso(Reading.TEXT, "coalesce(" + parsed + ", " + Reading.TEXT + ")");
    }

    private @Nullable String orderObstacle(Conventions file) {
        if (!dayFirstFits && !monthFirstFits) {
            return "some dates have the day first and some the month";
        }
        if (ordered && dayFirstFits && monthFirstFits && file.dayFirst() == file.monthFirst()) {
            return "the dates could have the day or the month first; --date-format %d/%m/%Y or the like settles it";
        }
        boolean contradicted = !(dayFirstFits && file.dayFirst()) && !(monthFirstFits && file.monthFirst());
        return file.orderStated() && contradicted ? "day and month are not in the order of --date-format" : null;
    }

    private String formatList(String name, Conventions file, Notes notes) {
        boolean dayFirst = (dayFirstFits && monthFirstFits) ? file.dayFirst() : dayFirstFits;
        if (ordered && !file.orderStated()) {
            notes.add(name, "dates read with the " + (dayFirst ? "day" : "month") + " first");
        }
        return SqlText.list(formats).replace("%1", dayFirst ? "%d" : "%m").replace("%2", dayFirst ? "%m" : "%d");
    }

    /** %Y takes two digits as well, so the ISO values are told apart by their shape and not by a failed parse. */
    private static String unlessIso(String iso, String other) {
        return "CASE WHEN regexp_matches(" + Reading.TEXT + ", '^\\d{4}-\\d\\d-\\d\\d($|[ T]\\d\\d:[^M]*$)') THEN "
                + iso + " ELSE " + other + " END";
    }
}
