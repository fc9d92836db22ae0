package dev.pintail.data.engine;

/** Row numbers below a bound, as a bit each. */
final class RowSet {
    private final long[] words;

    RowSet(long bound) {
        words = new long[Math.toIntExact((bound + Long.SIZE - 1) / Long.SIZE)];
    }

    void add(long row) {
        words[(int) (row / Long.SIZE)] |= 1L << row;
    }

    boolean contains(long row) {
        return row / Long.SIZE < words.length && (words[(int) (row / Long.SIZE)] & 1L << row) != 0;
    }
}
