package dev.pintail.data.parquet;

import java.util.Arrays;

/** The dictionary of a chunk whose values repeat enough. One thread uses it, for chunk after chunk. */
final class Distinct {
    private static final int MOST_ENTRIES = 1 << 15;
    private static final int MOST_BYTES = 1 << 20;
    private static final int LEAST_USES = 5;
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    /** The entries in the plain encoding. */
    final Bytes entries = new Bytes();

    /** An open-addressing table of entry numbers plus one. */
    private final char[] slots = new char[2 * MOST_ENTRIES];

    private final long[] hashes = new long[MOST_ENTRIES];
    private final int[] starts = new int[MOST_ENTRIES + 1];
    private char[] indexes = new char[0];
    private int size;

    int size() {
        return size;
    }

    /** The entry of each value. */
    char[] indexes() {
        return indexes;
    }

    /** Returns false, as early as it can, if a dictionary would not pay. */
    boolean gather(LeafType type, Bytes values, int count) {
        int most = Math.min(MOST_ENTRIES, count / LEAST_USES);
        if (most == 0) {
            return false;
        }
        int slotBits = Hybrid.bitsFor(2 * most - 1);
        Arrays.fill(slots, 0, 1 << slotBits, (char) 0);
        indexes = indexes.length < count ? new char[count] : indexes;
        entries.truncate(0);
        size = 0;
        for (int i = 0, at = 0; i < count; i++) {
            int span = type.spanAt(values, at);
            long hash = hash(values, at, span);
            int slot = (int) (hash >>> (Long.SIZE - slotBits));
            while (slots[slot] != 0 && !isEntry(slots[slot] - 1, hash, values, at, span)) {
                slot = (slot + 1) & ((1 << slotBits) - 1);
            }
            if (slots[slot] == 0) {
                if (size == most || span > MOST_BYTES - entries.length()) {
                    return false;
                }
                entries.add(values.array(), at, span);
                hashes[size++] = hash;
                starts[size] = entries.length();
                slots[slot] = (char) size;
            }
            indexes[i] = (char) (slots[slot] - 1);
            at += span;
        }
        return true;
    }

    private boolean isEntry(int entry, long hash, Bytes values, int at, int span) {
        int start = starts[entry];
        if (hashes[entry] != hash || starts[entry + 1] - start != span) {
            return false;
        } else if (span <= 2 * Long.BYTES) {
            // After the same first word, the same hash means the same tail.
            return span <= Long.BYTES || entries.longAt(start) == values.longAt(at);
        }
        return Arrays.equals(entries.array(), start, start + span, values.array(), at, at + span);
    }

    /** Spans of one length, up to a word, never share a hash: multiplying by an odd number loses nothing. */
    private static long hash(Bytes values, int from, int span) {
        long hash = 0;
        int at = from;
        for (; from + span - at > Long.BYTES; at += Long.BYTES) {
            hash = Long.rotateLeft((hash ^ values.longAt(at)) * MIXER, 31);
        }
        long tail = values.longAt(at) & (-1L >>> (Long.SIZE - Byte.SIZE * (from + span - at)));
        return (hash ^ tail) * MIXER;
    }
}
