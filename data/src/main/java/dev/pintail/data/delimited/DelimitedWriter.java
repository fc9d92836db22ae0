package dev.pintail.data.delimited;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.Columns;
import dev.pintail.data.rows.RowPipeline;
import java.io.IOException;
import java.util.Objects;

/** CSV, or the same with another delimiter. */
public final class DelimitedWriter implements ResultWriter {
    private final char delimiter;

    /** The delimiter, unless the options have one, is a comma or a tab. */
    public DelimitedWriter(char delimiter) {
        if (delimiter != ',' && delimiter != '\t') {
            throw new IllegalArgumentException("the delimiter must be a comma or a tab");
        }
        this.delimiter = delimiter;
    }

    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        var format = new DelimitedFormat(
                Columns.names(rows.schema()), Objects.requireNonNullElse(options.delimiter(), delimiter), options);
        RowPipeline.write(rows, format, destination.stream());
    }
}
