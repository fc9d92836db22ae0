package dev.pintail.embedded.files;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The digits that some numbers need, and so the DuckDB type that holds each of them unchanged. */
final class NumberRange {
    private static final int DOUBLE_DIGITS = 15;
    private static final int DECIMAL_DIGITS = 38;
    /** With so many digits after the point a number is no amount of money. */
    private static final int MEASUREMENT_SCALE = 10;

    private static final int LONGEST_NUMBER = 400;

    private int wholeDigits;
    private int scale;
    private boolean exponents;
    private boolean beyondBigint;
    private boolean beyondDouble;

    /** Takes a well-formed number that has so many digits before and after its point. */
    void add(byte[] bytes, int start, int end, int whole, int fraction, boolean exponent) {
        wholeDigits = Math.max(wholeDigits, whole);
        scale = Math.max(scale, fraction);
        exponents |= exponent;
        if (whole + fraction > DOUBLE_DIGITS || exponent) {
            if (whole > 18 && !beyondBigint) {
                beyondBigint = whole > 19 || fraction > 0 || exponent || !fitsBigint(text(bytes, start, end));
            }
            boolean measurement = exponent || fraction >= MEASUREMENT_SCALE;
            if (!beyondDouble && !(measurement && !exponent && isPlainlyADouble(bytes, start, end, fraction))) {
                beyondDouble = !survivesDouble(text(bytes, start, end), measurement);
            }
        }
    }

    /** NaN or an infinity. */
    void addNonFinite() {
        exponents = true;
    }

    void addAll(NumberRange other) {
        wholeDigits = Math.max(wholeDigits, other.wholeDigits);
        scale = Math.max(scale, other.scale);
        exponents |= other.exponents;
        beyondBigint |= other.beyondBigint;
        beyondDouble |= other.beyondDouble;
    }

    /** Null if no type holds them all. */
    @Nullable
    String type() {
        boolean integers = scale == 0 && !exponents;
        if (integers && !beyondBigint) {
            return "BIGINT";
        }
        if (!integers && !beyondDouble) {
            return "DOUBLE";
        }
        return exponents || wholeDigits + scale > DECIMAL_DIGITS ? null : "DECIMAL(38," + scale + ")";
    }

    /** Whether any of them would change on its way through a double, unless it is read as an integer. */
    boolean needsExactText() {
        String type = type();
        return type == null || type.startsWith("DECIMAL");
    }

    private static String text(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
    }

    private static boolean fitsBigint(String integer) {
        return new BigDecimal(integer).toBigInteger().bitLength() < Long.SIZE;
    }

    /** A quick proof that some double is less than half of the last digit away. It may miss one. */
    private static boolean isPlainlyADouble(byte[] bytes, int start, int end, int fraction) {
        long digits = 0;
        for (int at = start; at < end; at++) {
            if (digits >= Long.MAX_VALUE / 100) {
                return false;
            }
            digits = bytes[at] >= '0' ? digits * 10 + bytes[at] - '0' : digits;
        }
        double power = 1;
        for (int i = 0; i < fraction; i++) {
            power *= 10;
        }
        double high = (double) digits;
        double low = (double) (digits - (long) high);
        double guess = high / power;
        double nearest = guess - (Math.fma(guess, power, -high) - low) / power;
        // Greater powers of ten are not doubles themselves.
        return fraction <= 22 && Math.abs(Math.fma(nearest, power, -high) - low) < 0.49;
    }

    /**
     * Whether the nearest double prints as this number. Programs also print doubles with more digits than they need, so
     * a {@code measurement} may instead be the double rounded to its length.
     */
    private static boolean survivesDouble(String number, boolean measurement) {
        if (number.length() > LONGEST_NUMBER) {
            return false;
        }
        double nearest = NumberInput.parseDouble(number, true);
        String shortest = NumberOutput.toString(nearest, true);
        if (shortest.equals(number)) {
            return true;
        }
        if (Double.isInfinite(nearest)) {
            return false;
        }
        BigDecimal exact = new BigDecimal(number);
        if (exact.compareTo(new BigDecimal(shortest)) == 0) {
            return true;
        }
        MathContext length = new MathContext(exact.precision(), RoundingMode.HALF_EVEN);
        return measurement && new BigDecimal(nearest).round(length).compareTo(exact) == 0;
    }
}
