package dev.pintail.jdbc.driver;

import dev.pintail.driverkit.BatchBounds;
import dev.pintail.driverkit.BatchReader;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.jspecify.annotations.Nullable;

/** A statement's rows. Its first are read before the schema is fixed, in case a column must become text to hold them. */
final class JdbcResult extends BatchReader {
    private static final int LOOK_AHEAD_ROWS = 10_000;
    private static final long LOOK_AHEAD_BYTES = 4 << 20;

    private final Execution execution;
    private final ResultColumns columns;
    private final Deque<@Nullable Object[]> ahead;
    private final BatchBounds bounds = new BatchBounds();
    private boolean sound = true;

    private JdbcResult(
            JdbcStatement owner, Execution execution, ResultColumns columns, Deque<@Nullable Object[]> ahead) {
        super(owner, columns.schema());
        this.execution = execution;
        this.columns = columns;
        this.ahead = ahead;
    }

    /** Takes over an execution that has reached a result set. */
    static JdbcResult of(JdbcStatement owner, JdbcConnection connection, Execution execution)
            throws SQLException, AdbcException {
        ResultColumns columns = new ResultColumns(connection, execution.columns());
        Deque<@Nullable Object[]> ahead = new ArrayDeque<>();
        long bytes = columns.mayBeUnfit() ? 0 : LOOK_AHEAD_BYTES;
        while (bytes < LOOK_AHEAD_BYTES && ahead.size() < LOOK_AHEAD_ROWS) {
            owner.checkCancelled();
            ResultSet rows = execution.nextRow();
            if (rows == null) {
                break;
            }
            ahead.add(columns.read(rows));
            bytes += ResultColumns.size(ahead.getLast());
        }
        columns.fitTo(ahead);
        return new JdbcResult(owner, execution, columns, ahead);
    }

    /** A batch never spans two runs of the statement. */
    @Override
    protected boolean fill(VectorSchemaRoot batch) throws SQLException, AdbcException {
        sound = false;
        List<FieldVector> vectors = batch.getFieldVectors();
        bounds.start();
        batch.allocateNew();
        int count = 0;
        for (long bytes = 0; count == 0 || !bounds.isFull(count, bytes); ) {
            ResultSet rows = ahead.isEmpty() ? execution.nextRow() : null;
            @Nullable Object[] values = rows == null ? ahead.poll() : columns.read(rows);
            if (values != null) {
                columns.write(values, vectors, count++);
                bytes += ResultColumns.size(values);
            } else if (count > 0 || !execution.advance()) {
                break;
            }
        }
        batch.setRowCount(count);
        sound = true;
        return count > 0;
    }

    @Override
    protected void closeSource() throws SQLException {
        execution.close(sound);
    }
}
