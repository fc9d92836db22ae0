package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;

/**
 * Copies rows into their order, a window at a time. Each window takes one pass over the batches that have its rows, so
 * memory is bounded and no batch is opened for each row.
 */
final class Gather implements AutoCloseable {
    static final long WINDOW_BYTES = 96 << 20;

    /** A row's place in its window is packed below its number on the shelf. */
    private static final int PLACE_BITS = 21;

    private static final int FIRST_WINDOW_ROWS = 1024;
    private static final int GROWTH = 16;
    private static final int BATCH_ROWS = 4096;
    private static final long BATCH_BYTES = 8 << 20;

    /** Where the rows from a position on are on a shelf. */
    @FunctionalInterface
    interface Numbers {
        long[] get(long from, int count) throws IOException;
    }

    /**
     * Some columns of a shelf's rows, in an order.
     *
     * @param merged whether its indexes already point into this gather's dictionaries
     */
    record Source(Shelf shelf, List<Integer> columns, Numbers numbers, boolean merged) {}

    private final BufferAllocator allocator;
    private final long windowBytes;
    private final Task task;
    private final Dictionaries dictionaries;
    private final List<ColumnCopy> window = new ArrayList<>();

    /** Where each row of the window is in the copies. */
    private int[] order = new int[0];

    private int emitted;

    /** Small at first, so that a reader that stops early has not paid for more. */
    private int windowRows = FIRST_WINDOW_ROWS;

    private boolean grown;
    private long rowsPassed;

    Gather(BufferAllocator allocator, long windowBytes, Task task) {
        this.allocator = allocator;
        this.windowBytes = windowBytes;
        this.task = task;
        dictionaries = new Dictionaries(allocator);
    }

    boolean isDrained() {
        return emitted == order.length;
    }

    /** The most rows that the next window takes. */
    int windowRows() {
        return windowRows;
    }

    /** The mean size of the last window's rows, in bytes. */
    long rowBytes() {
        return bytes() / Math.max(1, order.length);
    }

    /** How many rows the batches have that the last window opened; 0 while windows are still growing. */
    long rowsPassed() {
        return grown ? rowsPassed : 0;
    }

    /** Takes the next window: one or more rows from {@code from} on, and none from {@code to} on. */
    void collect(Source source, long from, long to) throws IOException {
        int count = (int) Math.min(windowRows, to - from);
        while (!tryCollect(source, source.numbers().get(from, count))) {
            count = Math.max(1, count / 4);
            windowRows = count;
        }
        long fitting = Math.min(windowBytes * count / Math.max(1, bytes()), 1 << PLACE_BITS);
        long allowed = Math.max(windowRows, (long) GROWTH * count);
        grown = fitting <= allowed;
        windowRows = (int) Math.max(1, Math.min(allowed, fitting));
    }

    /** Gives up where the rows turn out to be much larger than those before them. */
    private boolean tryCollect(Source source, long[] wanted) throws IOException {
        clear();
        Shelf shelf = source.shelf();
        List<Integer> columns = source.columns();
        columns.forEach(column -> window.add(new ColumnCopy(shelf.shape().root().getVector(column), allocator)));
        for (int place = 0; place < wanted.length; place++) {
            wanted[place] = wanted[place] << PLACE_BITS | place;
        }
        Arrays.sort(wanted);
        int[] places = new int[wanted.length];
        rowsPassed = 0;
        for (int done = 0; done < wanted.length; ) {
            task.check();
            if (bytes() > windowBytes * 3 / 2) {
                return false;
            }
            Shelf.Entry entry = shelf.entryOf(wanted[done] >>> PLACE_BITS);
            rowsPassed += entry.rowCount();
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
                    FieldVector column = batch.root().getVector(columns.get(i));
                    window.get(i).append(Buffers.of(column, batch, source.merged() ? null : dictionaries), indexes);
                }
            }
        }
        order = places;
        return true;
    }

    /** Loads the window's next rows into the batch, without their dictionaries, and returns how many. */
    int emit(Batch into) throws IOException {
        long fitting = Math.max(1, BATCH_BYTES * order.length / Math.max(1, bytes()));
        int count = (int) Math.min(Math.min(BATCH_ROWS, fitting), order.length - emitted);
        int[] indexes = Arrays.copyOfRange(order, emitted, emitted + count);
        for (int i = 0; i < window.size(); i++) {
            try (ColumnCopy part = new ColumnCopy(into.root().getVector(i), allocator)) {
                part.append(window.get(i).buffers(), indexes);
                part.loadInto(into.root().getVector(i));
            }
        }
        into.root().setRowCount(count);
        emitted += count;
        return count;
    }

    /** Gives the batch the dictionaries of all the rows so far. */
    void emitDictionaries(Batch into) throws IOException {
        dictionaries.loadInto(into);
    }

    private long bytes() {
        return ColumnCopy.bytes(window);
    }

    /** Drops what is left of the window. */
    void clear() {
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
