package dev.pintail.driverkit.values;

/** The names of the Arrow extension types for a column whose values differ in type. Pintail's printers know them too. */
public final class MixedTypes {
    /** A union that stands for the value of its member, and for nothing more. */
    public static final String VALUE = "pintail.mixed";

    /** A double that holds integers and reals. A value is an integer exactly if it {@link #standsForInteger}. */
    public static final String NUMBER = "pintail.number";

    /** Binary that holds text which is not UTF-8. */
    public static final String INVALID_TEXT = "pintail.invalid_text";

    private static final long MAX_EXACT = 1L << 53;

    private MixedTypes() {}

    /** Whether the integer is in the range in which a double holds every one. */
    public static boolean fitsDouble(long value) {
        return value >= -MAX_EXACT && value <= MAX_EXACT;
    }

    public static boolean standsForInteger(double value) {
        return value == Math.rint(value) && Math.abs(value) <= (double) MAX_EXACT;
    }
}
