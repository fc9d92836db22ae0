package dev.pintail.data.output;

import dev.pintail.data.RowStream;
import java.io.IOException;

/** One output format. */
@FunctionalInterface
public interface ResultWriter {
    /**
     * Reads {@code rows} to their end in bounded memory and writes them. An exception from the stream or the
     * destination is passed on as it is. A value that the format cannot hold is an {@link IOException} whose message
     * names the column.
     */
    void write(RowStream rows, Destination destination, WriteOptions options) throws IOException;
}
