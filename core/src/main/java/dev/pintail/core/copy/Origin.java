package dev.pintail.core.copy;

import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Where the batches of a {@link Feed} come from. */
interface Origin {
    /** Takes a result's rows, which are on loan for the call. */
    @FunctionalInterface
    interface Receiver {
        void take(ArrowReader rows) throws IOException;
    }

    /** Hands over the rows once, and returns false if it was stopped. It then holds nothing that a target may need. */
    boolean send(Receiver receiver) throws DatabaseException, IOException;

    /** Any thread may call, and it does not wait. */
    void stop();
}
