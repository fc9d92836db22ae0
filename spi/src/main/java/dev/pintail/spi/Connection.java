package dev.pintail.spi;

import java.util.List;

/**
 * An open database. Statements run one at a time, and each cursor is closed before the next statement. The catalog and
 * {@link #cancel} are used from other threads meanwhile.
 */
public interface Connection extends AutoCloseable {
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

    /** Releases the database, rolling back an open transaction. */
    @Override
    default void close() throws DatabaseException {}
}
