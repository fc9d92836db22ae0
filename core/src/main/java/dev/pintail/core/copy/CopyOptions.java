package dev.pintail.core.copy;

import java.util.function.Consumer;
import org.apache.arrow.adbc.core.BulkIngestMode;

/**
 * How a copy is made.
 *
 * @param bufferBytes how far reading may run ahead of writing; always at least one batch
 * @param notes takes notices for the user, on any thread
 */
public record CopyOptions(
        BulkIngestMode mode, boolean verify, boolean allowLossy, long bufferBytes, Consumer<String> notes) {
    public static final long DEFAULT_BUFFER_BYTES = 24L << 20;

    boolean appends() {
        return mode == BulkIngestMode.APPEND || mode == BulkIngestMode.CREATE_APPEND;
    }
}
