package dev.pintail.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An open database. Statements run one at a time, and each cursor is closed before the next statement. The catalog and
 * {@link #cancel} are used from other threads meanwhile.
 */
public interface Connection extends AutoCloseable {
    /** A fact that {@link #about} may give. */
    enum About {
        VENDOR_NAME,
        VENDOR_VERSION,
        DRIVER_NAME,
        DRIVER_VERSION
    }

    /**
     * Runs one statement exactly as given. The caller closes the cursor.
     *
     * @param parameters the values for the statement's placeholders in the {@linkplain Dialect#placeholder dialect's
     *     style}, as the user typed them. They are bound, never pasted into the text
     */
    Cursor execute(String sql, List<String> parameters) throws DatabaseException;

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

    /** The dialect, where connecting has shown it better than {@link Adapter#dialect} could know it. */
    default Optional<Dialect> dialect() {
        return Optional.empty();
    }

    /** Absent if the database has no transactions. */
    default Optional<Transactions> transactions() {
        return Optional.empty();
    }

    default Map<About, String> about() throws DatabaseException {
        return Map.of();
    }

    /** Releases the database, rolling back an open transaction. */
    @Override
    default void close() throws DatabaseException {}
}
