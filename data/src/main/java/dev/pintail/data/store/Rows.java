package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A result, or some of its rows in some order. Values are always those that the database sent. Rows and columns count
 * from 0, and any thread may call. Reading fails once the store is closed.
 */
public sealed interface Rows permits ResultStore, RowView {
    /** How the fetch from the database stands. */
    enum Fetch {
        LOADING,
        PAUSED,
        COMPLETE,
        /** The rest will never be here: the fetch failed or was cancelled, or this view was made before its end. */
        STOPPED
    }

    /** Looks at one row. The batch is on loan for the call. */
    @FunctionalInterface
    interface RowReader<T extends @Nullable Object> {
        T read(Batch batch, int index) throws IOException;
    }

    /** The result that has the values. */
    ResultStore store();

    /** How many rows are here now. */
    long rowCount();

    Fetch fetch();

    /** Where the rows from {@code from} on are in the {@link #store}. */
    long[] sourceRows(long from, int count) throws IOException;

    /** Sends where each of the rows from {@code from} up to {@code to} is in the {@link #store}. */
    default void forEachSourceRow(long from, long to, Task task, RowView.Sink sink) throws IOException {
        for (long first = from; first < to; first += RowNumbers.BLOCK) {
            task.check();
            for (long row : sourceRows(first, (int) Math.min(RowNumbers.BLOCK, to - first))) {
                sink.add(row);
            }
        }
    }

    default long sourceRow(long row) throws IOException {
        return sourceRows(row, 1)[0];
    }

    /** The same rows, in the store's order if that can be had, in which they replay much faster. */
    Rows unsorted();

    /** Waits until the fetch has ended, and lets it pass the disk budget. Fails if the disk takes no more. */
    void awaitRest(Task task) throws IOException;

    /** Waits until the fetch has ended or paused. */
    void awaitPause(Task task) throws IOException;

    /**
     * Streams some columns of the rows from {@code from} up to {@code to}. The reader reports its progress to the task,
     * and fails once that is cancelled. The caller closes it, before the store's allocator.
     */
    ArrowReader replay(long from, long to, List<Integer> columns, Task task) throws IOException;

    default ArrowReader replay(long from, long to, Task task) throws IOException {
        return replay(
                from,
                to,
                IntStream.range(0, schema().getFields().size()).boxed().toList(),
                task);
    }

    /** Streams the rows that are here now. */
    default ArrowReader replay(Task task) throws IOException {
        return replay(0, rowCount(), task);
    }

    default <T extends @Nullable Object> T read(long row, RowReader<T> reader) throws IOException {
        return store().read(sourceRow(row), reader);
    }

    /** Known once the first rows are here or the fetch is complete. */
    default Schema schema() {
        return store().schema();
    }

    default BufferAllocator allocator() {
        return store().allocator();
    }

    /** Whether a limit cut the result. Known once the fetch is complete. */
    default boolean truncated() {
        return store().truncated();
    }
}
