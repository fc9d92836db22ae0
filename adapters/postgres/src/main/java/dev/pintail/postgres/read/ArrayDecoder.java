package dev.pintail.postgres.read;

import dev.pintail.postgres.types.ArrayHeader;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.wire.Bytes;
import java.util.Arrays;
import java.util.BitSet;

/** Arrays of one depth that count from 1, as lists nested that deep. An empty array is an empty outermost list. */
final class ArrayDecoder extends Decoder {
    /** For each level, outermost first. */
    private final Bytes[] offsets;

    private final int[] items;
    private final Decoder element;

    ArrayDecoder(int depth, Decoder element) {
        this.element = element;
        items = new int[depth];
        offsets = new Bytes[depth];
        for (int level = 0; level < depth; level++) {
            offsets[level] = new Bytes();
            offsets[level].addInt(0);
        }
    }

    static boolean fits(ArrayHeader header, int depth) {
        return header.dimensions() == 0 || (header.dimensions() == depth && header.countsFromOne());
    }

    @Override
    void addValue(byte[] in, int start, int length) {
        ArrayHeader header = new ArrayHeader(in, start);
        if (!fits(header, items.length)) {
            throw new Misfit();
        }
        for (int level = 0, lists = 1; level < items.length; lists *= header.length(level++)) {
            for (int i = 0; i < lists; i++) {
                items[level] += header.length(level);
                offsets[level].addLittleEndianInt(items[level]);
            }
        }
        for (int at = header.firstElement(); at < start + length; ) {
            int size = Bytes.intAt(in, at);
            element.add(in, at + 4, size);
            at += 4 + Math.max(0, size);
        }
    }

    @Override
    void addBlank() {
        offsets[0].addLittleEndianInt(items[0]);
    }

    @Override
    void drainValues(BatchBuffers batch) {
        batch.addOffsets(offsets[0]);
        for (int level = 1; level < items.length; level++) {
            BitSet present = new BitSet();
            present.set(0, items[level - 1]);
            batch.addNode(items[level - 1], 0);
            batch.addBits(present, items[level - 1]);
            batch.addOffsets(offsets[level]);
        }
        Arrays.fill(items, 0);
        element.drain(batch);
    }
}
