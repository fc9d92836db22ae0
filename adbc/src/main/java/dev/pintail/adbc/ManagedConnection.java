package dev.pintail.adbc;

import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;

/** A connection to a {@link ManagedDatabase}. With a C driver, its calls and those of its statements and results take turns, except for cancel. */
public interface ManagedConnection extends AdbcConnection {
    @Override
    ManagedStatement createStatement() throws AdbcException;

    @Override
    default ManagedStatement bulkIngest(String table, BulkIngestMode mode) throws AdbcException {
        return bulkIngest(IngestTarget.of(table), mode);
    }

    /** A statement that writes the data bound to it into a table when {@code executeUpdate} is called. */
    ManagedStatement bulkIngest(IngestTarget target, BulkIngestMode mode) throws AdbcException;

    /** Closes the connection's statements and results, and rolls back an open transaction. */
    @Override
    void close() throws AdbcException;
}
