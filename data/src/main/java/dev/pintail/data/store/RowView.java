package dev.pintail.data.store;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.LongPredicate;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** Rows of a store, by their numbers alone. It never changes, and closes with the store at the latest. */
public final class RowView implements Rows, AutoCloseable {
    /** Takes the numbers that rows have in the store. */
    @FunctionalInterface
    public interface Sink {
        void add(long sourceRow) throws IOException;
    }

    /** Gives a view its rows, in order. */
    @FunctionalInterface
    public interface Source {
        void sendTo(Sink sink) throws IOException;
    }

    private final ResultStore store;
    private final RowNumbers numbers;
    private final boolean whole;
    private final @Nullable Rows unsorted;

    private RowView(ResultStore store, boolean whole, @Nullable Rows unsorted, Source source) throws IOException {
        this.store = store;
        this.whole = whole;
        this.unsorted = unsorted;
        numbers = store.newRowNumbers();
        try {
            source.sendTo(numbers::add);
        } catch (IOException | RuntimeException e) {
            numbers.close();
            throw e;
        }
    }

    /** The rows that {@code rows} has now, in the order in which {@code order} sends them. */
    public static RowView ordered(Rows rows, Source order) throws IOException {
        return new RowView(rows.store(), rows.fetch() == Fetch.COMPLETE, rows, order);
    }

    /**
     * The rows whose number in the store is {@code wanted}, in the order that they have.
     *
     * @param whole whether the fetch was complete when the rows were chosen
     */
    public static RowView chosen(Rows rows, LongPredicate wanted, boolean whole, Task task) throws IOException {
        long count = rows.rowCount();
        RowView unsorted = rows.unsorted().equals(rows) ? null : chosen(rows.unsorted(), wanted, whole, task);
        Source source = sink -> rows.forEachSourceRow(0, count, task, row -> {
            if (wanted.test(row)) {
                sink.add(row);
            }
        });
        try {
            return new RowView(rows.store(), whole, unsorted, source);
        } catch (IOException | RuntimeException e) {
            AutoCloseables.close(e, unsorted);
            throw e;
        }
    }

    @Override
    public ResultStore store() {
        return store;
    }

    @Override
    public long rowCount() {
        return numbers.size();
    }

    @Override
    public Fetch fetch() {
        return whole ? Fetch.COMPLETE : Fetch.STOPPED;
    }

    @Override
    public long[] sourceRows(long from, int count) throws IOException {
        return numbers.get(from, count);
    }

    @Override
    public Rows unsorted() {
        return unsorted != null && unsorted.rowCount() == rowCount() ? unsorted : this;
    }

    @Override
    public void awaitRest(Task task) {}

    @Override
    public void awaitPause(Task task) {}

    @Override
    public ArrowReader replay(long from, long to, List<Integer> columns, Task task) {
        Objects.checkFromToIndex(from, to, rowCount());
        return new Replay(this, from, to, columns, Gather.WINDOW_BYTES, task);
    }

    /** Frees the view's disk space. */
    @Override
    public void close() {
        numbers.close();
    }
}
