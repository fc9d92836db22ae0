package dev.pintail.data.engine;

import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;

/** Rows of a store, as a bit each. Those from a bound on are never in it. */
final class RowSet {
    private static final int BLOCK = 16_384;

    private final long bound;
    private final long[] words;

    RowSet(long bound) {
        this.bound = bound;
        words = new long[Math.toIntExact((bound + Long.SIZE - 1) / Long.SIZE)];
    }

    /** The store's rows that a view has from {@code from} up to {@code to}. */
    static RowSet of(Rows rows, long from, long to, Task task) throws IOException {
        RowSet set = new RowSet(rows.store().rowCount());
        rows.forEachSourceRow(from, to, task, set::add);
        return set;
    }

    void add(long row) {
        if (row < bound) {
            words[(int) (row / Long.SIZE)] |= 1L << row;
        }
    }

    boolean contains(long row) {
        return row < bound && (words[(int) (row / Long.SIZE)] & 1L << row) != 0;
    }

    /** The first or the last position from {@code from} up to {@code to} at which a view has one of these, or -1. */
    long positionIn(Rows rows, long from, long to, boolean first, Task task) throws IOException {
        for (long done = 0; done < to - from; done += BLOCK) {
            task.check();
            int count = (int) Math.min(BLOCK, to - from - done);
            long start = first ? from + done : to - done - count;
            long[] numbers = rows.sourceRows(start, count);
            for (int i = 0; i < count; i++) {
                int at = first ? i : count - 1 - i;
                if (contains(numbers[at])) {
                    return start + at;
                }
            }
        }
        return -1;
    }
}
