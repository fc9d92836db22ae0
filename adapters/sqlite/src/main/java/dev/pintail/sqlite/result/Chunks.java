package dev.pintail.sqlite.result;

import dev.pintail.driverkit.BatchBounds;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.engine.ValueCursor;
import java.util.Arrays;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.jspecify.annotations.Nullable;

/** Cuts rows into chunks: buffers that have their size, their number of rows and each {@link ColumnBuffer} in turn. */
final class Chunks {
    static final int HEADER = 2 * Long.BYTES;

    private final Rows rows;
    private final BufferAllocator allocator;
    private final ValueCursor values;
    private final ColumnBuffer[] columns;
    private final BatchBounds bounds = new BatchBounds();
    private long wanted;

    /** Takes no more than {@code limit} rows. */
    Chunks(Rows rows, long limit, BufferAllocator allocator) throws AdbcException {
        this.rows = rows;
        this.allocator = allocator;
        this.wanted = limit;
        Prepared statement = rows.statement();
        values = new ValueCursor(statement);
        columns = new ColumnBuffer[statement.columnCount()];
        Arrays.setAll(columns, column -> new ColumnBuffer());
    }

    /** Whether the rows have ended, or reached the limit. */
    boolean isFinished() {
        return wanted == 0;
    }

    /** The {@link StorageClass} bits of a column's rows so far. */
    int seen(int column) {
        return columns[column].seen();
    }

    /** The next chunk, which the caller closes, or null if no row is left. */
    @Nullable
    ArrowBuf next() throws AdbcException {
        bounds.start();
        int count = 0;
        long bytes = 0;
        while (wanted > 0 && (count == 0 || !bounds.isFull(count, bytes))) {
            if (rows.next()) {
                bytes += addRow(count++);
                wanted--;
            } else {
                wanted = 0;
            }
        }
        if (wanted > 0) {
            values.expectManyRows();
        }
        return count == 0 ? null : pack(count);
    }

    private long addRow(int row) {
        long bytes = (long) columns.length * ColumnBuffer.ROW_BYTES;
        values.startRow();
        for (int column = 0; column < columns.length; column++) {
            bytes += columns[column].add(row, values, column);
        }
        return bytes;
    }

    private ArrowBuf pack(int count) {
        long size = HEADER;
        for (ColumnBuffer column : columns) {
            size += column.packedSize(count);
        }
        ArrowBuf chunk = allocator.buffer(size);
        chunk.setLong(0, size);
        chunk.setLong(Long.BYTES, count);
        long at = HEADER;
        for (ColumnBuffer column : columns) {
            at = column.pack(count, chunk, at);
        }
        return chunk;
    }

    static long size(ArrowBuf chunk) {
        return chunk.getLong(0);
    }

    /** Fills a batch whose types hold the chunk's values. A chunk can be loaded once. */
    static void load(ArrowBuf chunk, VectorSchemaRoot batch) {
        int count = (int) chunk.getLong(Long.BYTES);
        long at = HEADER;
        for (FieldVector vector : batch.getFieldVectors()) {
            PackedColumn column = PackedColumn.read(chunk, at, count);
            column.load(chunk, vector);
            at = column.end();
        }
        batch.setRowCount(count);
    }
}
