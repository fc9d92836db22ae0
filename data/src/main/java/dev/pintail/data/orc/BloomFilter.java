package dev.pintail.data.orc;

import java.util.Arrays;
import org.apache.commons.codec.digest.MurmurHash3;

/** The values of one group of rows, hashed as ORC's readers hash what they look for. */
final class BloomFilter {
    private final byte[] bits;
    private final int hashes;

    BloomFilter(int rows, double falsePositives) {
        double wanted = -rows * Math.log(falsePositives) / (Math.log(2) * Math.log(2));
        bits = new byte[((int) wanted / Long.SIZE + 1) * Long.BYTES];
        hashes = (int) Math.max(1, Math.round((double) bits.length * Byte.SIZE / rows * Math.log(2)));
    }

    /** Thomas Wang's mix of 64 bits, with the signed shifts that the format prescribes. */
    void add(long value) {
        long hash = ~value + (value << 21);
        hash = (hash ^ hash >> 24) * 265;
        hash = (hash ^ hash >> 14) * 21;
        hash ^= hash >> 28;
        set(hash + (hash << 31));
    }

    @SuppressWarnings("deprecation") // It is deprecated for being Hive's variant, which is the one that ORC uses.
    void add(byte[] text, int length) {
        set(MurmurHash3.hash64(text, 0, length));
    }

    private void set(long hash) {
        for (int i = 1; i <= hashes; i++) {
            int mixed = (int) hash + i * (int) (hash >>> Integer.SIZE);
            int bit = (mixed < 0 ? ~mixed : mixed) % (bits.length * Byte.SIZE);
            bits[bit >> 3] |= (byte) (1 << (bit & 7));
        }
    }

    /** The BloomFilter message. The filter is empty afterwards. */
    Message finish() {
        Message filter = new Message().number(1, hashes).sized(3, bits, bits.length);
        Arrays.fill(bits, (byte) 0);
        return filter;
    }
}
