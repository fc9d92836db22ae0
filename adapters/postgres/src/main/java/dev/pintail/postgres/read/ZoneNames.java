package dev.pintail.postgres.read;

import java.time.ZoneId;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The server's names for time zones as Arrow's. The zone affects only how an instant is shown. */
final class ZoneNames {
    /** As in {@code <+05:30>-05:30} or {@code GMT-05:00}, where the sign is POSIX's: plus is west. */
    private static final Pattern FIXED = Pattern.compile("(?:<[^>]*>|[A-Za-z]*)([+-]?)(0?\\d|1[0-7])(?::([0-5]\\d))?");

    private ZoneNames() {}

    /** UTC for a zone that Arrow cannot name. */
    static String inArrow(String zone) {
        if (zone.equals("UTC") || zone.equals("Etc/UTC")) {
            return "UTC";
        }
        Matcher fixed = FIXED.matcher(zone);
        if (fixed.matches()) {
            return (fixed.group(1).equals("-") ? "+" : "-") + (fixed.group(2).length() == 1 ? "0" : "") + fixed.group(2)
                    + ":" + Objects.requireNonNullElse(fixed.group(3), "00");
        }
        return ZoneId.getAvailableZoneIds().contains(zone) ? zone : "UTC";
    }
}
