package dev.pintail.data.parquet;

import java.util.Arrays;

/** The least and the greatest value of a chunk, by which readers skip row groups. They are exact or left out. */
final class Bounds {
    private static final int LONGEST = 256;

    /** How the values of a type compare. */
    enum Order {
        NONE,
        SIGNED,
        UNSIGNED,
        FLOATING,
        UNSIGNED_BYTES,
        /** Big-endian two's complement. */
        SIGNED_BYTES,
        /** A byte of 0 or 1 each. */
        FLAGS
    }

    private Bounds() {}

    /** Adds the bounds of plain values to a Statistics struct. */
    static void add(LeafType type, Bytes values, Thrift statistics) {
        if (values.length() > 0) {
            switch (type.order()) {
                case NONE -> {}
                case SIGNED, UNSIGNED -> addIntegers(type, values, statistics);
                case FLOATING -> addFloats(type, values, statistics);
                case FLAGS -> addFlags(values, statistics);
                case UNSIGNED_BYTES, SIGNED_BYTES -> addBytes(type, values, statistics);
            }
        }
    }

    private static void addFlags(Bytes values, Thrift statistics) {
        byte[] flags = values.array();
        int at = 1;
        while (at < values.length() && flags[at] == flags[0]) {
            at++;
        }
        boolean both = at < values.length();
        put(word(both ? 0 : flags[0], 1), word(both ? 1 : flags[0], 1), statistics);
    }

    private static void addIntegers(LeafType type, Bytes values, Thrift statistics) {
        int width = type.width();
        long flip = type.order() == Order.UNSIGNED ? Long.MIN_VALUE : 0;
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int at = 0; at < values.length(); at += width) {
            // Extending the sign keeps the unsigned order too.
            long value = (width == Long.BYTES ? values.longAt(at) : values.intAt(at)) ^ flip;
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }
        put(word(least ^ flip, width), word(greatest ^ flip, width), statistics);
    }

    /** Readers disagree on where NaN sorts, so a chunk that has one gets no bounds. A zero stands for both zeros. */
    private static void addFloats(LeafType type, Bytes values, Thrift statistics) {
        int width = type.width();
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int at = 0; at < values.length(); at += width) {
            double value = width == Double.BYTES
                    ? Double.longBitsToDouble(values.longAt(at))
                    : Float.intBitsToFloat(values.intAt(at));
            if (Double.isNaN(value)) {
                return;
            }
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        put(floating(least == 0 ? -0.0 : least, width), floating(greatest == 0 ? 0.0 : greatest, width), statistics);
    }

    private static void addBytes(LeafType type, Bytes values, Thrift statistics) {
        int least = 0;
        int greatest = 0;
        long low = lead(type, values, 0);
        long high = low;
        boolean leadIsAll = type.width() > 0 && type.width() <= Long.BYTES;
        for (int at = 0; at < values.length(); at += type.spanAt(values, at)) {
            long lead = lead(type, values, at);
            if (lead < low || (lead == low && !leadIsAll && compare(type, values, at, least) < 0)) {
                least = at;
                low = lead;
            } else if (lead > high || (lead == high && !leadIsAll && compare(type, values, at, greatest) > 0)) {
                greatest = at;
                high = lead;
            }
        }
        if (Math.max(type.spanAt(values, least), type.spanAt(values, greatest)) <= LONGEST) {
            put(content(type, values, least), content(type, values, greatest), statistics);
        }
    }

    /** A value's first eight bytes as a number, which never sorts against the order of the whole values. */
    private static long lead(LeafType type, Bytes values, int at) {
        int length = type.spanAt(values, at) - prefix(type);
        long word = Long.reverseBytes(values.longAt(at + prefix(type)));
        long own = length >= Long.BYTES ? word : word & ~(-1L >>> (Byte.SIZE * length));
        return type.order() == Order.SIGNED_BYTES ? own : own ^ Long.MIN_VALUE;
    }

    private static int compare(LeafType type, Bytes values, int one, int other) {
        byte[] array = values.array();
        int skip = prefix(type);
        if (type.order() == Order.SIGNED_BYTES && array[one] != array[other]) {
            return Byte.compare(array[one], array[other]);
        }
        return Arrays.compareUnsigned(
                array,
                one + skip,
                one + type.spanAt(values, one),
                array,
                other + skip,
                other + type.spanAt(values, other));
    }

    private static int prefix(LeafType type) {
        return type.width() == 0 ? Integer.BYTES : 0;
    }

    private static byte[] content(LeafType type, Bytes values, int at) {
        return Arrays.copyOfRange(values.array(), at + prefix(type), at + type.spanAt(values, at));
    }

    private static byte[] floating(double value, int width) {
        return word(
                width == Double.BYTES ? Double.doubleToLongBits(value) : Float.floatToIntBits((float) value), width);
    }

    private static byte[] word(long value, int width) {
        Bytes bytes = new Bytes();
        bytes.addLong(value);
        return Arrays.copyOf(bytes.array(), width);
    }

    private static void put(byte[] least, byte[] greatest, Thrift statistics) {
        statistics.binary(5, greatest).binary(6, least).bool(7, true).bool(8, true);
    }
}
