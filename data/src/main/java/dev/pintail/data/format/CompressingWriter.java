package dev.pintail.data.format;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.LentStream;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.StreamDestination;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;
import java.io.OutputStream;

/** A text format, compressed as a whole if the options say so. Results that follow one another unpack as one text. */
record CompressingWriter(ResultWriter text) implements ResultWriter {
    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        Compression compression = options.compression(Compression.NONE);
        if (compression == Compression.NONE) {
            text.write(rows, destination, options);
            return;
        }
        LentStream lent = new LentStream(destination.stream());
        try (OutputStream packed = compression.wrap(lent)) {
            lent.cutOffIfItFails(() -> text.write(rows, new StreamDestination(packed), options));
        }
    }
}
