package dev.pintail.data.store;

import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import dev.pintail.data.RowStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A stream's rows in batches of a chosen length. Closing this leaves the stream open. */
public final class Rebatched extends BatchReader {
    /** A batch ends early at this size, well before its offsets could overflow. */
    private static final long MOST_BYTES = 256 << 20;

    private final ArrowReader source;
    private final int batchRows;
    private int next;
    private int available;

    public Rebatched(RowStream source, int batchRows) throws IOException {
        super(source.schema(), source, source.allocator());
        this.source = source;
        this.batchRows = batchRows;
    }

    @Override
    protected boolean load(Batch into) throws IOException {
        List<ColumnCopy> copies = new ArrayList<>();
        try (Dictionaries dictionaries = new Dictionaries(allocator)) {
            into.root().getFieldVectors().forEach(model -> copies.add(new ColumnCopy(model, allocator)));
            int count = 0;
            while (count < batchRows && ColumnCopy.bytes(copies) < MOST_BYTES && hasRows()) {
                int[] rows = IntStream.range(next, next + Math.min(batchRows - count, available - next))
                        .toArray();
                for (int i = 0; i < copies.size(); i++) {
                    copies.get(i)
                            .append(Buffers.of(source.getVectorSchemaRoot().getVector(i), source, dictionaries), rows);
                }
                next += rows.length;
                count += rows.length;
            }
            if (count == 0) {
                return false;
            }
            for (int i = 0; i < copies.size(); i++) {
                copies.get(i).loadInto(into.root().getVector(i));
            }
            dictionaries.loadInto(into);
            into.root().setRowCount(count);
            return true;
        } finally {
            copies.forEach(ColumnCopy::close);
        }
    }

    private boolean hasRows() throws IOException {
        if (next == available && source.loadNextBatch()) {
            next = 0;
            available = source.getVectorSchemaRoot().getRowCount();
        }
        return next < available;
    }
}
