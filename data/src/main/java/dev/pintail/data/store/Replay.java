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
    private static final int BATCH_ROWS = 4096;

    private final Rows rows;
    private final Shelf shelf;
    private final long from;
    private final long to;
    private final List<Integer> columns;
    private final Task task;
    private @Nullable Gather gather;
    private long next;

    Replay(Rows rows, long from, long to, List<Integer> columns, Task task) {
        super(project(rows.schema(), columns), rows.store().shelf().shape(), rows.allocator());
        this.rows = rows;
        this.shelf = rows.store().shelf();
        this.from = from;
        this.to = to;
        this.columns = List.copyOf(columns);
        this.task = task;
        next = from;
    }

    private static Schema project(Schema all, List<Integer> columns) {
        return new Schema(columns.stream().map(all.getFields()::get).toList(), all.getCustomMetadata());
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        task.check();
        task.report(next - from, to - from);
        if (next >= to) {
            return false;
        }
        long end = to;
        if (rows instanceof ResultStore) {
            Shelf.Entry entry = shelf.entryOf(next);
            if (entry.firstRow() == next && entry.endRow() <= to) {
                pass(entry, into);
                return true;
            }
            end = Math.min(to, entry.endRow());
        }
        if (gather == null) {
            gather = new Gather(rows, columns, task);
        }
        if (gather.isDrained()) {
            gather.collect(next, end);
        }
        next += gather.emit(BATCH_ROWS, into);
        return true;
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
        if (gather != null) {
            gather.close();
        }
        super.close(closeReadSource);
    }
}
