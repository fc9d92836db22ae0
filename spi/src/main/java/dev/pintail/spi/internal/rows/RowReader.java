package dev.pintail.spi.internal.rows;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.RowSource;
import java.io.IOException;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** Rows of Java values as Arrow batches. Batches start small, so that a slow source shows its first rows early. */
public final class RowReader extends ArrowReader {
    private static final int FIRST_BATCH_ROWS = 128;
    private static final int MAX_BATCH_ROWS = 8192;
    private static final long MAX_BATCH_BYTES = 16 << 20;

    private final List<Field> fields;
    private final List<JavaType> types;
    private final RowSource source;
    private int batchRows = FIRST_BATCH_ROWS;
    private long rowsRead;
    private boolean ended;

    public RowReader(BufferAllocator allocator, List<Field> fields, List<JavaType> types, RowSource source) {
        super(allocator);
        this.fields = fields;
        this.types = types;
        this.source = source;
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        VectorSchemaRoot batch = getVectorSchemaRoot();
        batch.allocateNew();
        List<FieldVector> vectors = batch.getFieldVectors();
        int count = 0;
        try {
            for (long bytes = 0; !ended && count < batchRows && bytes < MAX_BATCH_BYTES; ) {
                List<?> row = source.next();
                if (row == null) {
                    ended = true;
                } else {
                    rowsRead++;
                    bytes += write(vectors, count++, row);
                }
            }
        } catch (DatabaseException e) {
            throw new IOException(e.getMessage(), e);
        }
        batchRows = Math.min(batchRows * 2, MAX_BATCH_ROWS);
        batch.setRowCount(count);
        return count > 0;
    }

    /** Returns about how many bytes the row's texts and blobs take. */
    private long write(List<FieldVector> vectors, int index, List<?> row) throws IOException {
        if (row.size() != vectors.size()) {
            throw new IOException(
                    "row " + rowsRead + " has " + row.size() + " values for " + vectors.size() + " columns");
        }
        long bytes = 0;
        for (int column = 0; column < vectors.size(); column++) {
            Object value = row.get(column);
            if (value == null) {
                continue;
            }
            JavaType type = types.get(column);
            if (!type.takes(JavaType.of(value.getClass()))) {
                throw unfit(
                        column,
                        "it is a " + value.getClass().getName() + ", not a "
                                + type.javaClass().getSimpleName());
            }
            try {
                type.write(vectors.get(column), index, value);
            } catch (ArithmeticException e) {
                throw unfit(column, String.valueOf(e.getMessage()));
            }
            bytes += value instanceof String text ? text.length() : value instanceof byte[] blob ? blob.length : 0;
        }
        return bytes;
    }

    private IOException unfit(int column, String reason) {
        return new IOException("column \"" + fields.get(column).getName() + "\" cannot hold the value in row "
                + rowsRead + ": " + reason);
    }

    @Override
    public long bytesRead() {
        return 0;
    }

    @Override
    protected void closeReadSource() throws IOException {
        try {
            source.close();
        } catch (DatabaseException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    protected Schema readSchema() {
        return new Schema(fields);
    }
}
