package dev.pintail.embedded.files;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stated format for strptime, and the texts that surely are in it. DuckDB alone would take 24 for the year 24. */
final class DatePattern {
    private static final String NUMERIC = "YymdHIMS";

    private final String format;
    private final List<Character> codes = new ArrayList<>();
    private final Pattern pattern;

    DatePattern(String typed) {
        format = typed.replace("%-", "%");
        StringBuilder regex = new StringBuilder();
        for (int at = 0; at < format.length(); at++) {
            char c = format.charAt(at);
            char code = at + 1 < format.length() ? format.charAt(at + 1) : ' ';
            if (c != '%' || code == '%') {
                regex.append(Pattern.quote(String.valueOf(c)));
            } else if (codes.contains(code)) {
                throw invalid(typed);
            } else {
                codes.add(code);
                boolean packed = isNumericAt(at - 2) || isNumericAt(at + 2);
                regex.append('(')
                        .append(regex(code, packed ? "0" : "0?", typed))
                        .append(')');
            }
            at += c == '%' ? 1 : 0;
        }
        if (group("Yy") == 0 || group("mbB") == 0 || codes.contains('I') != codes.contains('p')) {
            throw invalid(typed);
        }
        pattern = Pattern.compile(regex.toString());
    }

    private boolean isNumericAt(int at) {
        return at >= 0
                && at + 1 < format.length()
                && format.charAt(at) == '%'
                && NUMERIC.indexOf(format.charAt(at + 1)) >= 0;
    }

    private static String regex(char code, String zero, String typed) {
        return switch (code) {
            case 'Y' -> "\\d{4}";
            case 'y' -> "\\d\\d";
            case 'm', 'I' -> "1[0-2]|" + zero + "[1-9]";
            case 'd' -> "[1-3]\\d|" + zero + "[1-9]";
            case 'H' -> "1\\d|2[0-3]|" + zero + "\\d";
            case 'M', 'S' -> "[0-5]\\d";
            case 'f' -> "\\d{1,6}";
            case 'p' -> "[AaPp][Mm]";
            case 'b' -> "[A-Za-z]{3}";
            case 'B' -> "[A-Za-z]{3,9}";
            case 'a' -> "Mon|Tue|Wed|Thu|Fri|Sat|Sun";
            case 'A' -> "(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day";
            case 'z' -> "[-+](?:0\\d|1[0-5])(?::?[0-5]\\d)?";
            default -> throw invalid(typed);
        };
    }

    private static IllegalArgumentException invalid(String typed) {
        return ReadOptions.invalid(
                ReadSetting.DATE_FORMAT,
                "a format with a year and a month, such as %d/%m/%Y, made of %Y %y %m %b %B %d %a %A %H %I %p %M %S %f %z",
                typed);
    }

    /** The group of the first of these codes that the format has, or 0. */
    private int group(String any) {
        for (int i = 0; i < any.length(); i++) {
            if (codes.contains(any.charAt(i))) {
                return codes.indexOf(any.charAt(i)) + 1;
            }
        }
        return 0;
    }

    boolean matches(String text) {
        Matcher parts = pattern.matcher(text);
        if (!parts.matches()) {
            return false;
        }
        int year = DateProfile.value(parts.group(group("Yy"))) + (codes.contains('Y') ? 0 : 2000);
        String month = parts.group(group("mbB"));
        int day = codes.contains('d') ? DateProfile.value(parts.group(group("d"))) : 1;
        boolean abbreviated = codes.contains('B') && month.length() == 3 && !month.equalsIgnoreCase("may");
        return !abbreviated && DateProfile.exists(year, DateProfile.value(month), day);
    }

    /** Whether it says in which order day and month come before the year. */
    boolean isOrdered() {
        return codes.contains('d') && codes.contains('m') && group("Yy") > group("d");
    }

    boolean isDayFirst() {
        return group("d") < group("m");
    }

    String format() {
        return format;
    }

    Reading reading() {
        String type = codes.contains('z') ? "TIMESTAMPTZ" : group("HIMSf") > 0 ? "TIMESTAMP" : "DATE";
        return new Reading(type, "strptime(" + Reading.TEXT + ", " + SqlText.literal(format) + ")");
    }
}
