package dev.pintail.data.format;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;

/** Fetches every row and writes nothing. */
final class DiscardingWriter implements ResultWriter {
    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        rows.drain();
    }
}
