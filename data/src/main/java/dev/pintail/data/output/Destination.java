package dev.pintail.data.output;

import java.io.IOException;
import java.io.OutputStream;

/** Where a writer's bytes go. It is opened no earlier than a writer asks for it. */
@FunctionalInterface
public interface Destination {
    /** An unbuffered stream, so write in large pieces. The writer does not close it. */
    OutputStream stream() throws IOException;
}
