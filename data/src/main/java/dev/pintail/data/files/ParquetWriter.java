package dev.pintail.data.files;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.embedded.files.ParquetCopy;
import java.io.IOException;

/** Parquet with Snappy compression. The stream is read, and notes are given, on other threads too. */
public final class ParquetWriter implements ResultWriter {
    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        FileBatches batches = new FileBatches(rows, ColumnForms.Target.PARQUET, options.notes());
        if (batches.schema().getFields().isEmpty()) {
            throw new IOException("a Parquet file needs at least one column, and the result has none");
        }
        destination.fill(file -> ParquetCopy.write(batches.schema(), batches, file));
    }
}
