package dev.pintail.data.rows;

import dev.pintail.data.Batch;
import dev.pintail.data.RowStream;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Writes a result in a {@link RowFormat}. The calling thread fetches; from the second batch on, other threads format
 * and write. A batch is written as soon as it and those before it are ready, whatever the source is doing.
 */
public final class RowPipeline {
    /** The bytes after which a part of a batch is written. */
    static final int PIECE = 1 << 19;

    private RowPipeline() {}

    /** Writes nothing if the first fetch fails. No thread and no batch outlives the call. */
    public static void write(RowStream rows, RowFormat format, OutputStream stream) throws IOException {
        try {
            var out = new Utf8Buffer();
            boolean any = rows.loadNextBatch();
            format.appendStart(out);
            if (any) {
                writeFirstBatch(rows, format, out, stream);
                if (rows.loadNextBatch()) {
                    writeOtherBatches(rows, format, stream);
                }
            }
            format.appendEnd(out);
            out.drainTo(stream);
        } catch (UnprintableValueException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void writeFirstBatch(RowStream rows, RowFormat format, Utf8Buffer out, OutputStream stream)
            throws IOException {
        ValueText[] columns = Columns.texts(rows.getVectorSchemaRoot(), rows, format);
        int count = rows.getVectorSchemaRoot().getRowCount();
        for (int row = 0; row < count; ) {
            row = appendPiece(format, columns, row, count, 0, out);
            out.drainTo(stream);
        }
    }

    private static void writeOtherBatches(RowStream rows, RowFormat format, OutputStream stream) throws IOException {
        try (var workers = new FormattingThreads(format, stream)) {
            boolean working;
            do {
                Batch batch = Batch.retain(rows, rows.allocator());
                working = workers.submit(batch, rows.rowsRead() - batch.rowCount());
            } while (working && rows.loadNextBatch());
        }
    }

    /** Appends rows of a batch that starts at {@code position} until a piece is full, and returns the next row. */
    static int appendPiece(RowFormat format, ValueText[] columns, int from, int to, long position, Utf8Buffer out) {
        int row = from;
        do {
            format.appendRow(columns, row, position + row, out);
            row++;
        } while (row < to && out.length() < PIECE);
        return row;
    }
}
