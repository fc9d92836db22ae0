package dev.pintail.data.text;

import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A spelling of dates or timestamps, in the codes of strftime. Names are English. Immutable. */
public final class MomentFormat {
    /** For messages. */
    public static final String CODES = "%Y %y %m %b %B %d %j %a %A %H %I %p %M %S %g %f %n %z";

    private static final Pattern ISO =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?: (\\d\\d):(\\d\\d):(\\d\\d)(?:\\.(\\d+))?([-+][\\d:]+)?)?");

    private final String pattern;

    /** Throws {@link IllegalArgumentException} for an unknown code, or if there is none. */
    public MomentFormat(String pattern) {
        if (!pattern.contains("%")
                || pattern.replaceAll("%(-[mdjHIMS]|[YymbBdjaAHIpMSgfnz%])", "").contains("%")) {
            throw new IllegalArgumentException("not a format: " + pattern);
        }
        this.pattern = pattern;
    }

    /** Respells the usual text. Infinities, and years before 1 or after 9999, have no other spelling. */
    String apply(String usual) {
        Matcher parts = ISO.matcher(usual);
        if (!parts.matches()) {
            return usual;
        }
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < pattern.length(); at++) {
            if (pattern.charAt(at) != '%') {
                text.append(pattern.charAt(at));
            } else if (pattern.charAt(++at) == '-') {
                text.append(Integer.parseInt(field(pattern.charAt(++at), parts)));
            } else {
                text.append(field(pattern.charAt(at), parts));
            }
        }
        return text.toString();
    }

    private static String field(char code, Matcher parts) {
        return switch (code) {
            case 'Y' -> parts.group(1);
            case 'y' -> parts.group(1).substring(2);
            case 'm' -> parts.group(2);
            case 'd' -> parts.group(3);
            case 'b', 'B' ->
                day(parts).getMonth().getDisplayName(code == 'b' ? TextStyle.SHORT : TextStyle.FULL, Locale.US);
            case 'a', 'A' ->
                day(parts).getDayOfWeek().getDisplayName(code == 'a' ? TextStyle.SHORT : TextStyle.FULL, Locale.US);
            case 'j' -> String.valueOf(1000 + day(parts).getDayOfYear()).substring(1);
            case 'H' -> group(parts, 4, "00");
            case 'I' -> String.valueOf(101 + (hour(parts) + 11) % 12).substring(1);
            case 'p' -> hour(parts) < 12 ? "AM" : "PM";
            case 'M' -> group(parts, 5, "00");
            case 'S' -> group(parts, 6, "00");
            case 'g', 'f', 'n' ->
                (group(parts, 7, "") + "000000000").substring(0, code == 'g' ? 3 : code == 'f' ? 6 : 9);
            case 'z' -> group(parts, 8, "+00");
            default -> "%";
        };
    }

    private static String group(Matcher parts, int group, String absent) {
        return parts.group(group) == null ? absent : parts.group(group);
    }

    private static int hour(Matcher parts) {
        return Integer.parseInt(group(parts, 4, "0"));
    }

    private static LocalDate day(Matcher parts) {
        return LocalDate.of(
                Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
    }
}
