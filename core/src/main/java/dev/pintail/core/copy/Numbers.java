package dev.pintail.core.copy;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers compared across types. A float stands for its shortest text, or else for its exact binary value. */
final class Numbers {
    /** No leading zero or plus sign, which a number would lose. The exponent is bounded so that nothing takes long. */
    private static final Pattern PLAIN = Pattern.compile("-?(0|[1-9]\\d*+|(?=\\.))(\\.\\d++)?([eE][+-]?\\d{1,3})?");

    private static final Pattern SPECIAL = Pattern.compile("(?i)-?(nan|inf|infinity)");

    private Numbers() {}

    /** Throws a NumberFormatException for anything but a finite number, plainly written. */
    static BigDecimal parse(String text) {
        if (!PLAIN.matcher(text).matches()) {
            throw new NumberFormatException("not a plain number");
        }
        return new BigDecimal(text);
    }

    static boolean isSpecial(String text) {
        return SPECIAL.matcher(text).matches();
    }

    static double parseDouble(String text) {
        if (!isSpecial(text)) {
            return Double.parseDouble(parse(text).toString());
        }
        return text.toLowerCase(Locale.ROOT).endsWith("nan")
                ? Double.NaN
                : text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    /** The value is finite. {@code Double.toString} on Java 17 is not always shortest. */
    static BigDecimal shortest(double value, boolean single) {
        return new BigDecimal(single ? NumberOutput.toString((float) value, true) : NumberOutput.toString(value, true));
    }

    static boolean same(BigDecimal given, double kept, boolean single) {
        return given.compareTo(shortest(kept, single)) == 0 || given.compareTo(new BigDecimal(kept)) == 0;
    }
}
