package dev.pintail.postgres.read;

import java.util.BitSet;

/** Gathers one column's values in Arrow's layout until they are handed over as a batch. */
abstract class Decoder {
    private final BitSet nulls = new BitSet();
    private int count;

    /** Adds a value, whose length is negative for null. Throws {@link Misfit} if the Arrow type cannot hold it. */
    final void add(byte[] in, int at, int length) {
        if (length < 0) {
            nulls.set(count);
            addBlank();
        } else {
            addValue(in, at, length);
        }
        count++;
    }

    final void addNull() {
        nulls.set(count);
        addBlank();
        count++;
    }

    abstract void addValue(byte[] in, int at, int length);

    /** Fills the place of a null. */
    abstract void addBlank();

    /** Hands over the buffers that follow the validity bits, and then any children. */
    abstract void drainValues(BatchBuffers batch);

    /** The values since the last batch. */
    final int count() {
        return count;
    }

    final void drain(BatchBuffers batch) {
        batch.addNode(count, nulls.cardinality());
        nulls.flip(0, count);
        batch.addBits(nulls, count);
        drainValues(batch);
        count = 0;
    }
}
