package dev.pintail.driverkit;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;

/** A result that is read a row at a time, into batches within {@link BatchBounds}. */
public abstract class RowReader extends BatchReader {
    /** What {@link #readRow} returns when there are no more rows. */
    protected static final long END = -1;

    private final BatchBounds bounds = new BatchBounds();
    private boolean exhausted;

    protected RowReader(Resource owner, Schema schema) {
        super(owner, schema);
    }

    /** Writes the next row with the vectors' {@code setSafe}, and returns about how many bytes it took, or {@link #END}. */
    protected abstract long readRow(List<FieldVector> vectors, int row) throws SQLException, AdbcException, IOException;

    @Override
    protected final boolean fill(VectorSchemaRoot batch) throws SQLException, AdbcException, IOException {
        if (exhausted) {
            return false;
        }
        List<FieldVector> vectors = batch.getFieldVectors();
        bounds.start();
        batch.allocateNew();
        int rows = 0;
        long bytes = 0;
        do {
            long size = readRow(vectors, rows);
            exhausted = size == END;
            if (!exhausted) {
                rows++;
                bytes += size;
            }
        } while (!exhausted && !bounds.isFull(rows, bytes));
        batch.setRowCount(rows);
        return rows > 0;
    }
}
