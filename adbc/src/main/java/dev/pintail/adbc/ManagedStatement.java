package dev.pintail.adbc;

import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;

/**
 * A query or a bulk ingest on one connection. Setting a query, preparing, executing or closing closes its earlier result. {@code cancel} and the
 * progress getters may be called while another thread executes or reads.
 *
 * <p>An error in the middle of a result is an {@code IOException} with the driver's message, whose cause is the
 * {@link AdbcException}. The iterator of {@code pollPartitioned} wraps the same in an {@code UncheckedIOException}.
 */
public interface ManagedStatement extends AdbcStatement {
    /** Binds a batch, which stays the caller's. Each execution reads the values that it holds at that moment. */
    @Override
    void bind(VectorSchemaRoot batch) throws AdbcException;

    /** Binds a batch that has dictionary-encoded columns. */
    void bind(VectorSchemaRoot batch, DictionaryProvider dictionaries) throws AdbcException;

    /**
     * Binds all remaining batches of a reader to the next execution. The reader stays the caller's, to be closed after
     * the execution and its result. The driver may read it on any thread, so it must not use this statement's
     * connection. If it throws, the execution fails with its message and with the exception as the cause.
     */
    void bindStream(ArrowReader reader) throws AdbcException;

    /**
     * What this bulk ingest would do with the columns of {@code rows}, of which no batch is read. It fails where the
     * ingest would before its first row, and writes nothing. Absent if the driver cannot say, as no C driver can.
     */
    default Optional<IngestPlan> planIngest(ArrowReader rows) throws AdbcException {
        return Optional.empty();
    }

    /** Closes the statement and its result. Bound data stays open. */
    @Override
    void close() throws AdbcException;
}
