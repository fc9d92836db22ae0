package dev.pintail.sqlite.result;

import dev.pintail.driverkit.BatchReader;
import dev.pintail.driverkit.Resource;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.sqlite.engine.Prepared;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/**
 * A query's result. Any row may hold any type, so the schema is chosen only after looking ahead: plain types if that
 * reaches the last row, and otherwise the mixed type for every column, after which the rest of the rows stream.
 */
public final class ResultReader extends BatchReader {
    /**
     * How a result is read.
     *
     * @param rowLimit the most rows that it has
     * @param lookAheadMillis how long after its first row it must start, or {@code Long.MAX_VALUE} to see all rows first
     * @param declaredTypes whether the first SELECT's declared types describe every row
     */
    public record Plan(long rowLimit, long lookAheadMillis, boolean declaredTypes) {}

    private final Rows rows;
    private final Chunks chunks;
    private final Spool spool;

    private ResultReader(Resource statement, Schema schema, Rows rows, Chunks chunks, Spool spool) {
        super(statement, schema);
        this.rows = rows;
        this.chunks = chunks;
        this.spool = spool;
    }

    /** Looks ahead. On success the result has taken over the rows. Rows that may not pause are run to their end. */
    public static ResultReader open(Resource statement, Rows rows, Plan plan)
            throws SQLException, AdbcException, IOException {
        Spool spool = new Spool(statement.allocator());
        return SqlConnection.orUndo(
                () -> {
                    Chunks chunks = new Chunks(rows, plan.rowLimit, statement.allocator());
                    lookAhead(chunks, spool, rows.mayPause() ? plan.lookAheadMillis : Long.MAX_VALUE);
                    Schema schema = schema(rows.statement(), chunks, plan.declaredTypes);
                    while (!rows.mayPause() && rows.next()) {
                        // The limit cuts the rows, and never the statement's changes.
                    }
                    if (chunks.isFinished()) {
                        rows.close();
                    }
                    return new ResultReader(statement, schema, rows, chunks, spool);
                },
                spool::close);
    }

    private static void lookAhead(Chunks chunks, Spool spool, long millis) throws AdbcException {
        long start = System.nanoTime();
        do {
            ArrowBuf chunk = chunks.next();
            if (chunk != null) {
                spool.add(chunk);
            }
        } while (!chunks.isFinished() && (System.nanoTime() - start) / 1_000_000 < millis);
    }

    private static Schema schema(Prepared statement, Chunks chunks, boolean declaredTypes) {
        List<Field> fields = new ArrayList<>();
        for (int column = 0; column < statement.columnCount(); column++) {
            String name = statement.columnName(column);
            int seen = chunks.seen(column);
            boolean empty = (seen & ~(1 << StorageClass.NULL)) == 0 && chunks.isFinished();
            String declared = declaredTypes || empty ? statement.declaredType(column) : "";
            fields.add(
                    chunks.isFinished()
                            ? ColumnTypes.ofWhole(name, declared, seen)
                            : ColumnTypes.ofUnfinished(name, declared, seen));
        }
        return new Schema(fields);
    }

    @Override
    protected boolean fill(VectorSchemaRoot batch) throws AdbcException {
        ArrowBuf waiting = spool.take();
        try (ArrowBuf chunk = waiting == null ? chunks.next() : waiting) {
            if (chunk != null) {
                Chunks.load(chunk, batch);
            }
            return chunk != null;
        }
    }

    @Override
    protected void closeSource() throws AdbcException, IOException {
        try (spool) {
            rows.close();
        }
    }
}
