package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Schema;

/**
 * A copy of scattered rows in a temporary file, from which they are gathered in one pass. The store is cut into
 * stretches that fit a window, and each stretch's rows are written in the wanted order, as a run. Any window of the whole
 * order then needs one piece of each run, where it would have needed some rows of every batch.
 */
final class SortedRuns implements AutoCloseable {
    private static final int MOST_RUNS = 4096;
    private static final int PENDING_NUMBERS = 512;

    private final Rows rows;
    private final long from;
    private final long to;
    private final Task task;
    private final long stretchRows;
    private final Shelf copy;

    /** For each position from {@code from} on, where its row is in the copy. */
    private final RowNumbers places;

    /** For the rows from {@code from} up to {@code to}, whose columns are to be those of {@code schema}. */
    SortedRuns(Rows rows, long from, long to, Schema schema, int windowRows, Task task) {
        this.rows = rows;
        this.from = from;
        this.to = to;
        this.task = task;
        // The slack lets a stretch of somewhat larger rows fit one window too.
        stretchRows = Math.max(windowRows * 7L / 8, rows.store().rowCount() / MOST_RUNS + 1);
        Batch shape = Batch.emptyLike(schema, new DictionaryProvider.MapDictionaryProvider(), rows.allocator());
        copy = new Shelf(shape, rows.allocator(), rows.store().budget());
        places = new RowNumbers(rows.store().budget());
    }

    /**
     * Makes the copy, and tells {@code progress} how many rows it has.
     *
     * @return the same rows at the same positions, for the same gather
     */
    Gather.Source write(Gather gather, List<Integer> columns, LongConsumer progress) throws IOException {
        long[] starts = runStarts();
        try (TemporaryFile grouped = rows.store().budget().newFile();
                Batch batch = Batch.emptyLike(copy.shape().root().getSchema(), copy.shape(), rows.allocator())) {
            group(starts, grouped);
            Gather.Source store = new Gather.Source(rows.store().shelf(), columns, grouped::readLongs, false);
            for (long end : starts) {
                while (copy.rowCount() < end) {
                    if (gather.isDrained()) {
                        gather.collect(store, copy.rowCount(), end);
                    }
                    gather.emit(batch);
                    copy.spill(batch);
                    progress.accept(copy.rowCount());
                }
            }
        }
        List<Integer> all = IntStream.range(0, columns.size()).boxed().toList();
        return new Gather.Source(copy, all, (first, count) -> places.get(first - from, count), true);
    }

    /** Where each run starts in the copy, and then where the last one ends. */
    private long[] runStarts() throws IOException {
        long[] starts = new long[(int) (rows.store().rowCount() / stretchRows) + 2];
        rows.forEachSourceRow(from, to, task, row -> starts[(int) (row / stretchRows) + 1]++);
        for (int run = 1; run < starts.length; run++) {
            starts[run] += starts[run - 1];
        }
        return starts;
    }

    /** Lists the store's row for each row of the copy, and notes the {@link #places}. */
    private void group(long[] starts, TemporaryFile grouped) throws IOException {
        long[] next = starts.clone();
        ByteBuffer[] pending = new ByteBuffer[starts.length];
        Arrays.setAll(
                pending,
                run -> ByteBuffer.allocate(PENDING_NUMBERS * Long.BYTES).order(ByteOrder.nativeOrder()));
        rows.forEachSourceRow(from, to, task, row -> {
            int run = (int) (row / stretchRows);
            places.add(next[run]++);
            ByteBuffer numbers = pending[run].putLong(row);
            if (!numbers.hasRemaining() || next[run] == starts[run + 1]) {
                grouped.write(numbers.flip(), next[run] * Long.BYTES - numbers.limit());
                numbers.clear();
            }
        });
    }

    @Override
    public void close() {
        places.close();
        copy.close();
    }
}
