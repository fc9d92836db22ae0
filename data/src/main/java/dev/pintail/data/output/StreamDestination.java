package dev.pintail.data.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Output to a stream that someone else owns, such as stdout. */
public record StreamDestination(OutputStream stream) implements Destination {
    @Override
    public void fill(FileProducer producer) throws IOException {
        Path scratch = Files.createTempFile("pintail-", ".part");
        scratch.toFile().deleteOnExit();
        try {
            producer.writeTo(scratch);
            Files.copy(scratch, stream);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }
}
