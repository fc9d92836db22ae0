package dev.pintail.embedded.files;

import java.io.IOException;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;

/** Record batches, lent one at a time. */
@FunctionalInterface
public interface BatchSource {
    /** Hands the next batch to {@code sink}, or returns false at the end. */
    boolean feed(Sink sink) throws IOException;

    /** Neither keeps nor closes a batch. */
    @FunctionalInterface
    interface Sink {
        void accept(ArrowRecordBatch batch) throws IOException;
    }
}
