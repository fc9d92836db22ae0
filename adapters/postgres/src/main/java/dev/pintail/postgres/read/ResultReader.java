package dev.pintail.postgres.read;

import dev.pintail.driverkit.BatchReader;
import dev.pintail.driverkit.Resource;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.postgres.types.BinaryText;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.wire.Bytes;
import dev.pintail.postgres.wire.Inbox;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;

/** A result's rows as Arrow batches. */
public final class ResultReader extends BatchReader {
    private static final int FIRST_ROWS = 1024;
    private static final int MAX_ROWS = 65_536;
    private static final int MAX_BYTES = 4 << 20;
    private static final long MAX_NANOS = 200_000_000;

    private final Resource owner;
    private final Rows rows;
    private final LookAhead ahead;
    private final Form[] forms;
    private final Decoder[] decoders;
    private boolean replaying = true;
    private boolean failed;
    private int batchRows = FIRST_ROWS;
    private long rowsGiven;

    private ResultReader(Resource owner, Schema schema, Rows rows, LookAhead ahead, List<Form> forms) {
        super(owner, schema);
        this.owner = owner;
        this.rows = rows;
        this.ahead = ahead;
        this.forms = forms.toArray(Form[]::new);
        this.decoders = forms.stream().map(Form::decoder).toArray(Decoder[]::new);
    }

    /**
     * Takes over the rows, and waits for the first.
     *
     * @param scanAll whether every row is seen before the schema is fixed
     */
    public static ResultReader open(Resource owner, Rows rows, List<Form> forms, String sessionZone, boolean scanAll)
            throws SQLException, AdbcException, IOException {
        LookAhead ahead = new LookAhead();
        return SqlConnection.orUndo(
                () -> {
                    ahead.survey(rows, forms, scanAll, owner);
                    return new ResultReader(owner, schema(forms, sessionZone), rows, ahead, forms);
                },
                () -> {
                    try (ahead) {
                        rows.close(true);
                    }
                });
    }

    public static Schema schema(List<Form> forms, String sessionZone) {
        return new Schema(forms.stream().map(form -> form.field(sessionZone)).toList());
    }

    @Override
    protected boolean fill(VectorSchemaRoot batch) throws AdbcException, IOException {
        failed = true;
        int count = decodeRows();
        if (count > 0) {
            try (BatchBuffers buffers = new BatchBuffers(allocator)) {
                for (Decoder decoder : decoders) {
                    decoder.drain(buffers);
                }
                buffers.loadInto(batch, count);
            }
        }
        rowsGiven += count;
        batchRows = Math.min(MAX_ROWS, batchRows * 4);
        failed = false;
        return count > 0;
    }

    /** A batch ends at a number of rows or bytes, or when its rows have been slow to come. */
    private int decodeRows() throws AdbcException, IOException {
        int count = 0;
        long bytes = 0;
        while (replaying && count < batchRows && bytes < MAX_BYTES) {
            replaying = ahead.advance();
            if (replaying) {
                decode(ahead.buffer(), ahead.start(), ahead.end(), count++);
                bytes += ahead.end() - ahead.start();
            }
        }
        long deadline = System.nanoTime() + MAX_NANOS;
        while (count < batchRows
                && bytes < MAX_BYTES
                && rows.advance(count == 0 ? Inbox.NEVER : deadline) == Rows.Step.ROW) {
            decode(rows.buffer(), rows.start(), rows.end(), count++);
            bytes += rows.end() - rows.start();
        }
        return count;
    }

    private void decode(byte[] in, int start, int end, int row) throws AdbcException {
        if (end - start < 2 || Bytes.shortAt(in, start) != decoders.length) {
            throw AdbcException.io("the server sent a row with another number of columns than it described");
        }
        int at = start + 2;
        for (int i = 0; i < decoders.length; i++) {
            int length = forms[i].lengthAt(in, at, end);
            at += 4;
            try {
                decoders[i].add(in, at, length);
            } catch (Misfit e) {
                throw misfit(forms[i], BinaryText.of(forms[i].type(), in, at, length), row);
            }
            at += Math.max(0, length);
        }
    }

    private AdbcException misfit(Form column, String value, int row) {
        String message = "column \"" + column.name() + "\", row " + (rowsGiven + row + 1) + ": the value "
                + Misfit.excerpt(value) + " does not fit the Arrow type that the earlier rows of this "
                + column.type().name() + " column were given"
                + "\nHINT: Cast the column to text, or have every row seen first with the option scan-all.";
        return new AdbcException(message, null, AdbcStatusCode.INVALID_DATA, "22000", 0);
    }

    @Override
    protected void closeSource() throws AdbcException, IOException {
        try (ahead) {
            rows.close(failed || owner.isCancelled());
        }
    }
}
