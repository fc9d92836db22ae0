package dev.pintail.duckdb;

import dev.pintail.adbc.internal.stream.ForwardingReader;
import java.io.IOException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntervalMonthDayNanoVector;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A stream as DuckDB's driver is given it. The stream stays its owner's. */
final class IngestRows extends ForwardingReader {
    private final boolean columnsOnly;

    private IngestRows(ArrowReader rows, boolean columnsOnly) {
        super(rows, null);
        this.columnsOnly = columnsOnly;
    }

    /** The columns without the rows. */
    static IngestRows none(ArrowReader rows) {
        return new IngestRows(rows, true);
    }

    /** The rows, failing at an interval that the driver would change. */
    static IngestRows checked(ArrowReader rows) {
        return new IngestRows(rows, false);
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        if (columnsOnly || !source.loadNextBatch()) {
            return false;
        }
        for (FieldVector column : source.getVectorSchemaRoot().getFieldVectors()) {
            requireWholeMicroseconds(column, column.getName());
        }
        return true;
    }

    /** The driver drops nanoseconds. They also appear where DuckDB's own export has overflowed. */
    private static void requireWholeMicroseconds(FieldVector vector, String column) throws IOException {
        if (vector instanceof IntervalMonthDayNanoVector intervals) {
            for (int row = 0; row < intervals.getValueCount(); row++) {
                if (!intervals.isNull(row)
                        && IntervalMonthDayNanoVector.getNanoseconds(intervals.getDataBuffer(), row) % 1000 != 0) {
                    throw new IOException("the column " + DuckDbDialect.name(column)
                            + " has an interval that DuckDB would change, finer than a microsecond or with over 292"
                            + " years in its time part; cast the column to text");
                }
            }
        }
        for (FieldVector child : vector.getChildrenFromFields()) {
            requireWholeMicroseconds(child, column);
        }
    }
}
