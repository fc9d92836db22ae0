package dev.pintail.cli.console;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Recognises a write to a pipe that nobody reads any more, as after {@code | head}. */
public final class ClosedPipe {
    private ClosedPipe() {}

    public static boolean caused(IOException failure) {
        String message = failure.getCause() == null ? null : failure.getCause().getMessage();
        return message != null && (message.contains("pipe") || message.equals(localWords()));
    }

    /** Java gives no error number and the system's words follow the locale, so break a pipe to learn them. */
    private static String localWords() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
