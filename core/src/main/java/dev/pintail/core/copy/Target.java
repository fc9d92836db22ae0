package dev.pintail.core.copy;

import dev.pintail.core.Session;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;

/** Where a copy goes: {@link TableTarget} or {@link FileTarget}. */
public abstract sealed class Target permits TableTarget, FileTarget {
    /** Whether writing needs this session, which can then not be reading. */
    boolean uses(Session session) {
        return false;
    }

    abstract Delivery open(Copy copy) throws DatabaseException, IOException;

    /** One copy's dealings with its target, in the order of these methods. Closing it undoes what was not committed. */
    interface Delivery extends AutoCloseable {
        /** Replaces columns by the forms in which they are to be written, and returns their types in the target. */
        List<String> plan(List<CopyColumn> columns) throws DatabaseException, IOException;

        /** Starts a checksum with what the target already holds and will keep. */
        Checksum begin(List<CopyColumn> columns) throws DatabaseException, IOException;

        /** Returns how many rows the target took, if it says. */
        OptionalLong write(Outgoing rows) throws DatabaseException, IOException;

        /** The checksum of all that the target now holds. */
        Checksum readBack(List<CopyColumn> columns) throws DatabaseException, IOException;

        void commit() throws DatabaseException, IOException;

        @Override
        void close() throws DatabaseException, IOException;
    }
}
