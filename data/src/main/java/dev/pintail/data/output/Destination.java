package dev.pintail.data.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Where a writer's bytes go. A writer uses one of the two methods and closes nothing. */
public interface Destination {
    /** An unbuffered stream, so write in large pieces. */
    OutputStream stream() throws IOException;

    /** For writers that need a path: what {@code producer} leaves in the file that it is given becomes the output. */
    void fill(FileProducer producer) throws IOException;

    /** Writes a whole file, over the empty one that is at the path. */
    @FunctionalInterface
    interface FileProducer {
        void writeTo(Path file) throws IOException;
    }
}
