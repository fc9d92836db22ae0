package dev.pintail.spi;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.ipc.ArrowReader;

/**
 * An open database. Statements run one at a time, and each cursor is closed before the next statement. The catalog and
 * {@link #cancel} are used from other threads meanwhile.
 */
public interface Connection extends AutoCloseable {
    /** A fact that {@link #about} may give. */
    enum About {
        /** The database product, such as {@code PostgreSQL}. */
        VENDOR_NAME,
        /** The database's version. */
        VENDOR_VERSION,
        /** The client library that the adapter uses. */
        DRIVER_NAME,
        /** The version of that library. */
        DRIVER_VERSION
    }

    /** Runs one statement exactly as given. The caller closes the cursor; {@link Cursors} makes one. */
    Cursor execute(Query query) throws DatabaseException;

    /** The database's objects, readable until this connection closes. */
    Catalog catalog();

    /**
     * Asks the database to stop the statement that is running or being read, and does nothing if there is none. It may
     * be called repeatedly.
     *
     * @return false if this database cannot cancel
     */
    default boolean cancel() {
        return false;
    }

    /** Whether {@code sql} is known to be a syntactically whole statement. It must not be run. */
    default boolean parses(String sql) {
        return false;
    }

    /** The columns that {@code sql} would give, as nodes whose path is their name. It must not be run. */
    default List<CatalogNode> describe(String sql) throws DatabaseException {
        throw new DatabaseException(
                DatabaseException.Kind.USAGE, "this driver cannot describe a query without running it");
    }

    /**
     * How the database would run one statement, as the plan's last steps; usually there is one. It takes the connection
     * as a statement does, {@link #cancel} stops it, and it leaves an open transaction as it was.
     *
     * @param measured whether to run the statement for its real rows and times. It must change no data even so: refuse
     *     a statement, or refuse to measure at all, where that cannot be ensured
     */
    default List<PlanStep> plan(Query query, boolean measured) throws DatabaseException {
        throw new DatabaseException(
                DatabaseException.Kind.USAGE,
                "this adapter cannot draw a query plan; run the database's own EXPLAIN statement to read it as text");
    }

    /** The dialect, where connecting has shown it better than {@link Adapter#dialect} could know it. */
    default Optional<Dialect> dialect() {
        return Optional.empty();
    }

    /** Control over commits. Absent if the database has no transactions. */
    default Optional<Transactions> transactions() {
        return Optional.empty();
    }

    /**
     * Writes the rest of a stream into a table, as a statement would: it joins an open transaction, and {@link #cancel}
     * stops it. Appending matches columns by name. The reader stays the caller's, and is not one of this connection's.
     *
     * @return how many rows were written, if the database says
     */
    default OptionalLong ingest(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        throw new DatabaseException(DatabaseException.Kind.USAGE, "this adapter cannot ingest data");
    }

    /**
     * What {@link #ingest} would do with the columns of {@code rows}, of which no batch is read. It fails where the
     * ingest would before its first row, and writes nothing. A copy sends only common types to an adapter that gives no
     * plan.
     */
    default Optional<IngestPlan> planIngest(IngestTarget target, BulkIngestMode mode, ArrowReader rows)
            throws DatabaseException {
        return Optional.empty();
    }

    /** The names and versions of the database and its driver, as far as they are known. */
    default Map<About, String> about() throws DatabaseException {
        return Map.of();
    }

    /** Releases the database, rolling back an open transaction. */
    @Override
    default void close() throws DatabaseException {}
}
