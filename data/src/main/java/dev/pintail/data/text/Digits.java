package dev.pintail.data.text;

/** Whole and fixed-point numbers in decimal. */
final class Digits {
    private static final long[] POWERS_OF_TEN = new long[19];
    /** The digits of 00 to 99. */
    private static final byte[] PAIRS = new byte[200];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i < POWERS_OF_TEN.length; i++) {
            POWERS_OF_TEN[i] = POWERS_OF_TEN[i - 1] * 10;
        }
        for (int i = 0; i < 100; i++) {
            PAIRS[2 * i] = (byte) ('0' + i / 10);
            PAIRS[2 * i + 1] = (byte) ('0' + i % 10);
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

    /** Appends a value that is not negative, with zeros in front up to {@code width} digits. */
    static void appendPadded(long value, int width, Utf8Buffer out) {
        int digits = Math.max(width, count(value));
        int start = out.extend(digits);
        put(value, out.array(), start, start + digits);
    }

    /** Fills the range with the last digits of a value that is not negative, and returns the digits before them. */
    static long put(long value, byte[] bytes, int from, int to) {
        long rest = value;
        int at = to;
        while (at - from >= 2) {
            long higher = rest / 100;
            at -= 2;
            putPair((int) (rest - higher * 100), bytes, at);
            rest = higher;
        }
        if (at > from) {
            bytes[from] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return rest;
    }

    static void putPair(int value, byte[] bytes, int at) {
        bytes[at] = PAIRS[2 * value];
        bytes[at + 1] = PAIRS[2 * value + 1];
    }

    /** Appends {@code magnitude / 10^scale} for a positive scale; {@code leadingZero} chooses 0.5 over .5. */
    static void appendFixed(long magnitude, int scale, boolean leadingZero, Utf8Buffer out) {
        int whole = Math.max(count(magnitude) - scale, leadingZero ? 1 : 0);
        int start = out.extend(whole + 1L + scale);
        byte[] bytes = out.array();
        int point = start + whole;
        bytes[point] = '.';
        put(put(magnitude, bytes, point + 1, point + 1 + scale), bytes, start, point);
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
        boolean more = true;
        while (more) {
            long remainder = 0;
            more = false;
            for (int i = limbs.length - 1; i >= 0; i--) {
                long part = remainder << 32 | Integer.toUnsignedLong(limbs[i]);
                limbs[i] = (int) (part / 1_000_000_000);
                remainder = part % 1_000_000_000;
                more |= limbs[i] != 0;
            }
            int digits = more ? 9 : count(remainder);
            out.insert(start, '0', digits);
            put(remainder, out.array(), start, start + digits);
        }
        if (scale > 0) {
            out.insert(start, '0', Math.max(0, scale + (leadingZero ? 1 : 0) - (out.length() - start)));
            out.insert(out.length() - scale, '.', 1);
        } else if (out.array()[start] != '0') {
            out.repeat('0', -scale);
        }
    }
}
