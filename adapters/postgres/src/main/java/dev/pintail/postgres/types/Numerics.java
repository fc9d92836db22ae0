package dev.pintail.postgres.types;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.postgres.wire.Bytes;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The binary form of {@code numeric}: a count of base-10000 digits, the weight of the first, a sign, the number of
 * decimal places to show, and the digits.
 */
public final class Numerics {
    /** The most decimal digits that always fit a long. */
    public static final int LONG_DIGITS = 18;

    private static final int NEGATIVE = 0x4000;
    private static final int NAN = 0xC000;
    private static final int INFINITY = 0xD000;
    private static final int MINUS_INFINITY = 0xF000;
    private static final int HEADER = 8;
    private static final int BASE = 10_000;
    private static final long[] POWERS = new long[LONG_DIGITS + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = POWERS[i - 1] * 10;
        }
    }

    private Numerics() {}

    /** Ten to a power of at most {@link #LONG_DIGITS}. */
    public static long tenTo(int exponent) {
        return POWERS[exponent];
    }

    static boolean isNumeric(byte[] in, int at, int length) {
        if (length < HEADER || length != HEADER + 2 * (Bytes.shortAt(in, at) & 0xFFFF)) {
            return false;
        }
        int sign = Bytes.shortAt(in, at + 4) & 0xFFFF;
        boolean finite = sign == 0 || sign == NEGATIVE;
        boolean sound =
                finite ? Bytes.shortAt(in, at + 6) >= 0 : sign == NAN || sign == INFINITY || sign == MINUS_INFINITY;
        for (int digit = at + HEADER; digit < at + length; digit += 2) {
            sound &= (Bytes.shortAt(in, digit) & 0xFFFF) < BASE;
        }
        return sound;
    }

    /** The digits that the value has as a decimal of this scale, or MAX_VALUE if it is not finite or has more places. */
    public static int digitsAtScale(byte[] in, int at, int scale) {
        if (Bytes.shortAt(in, at + 4) < 0 || Bytes.shortAt(in, at + 6) > scale) {
            return Integer.MAX_VALUE;
        } else if (Bytes.shortAt(in, at) == 0) {
            return 0;
        } else if (4 * ((Bytes.shortAt(in, at) & 0xFFFF) - 1 - Bytes.shortAt(in, at + 2)) > scale + 3) {
            return Integer.MAX_VALUE;
        }
        int first = Bytes.shortAt(in, at + HEADER);
        int leading = first >= 100 ? (first >= 1000 ? 4 : 3) : (first >= 10 ? 2 : 1);
        return 4 * Bytes.shortAt(in, at + 2) + leading + scale;
    }

    /** The value times ten to the scale, where {@link #digitsAtScale} is at most {@link #LONG_DIGITS}. */
    public static long unscaled(byte[] in, int at, int scale) {
        int count = Bytes.shortAt(in, at);
        if (count == 0) {
            return 0;
        }
        long value = 0;
        for (int i = 0; i < count - 1; i++) {
            value = value * BASE + Bytes.shortAt(in, at + HEADER + 2 * i);
        }
        int last = Bytes.shortAt(in, at + HEADER + 2 * (count - 1));
        int exponent = 4 * (Bytes.shortAt(in, at + 2) - count + 1) + scale;
        value = exponent >= 0
                ? (value * BASE + last) * POWERS[exponent]
                : value * POWERS[4 + exponent] + last / (int) POWERS[-exponent];
        return Bytes.shortAt(in, at + 4) == NEGATIVE ? -value : value;
    }

    /** Adds the text that the server would give. */
    public static void addText(byte[] in, int at, Bytes out) {
        int sign = Bytes.shortAt(in, at + 4) & 0xFFFF;
        if (sign >= NAN) {
            out.addText(sign == NAN ? "NaN" : sign == INFINITY ? "Infinity" : "-Infinity");
            return;
        } else if (sign == NEGATIVE) {
            out.addByte('-');
        }
        int weight = Bytes.shortAt(in, at + 2);
        int first = weight < 0 ? 0 : digit(in, at, 0);
        for (int unit = 1000; unit > 0; unit /= 10) {
            if (first >= unit || unit == 1) {
                out.addByte('0' + first / unit % 10);
            }
        }
        for (int i = 1; i <= weight; i++) {
            addFour(digit(in, at, i), out);
        }
        int places = Bytes.shortAt(in, at + 6);
        if (places > 0) {
            out.addByte('.');
            int end = out.length() + places;
            for (int i = weight + 1; out.length() < end; i++) {
                addFour(digit(in, at, i), out);
            }
            out.truncate(end);
        }
    }

    public static String text(byte[] in, int at) {
        Bytes out = new Bytes();
        addText(in, at, out);
        return new String(out.array(), 0, out.length(), UTF_8);
    }

    private static int digit(byte[] in, int at, int index) {
        return index >= 0 && index < (Bytes.shortAt(in, at) & 0xFFFF) ? Bytes.shortAt(in, at + HEADER + 2 * index) : 0;
    }

    private static void addFour(int digit, Bytes out) {
        for (int unit = 1000; unit > 0; unit /= 10) {
            out.addByte('0' + digit / unit % 10);
        }
    }

    /** Writes {@code unscaled} over ten to the scale. It is not the smallest long, and the scale is not negative. */
    public static void write(long unscaled, int scale, Bytes out) {
        long rest = Math.abs(unscaled);
        int partial = scale & 3;
        int lowest = (int) (rest % POWERS[partial] * POWERS[4 - partial]);
        rest /= POWERS[partial];
        int whole = 0;
        for (long left = rest; left > 0; left /= BASE) {
            whole++;
        }
        int count = whole + (partial > 0 ? 1 : 0);
        writeHeader(count, whole - scale / 4 - 1, unscaled < 0 ? NEGATIVE : 0, scale, out);
        int digits = out.extend(2 * whole);
        for (int i = whole - 1; i >= 0; i--, rest /= BASE) {
            out.setShort(digits + 2 * i, (int) (rest % BASE));
        }
        if (partial > 0) {
            out.addShort(lowest);
        }
    }

    /** Whether the type has room for the value at all: 131072 digits before the point and 16383 after it. */
    public static boolean holds(BigDecimal value) {
        return value.scale() <= 16_383 && (long) value.precision() - value.scale() <= 131_072;
    }

    /** Writes a value that the type {@link #holds}. */
    public static void write(BigDecimal value, Bytes out) {
        int scale = Math.max(0, value.scale());
        int fractional = (scale + 3) / 4;
        String digits = value.abs()
                .setScale(4 * fractional, RoundingMode.UNNECESSARY)
                .unscaledValue()
                .toString();
        int count = (digits.length() + 3) / 4;
        writeHeader(count, count - fractional - 1, value.signum() < 0 ? NEGATIVE : 0, scale, out);
        for (int end = digits.length() - 4 * (count - 1); end <= digits.length(); end += 4) {
            out.addShort(Integer.parseInt(digits, Math.max(0, end - 4), end, 10));
        }
    }

    /** Writes NaN or an infinity. */
    public static void writeSpecial(double value, Bytes out) {
        writeHeader(0, 0, Double.isNaN(value) ? NAN : value > 0 ? INFINITY : MINUS_INFINITY, 0, out);
    }

    private static void writeHeader(int count, int weight, int sign, int places, Bytes out) {
        out.addShort(count);
        out.addShort(weight);
        out.addShort(sign);
        out.addShort(places);
    }
}
