package dev.pintail.postgres.types;

import dev.pintail.postgres.wire.Bytes;

/** The start of an array in binary form. Its elements follow in row-major order, each after its length. */
public record ArrayHeader(byte[] in, int at) {
    /** An empty array has none. */
    public int dimensions() {
        return Bytes.intAt(in, at);
    }

    public int length(int dimension) {
        return dimensions() == 0 ? 0 : Bytes.intAt(in, at + 12 + 8 * dimension);
    }

    int lowerBound(int dimension) {
        return Bytes.intAt(in, at + 16 + 8 * dimension);
    }

    public boolean countsFromOne() {
        for (int i = 0; i < dimensions(); i++) {
            if (lowerBound(i) != 1) {
                return false;
            }
        }
        return true;
    }

    public int firstElement() {
        return at + 12 + 8 * dimensions();
    }
}
