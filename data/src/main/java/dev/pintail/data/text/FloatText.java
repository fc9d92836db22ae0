package dev.pintail.data.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Floating-point numbers with the fewest digits that read back as the same value, found by Giulietti's Schubfach
 * method and written without allocating.
 */
final class FloatText {
    /** How the digits are laid out. */
    enum Style {
        /** {@code 1e+16}, {@code 1e-05}, {@code nan}, {@code inf}. */
        SQL,
        /** {@code 1e21}, {@code 1e-7}, {@code "NaN"}, {@code "Infinity"}. */
        JSON
    }

    private static final int MIN_POWER = -292;
    private static final int MAX_POWER = 324;
    private static final long LOW_63 = Long.MAX_VALUE;

    /** Filled on demand. A race is harmless, since entries are immutable and equal. */
    private static final @Nullable Power[] POWERS = new Power[MAX_POWER - MIN_POWER + 1];

    /** The leading 126 bits of a power of ten, plus one, in two halves. */
    private record Power(long high, long low) {}

    private FloatText() {}

    static void appendDouble(long bits, Style style, Utf8Buffer out) {
        int biased = (int) (bits >>> 52) & 0x7FF;
        long fraction = bits & ((1L << 52) - 1);
        if (biased == 0x7FF) {
            out.append(nonFinite(bits < 0, fraction != 0, style));
            return;
        }
        if (bits < 0) {
            out.append('-');
        }
        appendShortest(biased, fraction, false, style, out);
    }

    /** Where a float's shortest digits rest on a tie, DuckDB gives those of the double that has the same value. */
    static void appendFloat(int bits, Style style, Utf8Buffer out) {
        int biased = (bits >>> 23) & 0xFF;
        int fraction = bits & ((1 << 23) - 1);
        if (biased == 0xFF) {
            out.append(nonFinite(bits < 0, fraction != 0, style));
            return;
        }
        if (bits < 0) {
            out.append('-');
        }
        if (!appendShortest(biased, fraction, true, style, out)) {
            appendDouble(Double.doubleToRawLongBits(Math.abs(Float.intBitsToFloat(bits))), style, out);
        }
    }

    private static String nonFinite(boolean negative, boolean nan, Style style) {
        if (style == Style.JSON) {
            return nan ? "\"NaN\"" : negative ? "\"-Infinity\"" : "\"Infinity\"";
        }
        return nan ? (negative ? "-nan" : "nan") : negative ? "-inf" : "inf";
    }

    /**
     * Appends a finite magnitude. For a {@code single} float it instead returns false if the digits would lie exactly
     * halfway to a neighbouring float, or if two candidates are equally near.
     */
    private static boolean appendShortest(int biased, long fraction, boolean single, Style style, Utf8Buffer out) {
        if (biased == 0 && fraction == 0) {
            out.append("0.0");
            return true;
        }
        // The value is significand * 2^exponent. At a power of two the gap below it is half the gap above.
        long significand = biased == 0 ? fraction : fraction | 1L << (single ? 23 : 52);
        int exponent = Math.max(biased, 1) - (single ? 150 : 1075);
        boolean narrowBelow = fraction == 0 && biased > 1;

        // The largest power of ten that is no wider than the interval of numbers that round to the value.
        int tens = (exponent * 1_262_611 - (narrowBelow ? 524_031 : 0)) >> 22;
        int shift = exponent + ((-tens * 1_741_647) >> 19) + 2;
        Power power = power(-tens);

        // The value and the ends of its interval, in quarters of that power.
        long open = single ? 0 : significand & 1;
        long value = scale(power, (4 * significand) << shift);
        long lowest = scale(power, (4 * significand - (narrowBelow ? 1 : 2)) << shift) + open;
        long highest = scale(power, (4 * significand + 2) << shift) - open;

        long below = value >> 2;
        long coarse = below / 10 * 10;
        long digits;
        boolean tie = false;
        if (lowest <= 4 * coarse) {
            digits = coarse;
        } else if (4 * (coarse + 10) <= highest) {
            digits = coarse + 10;
        } else if (lowest > 4 * below) {
            digits = below + 1;
        } else if (4 * (below + 1) > highest) {
            digits = below;
        } else {
            tie = (value & 3) == 2;
            digits = (value & 3) + (below & 1) > 2 ? below + 1 : below;
        }
        if (single && (tie || 4 * digits == lowest || 4 * digits == highest)) {
            return false;
        }
        layOut(digits, tens, style, out);
        return true;
    }

    /** The top of the product, with its lowest bit set if anything was cut off. */
    private static long scale(Power power, long factor) {
        long middle = ((power.high * factor) >>> 1) + Math.multiplyHigh(power.low, factor);
        long top = Math.multiplyHigh(power.high, factor) + (middle >>> 63);
        return (middle & LOW_63) == 0 ? top : top | 1;
    }

    private static Power power(int tens) {
        Power known = POWERS[tens - MIN_POWER];
        return known != null ? known : computePower(tens);
    }

    private static Power computePower(int tens) {
        BigInteger exact = BigInteger.TEN.pow(Math.abs(tens));
        BigInteger leading = tens >= 0
                ? exact.shiftLeft(126 - exact.bitLength())
                : BigInteger.ONE.shiftLeft(125 + exact.bitLength()).divide(exact);
        leading = leading.add(BigInteger.ONE);
        var power = new Power(leading.shiftRight(63).longValue(), leading.longValue() & LOW_63);
        POWERS[tens - MIN_POWER] = power;
        return power;
    }

    /** Appends {@code decimal * 10^tens}. */
    private static void layOut(long decimal, int tens, Style style, Utf8Buffer out) {
        long digits = decimal;
        int exponent = tens;
        if (digits % 10 == 0) {
            while (digits % 10_000 == 0) {
                digits /= 10_000;
                exponent += 4;
            }
            while (digits % 10 == 0) {
                digits /= 10;
                exponent++;
            }
        }
        int count = Digits.count(digits);
        int magnitude = exponent + count - 1;
        boolean sql = style == Style.SQL;
        if (magnitude < (sql ? -4 : -6) || magnitude > (sql ? 15 : 20)) {
            if (count > 1) {
                Digits.appendFixed(digits, count - 1, true, out);
            } else {
                out.append('0' + (int) digits);
            }
            out.append(magnitude < 0 ? "e-" : sql ? "e+" : "e");
            Digits.appendPadded(Math.abs(magnitude), sql ? 2 : 1, out);
        } else if (exponent < 0) {
            Digits.appendFixed(digits, -exponent, true, out);
        } else {
            Digits.appendPadded(digits, 1, out);
            out.repeat('0', exponent);
            out.append(".0");
        }
    }
}
