package dev.pintail.data.parquet;

/** Parquet's encoding of small numbers: runs of one value, between groups of eight that are packed into bits. */
final class Hybrid {
    private static final int GROUP = 8;
    private static final int SHORTEST_RUN = 24;

    private Hybrid() {}

    /** The bits that hold every number up to {@code most}; at least one. */
    static int bitsFor(int most) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(most | 1);
    }

    static void encode(char[] values, int count, int bits, Bytes out) {
        int packedFrom = 0;
        for (int at = 0; at < count; ) {
            int end = at + 1;
            while (end < count && values[end] == values[at]) {
                end++;
            }
            if (end - at < SHORTEST_RUN) {
                at += GROUP;
                continue;
            }
            pack(values, packedFrom, at, bits, out);
            out.addVarint((long) (end - at) << 1);
            for (int shift = 0; shift < bits; shift += Byte.SIZE) {
                out.addByte(values[at] >> shift);
            }
            at = end;
            packedFrom = end;
        }
        pack(values, packedFrom, count, bits, out);
    }

    /** Only the last group of all may be short, and it is filled with zeros. */
    private static void pack(char[] values, int from, int to, int bits, Bytes out) {
        if (from == to) {
            return;
        }
        long groups = (to - from + GROUP - 1L) / GROUP;
        out.addVarint(groups << 1 | 1);
        int position = out.extend(groups * bits);
        byte[] packed = out.array();
        long pending = 0;
        int pendingBits = 0;
        for (int at = from; at < to; at++) {
            pending |= (long) values[at] << pendingBits;
            pendingBits += bits;
            if (pendingBits >= Integer.SIZE) {
                out.setInt(position, (int) pending);
                position += Integer.BYTES;
                pending >>>= Integer.SIZE;
                pendingBits -= Integer.SIZE;
            }
        }
        for (; position < out.length(); pending >>>= Byte.SIZE) {
            packed[position++] = (byte) pending;
        }
    }
}
