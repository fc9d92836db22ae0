package dev.pintail.data.text;

/** Counts, sizes and times in words. */
public final class Quantities {
    private Quantities() {}

    /** Such as {@code 12,345}. */
    public static String grouped(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Such as {@code 1 row} or {@code 1,200 rows}. */
    public static String count(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code 512 B} or {@code 1.5 MB}, in powers of 1,000. */
    public static String size(long bytes) {
        int power = (Long.toString(bytes).length() - 1) / 3;
        long tenths = (long) (bytes / Math.pow(1000, power) * 10);
        return power == 0 ? bytes + " B" : tenths / 10 + "." + tenths % 10 + " " + "kMGTPE".charAt(power - 1) + "B";
    }

    /** Such as {@code 12 ms}, {@code 3.4 s} or {@code 2 min 5 s}. */
    public static String duration(long nanos) {
        long millis = nanos / 1_000_000;
        if (millis < 1_000) {
            return millis + " ms";
        }
        if (millis < 60_000) {
            return millis / 1_000 + "." + millis % 1_000 / 100 + " s";
        }
        return millis / 60_000 + " min " + millis % 60_000 / 1_000 + " s";
    }
}
