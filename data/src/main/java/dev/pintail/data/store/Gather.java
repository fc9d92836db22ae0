package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Copies rows into their order, a window at a time. Each window takes one pass over the batches that have its rows, so
 * memory is bounded and no batch is opened for each row.
 */
final class Gather implements AutoCloseable {
    private static final long WINDOW_BYTES = 96 << 20;
    /** A row's place in its window is packed below its number in the store. */
    private static final int PLACE_BITS = 21;

    private static final int FIRST_WINDOW_ROWS = 1024;
    private static final long BATCH_BYTES = 8 << 20;

    private final Rows rows;
    private final Shelf shelf;
    private final List<Integer> columns;
    private final Task task;
    private final Dictionaries dictionaries;
    private final List<ColumnCopy> window = new ArrayList<>();
    /** Where each row of the window is in the copies. */
    private int[] order = new int[0];

    private int emitted;
    /** Small at first, so that a reader that stops early has not paid for more. */
    private int windowRows = FIRST_WINDOW_ROWS;

    Gather(Rows rows, List<Integer> columns, Task task) {
        this.rows = rows;
        this.shelf = rows.store().shelf();
        this.columns = columns;
        this.task = task;
        dictionaries = new Dictionaries(rows.allocator());
    }

    boolean isDrained() {
        return emitted == order.length;
    }

    /** Takes the next window: one or more rows from {@code from} on, and none from {@code to} on. */
    void collect(long from, long to) throws IOException {
        int count = (int) Math.min(windowRows, to - from);
        while (!tryCollect(rows.sourceRows(from, count))) {
            count = Math.max(1, count / 4);
        }
        long fitting = WINDOW_BYTES * count / Math.max(1, bytes());
        windowRows = (int) Math.max(1, Math.min(Math.min(16L * count, fitting), 1 << PLACE_BITS));
    }

    /** Gives up where the rows turn out to be much larger than those before them. */
    private boolean tryCollect(long[] wanted) throws IOException {
        clear();
        columns.forEach(column -> window.add(new ColumnCopy(shelf.shape().root().getVector(column), rows.allocator())));
        for (int place = 0; place < wanted.length; place++) {
            wanted[place] = wanted[place] << PLACE_BITS | place;
        }
        Arrays.sort(wanted);
        int[] places = new int[wanted.length];
        for (int done = 0; done < wanted.length; ) {
            task.check();
            if (bytes() > WINDOW_BYTES * 3 / 2) {
                return false;
            }
            Shelf.Entry entry = shelf.entryOf(wanted[done] >>> PLACE_BITS);
            int end = done;
            while (end < wanted.length && wanted[end] >>> PLACE_BITS < entry.endRow()) {
                end++;
            }
            int[] indexes = new int[end - done];
            for (int i = 0; done < end; i++, done++) {
                indexes[i] = (int) ((wanted[done] >>> PLACE_BITS) - entry.firstRow());
                places[(int) (wanted[done] & ((1 << PLACE_BITS) - 1))] = done;
            }
            try (Batch batch = shelf.take(entry)) {
                for (int i = 0; i < columns.size(); i++) {
                    window.get(i)
                            .append(Buffers.of(batch.root().getVector(columns.get(i)), batch, dictionaries), indexes);
                }
            }
        }
        order = places;
        return true;
    }

    /** Loads the window's next rows into the batch, and returns how many. */
    int emit(int mostRows, Batch into) throws IOException {
        long fitting = Math.max(1, BATCH_BYTES * order.length / Math.max(1, bytes()));
        int count = (int) Math.min(Math.min(mostRows, fitting), order.length - emitted);
        int[] indexes = Arrays.copyOfRange(order, emitted, emitted + count);
        for (int i = 0; i < window.size(); i++) {
            try (ColumnCopy part = new ColumnCopy(into.root().getVector(i), rows.allocator())) {
                part.append(window.get(i).buffers(), indexes);
                part.loadInto(into.root().getVector(i));
            }
        }
        dictionaries.loadInto(into);
        into.root().setRowCount(count);
        emitted += count;
        return count;
    }

    private long bytes() {
        long bytes = 0;
        for (ColumnCopy column : window) {
            bytes += column.bytes();
        }
        return bytes;
    }

    private void clear() {
        window.forEach(ColumnCopy::close);
        window.clear();
        order = new int[0];
        emitted = 0;
    }

    @Override
    public void close() {
        clear();
        dictionaries.close();
    }
}
