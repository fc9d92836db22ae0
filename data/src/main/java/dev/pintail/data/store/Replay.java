package dev.pintail.data.store;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A range of rows as a stream again. A store's whole batches pass as they are, and all other rows are gathered. */
final class Replay extends BatchReader {
    /** What {@link SortedRuns} were measured to cost, in passes over the store and as many again over the rows. */
    private static final int PASSES_FOR_RUNS = 8;

    /** Larger rows are pages of their own in the spill file, and as quick to read in any order. */
    private static final long LARGE_ROW_BYTES = 32 << 10;

    private final Rows rows;
    private final Shelf shelf;
    private final long from;
    private final long to;
    private final List<Integer> columns;
    private final Task task;
    private final Gather gather;
    private Gather.Source source;
    private @Nullable SortedRuns runs;
    private long next;

    /** How many rows go through the runs, and so count twice in the progress. */
    private long copied;

    Replay(Rows rows, long from, long to, List<Integer> columns, long windowBytes, Task task) {
        super(project(rows.schema(), columns), rows.store().shelf().shape(), rows.allocator());
        this.rows = rows;
        this.shelf = rows.store().shelf();
        this.from = from;
        this.to = to;
        this.columns = List.copyOf(columns);
        this.task = task;
        gather = new Gather(rows.allocator(), windowBytes, task);
        source = new Gather.Source(shelf, this.columns, rows::sourceRows, false);
        next = from;
    }

    private static Schema project(Schema all, List<Integer> columns) {
        return new Schema(columns.stream().map(all.getFields()::get).toList(), all.getCustomMetadata());
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        task.check();
        report(copied);
        if (next >= to) {
            return false;
        }
        rows.store().requireOpen();
        long end = to;
        if (rows instanceof ResultStore) {
            Shelf.Entry entry = shelf.entryOf(next);
            if (entry.firstRow() == next && entry.endRow() <= to) {
                pass(entry, into);
                return true;
            }
            end = Math.min(to, entry.endRow());
        }
        if (gather.isDrained()) {
            if (runs == null && rows instanceof RowView && runsWouldPay()) {
                switchToRuns();
            }
            gather.collect(source, next, end);
        }
        next += gather.emit(into);
        gather.emitDictionaries(into);
        return true;
    }

    private void report(long copiedSoFar) {
        task.report(next - from + copiedSoFar, to - from + copied);
    }

    /** Supposes that each window to come is as scattered as the last. */
    private boolean runsWouldPay() {
        double passed = (double) (to - next) / gather.windowRows() * gather.rowsPassed();
        return passed > (double) PASSES_FOR_RUNS * (shelf.rowCount() + to - next)
                && gather.rowBytes() < LARGE_ROW_BYTES;
    }

    /** Where the disk has no room for them, the rows go on coming from the store. */
    private void switchToRuns() throws IOException {
        SortedRuns made = new SortedRuns(rows, next, to, readSchema(), gather.windowRows(), task);
        runs = made;
        copied = to - next;
        try {
            source = made.write(gather, columns, this::report);
        } catch (IOException e) {
            made.close();
            gather.clear();
            copied = 0;
            task.check();
        }
    }

    private void pass(Shelf.Entry entry, Batch into) throws IOException {
        try (Batch batch = shelf.take(entry)) {
            into.share(
                    new VectorSchemaRoot(
                            into.root().getSchema(),
                            columns.stream().map(batch.root()::getVector).toList(),
                            batch.rowCount()),
                    batch);
        }
        next = entry.endRow();
    }

    @Override
    public void close(boolean closeReadSource) throws IOException {
        gather.close();
        if (runs != null) {
            runs.close();
        }
        super.close(closeReadSource);
    }
}
