package dev.pintail.data.files;

import dev.pintail.data.RowStream;
import dev.pintail.data.orc.OrcFile;
import dev.pintail.data.orc.OrcLayout;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import java.io.IOException;

/** ORC, with Zstandard compression unless the options say otherwise. */
public final class OrcWriter implements ResultWriter {
    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        FileBatches batches = new FileBatches(rows, FileKind.ORC, options.notes());
        OrcFile file = new OrcFile(batches.schema(), OrcLayout.of(options), destination.stream());
        batches.forEach(file::append);
        file.finish();
    }
}
