package dev.pintail.data.files;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.parquet.ParquetFile;
import java.io.IOException;

/** Parquet, with Snappy compression unless the options say otherwise. */
public final class ParquetWriter implements ResultWriter {
    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        FileBatches batches = new FileBatches(rows, FileKind.PARQUET, options.notes());
        if (batches.schema().getFields().isEmpty()) {
            throw new IOException("a Parquet file needs at least one column, and the result has none");
        }
        try (ParquetFile file =
                new ParquetFile(batches.schema(), options.compression(Compression.SNAPPY), destination.stream())) {
            batches.forEach(file::append);
            file.finish();
        }
    }
}
