package dev.pintail.data.text;

/** Whole and fixed-point numbers in decimal. */
final class Digits {
    private static final long[] POWERS_OF_TEN = new long[19];
    private static final int WORD_LIMIT = 100_000_000;

    /** Added to digits of 0 to 9 in each byte of a word, it makes them characters. */
    static final long ZEROS = 0x3030_3030_3030_3030L;

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
        }
    }

    private Digits() {}

    /** How many digits a value that is not negative has. */
    static int count(long value) {
        int atLeast = ((64 - Long.numberOfLeadingZeros(value | 1)) * 1233) >> 12;
        return atLeast + ((value | 1) >= POWERS_OF_TEN[atLeast] ? 1 : 0);
    }

    static void appendSigned(long value, Utf8Buffer out) {
        if (value < 0) {
            out.append('-');
        }
        appendUnsigned(value < 0 ? -value : value, out);
    }

    static void appendUnsigned(long value, Utf8Buffer out) {
        if (value >= 0) {
            appendPadded(value, 1, out);
        } else {
            long tens = (value >>> 1) / 5;
            appendPadded(tens, 1, out);
            out.append('0' + (int) (value - tens * 10));
        }
    }

    /** Appends a value that is not negative, with zeros in front up to {@code width} digits, which is at least 1. */
    static void appendPadded(long value, int width, Utf8Buffer out) {
        if (value < WORD_LIMIT && width <= 8) {
            long digits = eight((int) value);
            int count = Math.max(width, 8 - (Long.numberOfTrailingZeros(digits) >> 3));
            out.appendWord((digits + ZEROS) >>> (64 - 8 * count), count);
        } else {
            long higher = value / WORD_LIMIT;
            appendPadded(higher, Math.max(1, width - 8), out);
            out.appendWord(eight((int) (value - higher * WORD_LIMIT)) + ZEROS, 8);
        }
    }

    /** The eight digits of a value below 10^8, one in each byte and the first in the lowest. */
    static long eight(int value) {
        // Each step halves every group of digits at once, dividing by multiplication.
        int high = value / 10_000;
        long fours = high | (long) (value - high * 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
        return split(hundreds | (fours - hundreds * 100) << 16);
    }

    /** Turns each number below 100 into its two digits. A word holds four, 16 bits apart. */
    static long split(long pairs) {
        long tens = ((pairs * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | (pairs - tens * 10) << 8;
    }

    /** Appends {@code magnitude / 10^scale} for a positive scale; {@code leadingZero} chooses 0.5 over .5. */
    static void appendFixed(long magnitude, int scale, boolean leadingZero, Utf8Buffer out) {
        long unit = POWERS_OF_TEN[Math.min(scale, POWERS_OF_TEN.length - 1)];
        long whole = scale < POWERS_OF_TEN.length ? magnitude / unit : 0;
        if (whole != 0 || leadingZero) {
            appendPadded(whole, 1, out);
        }
        out.append('.');
        appendPadded(magnitude - whole * unit, scale, out);
    }

    /**
     * Appends an integer of any width, divided by {@code 10^scale}.
     *
     * @param limbs 32 bits each, least significant first; overwritten
     */
    static void appendWide(int[] limbs, boolean signed, int scale, boolean leadingZero, Utf8Buffer out) {
        if (signed && limbs[limbs.length - 1] < 0) {
            out.append('-');
            long carry = 1;
            for (int i = 0; i < limbs.length; i++) {
                carry += Integer.toUnsignedLong(~limbs[i]);
                limbs[i] = (int) carry;
                carry >>>= 32;
            }
        }
        int start = out.length();
        appendMagnitude(limbs, out);
        if (scale > 0) {
            out.insert(start, '0', Math.max(0, scale + (leadingZero ? 1 : 0) - (out.length() - start)));
            out.insert(out.length() - scale, '.', 1);
        } else if (out.array()[start] != '0') {
            out.repeat('0', -scale);
        }
    }

    private static void appendMagnitude(int[] limbs, Utf8Buffer out) {
        long remainder = 0;
        boolean more = false;
        for (int i = limbs.length - 1; i >= 0; i--) {
            long part = remainder << 32 | Integer.toUnsignedLong(limbs[i]);
            limbs[i] = (int) (part / WORD_LIMIT);
            remainder = part % WORD_LIMIT;
            more |= limbs[i] != 0;
        }
        if (more) {
            appendMagnitude(limbs, out);
        }
        appendPadded(remainder, more ? 8 : 1, out);
    }
}
