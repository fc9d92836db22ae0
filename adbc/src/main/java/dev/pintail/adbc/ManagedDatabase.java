package dev.pintail.adbc;

import java.util.Map;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;

/**
 * A database opened through this library.
 *
 * <p>With a C driver, this and everything made from it may be used from any thread and closed in any order, any number
 * of times. Closing an object cancels and awaits its call in progress and closes what was made from it. Use after that
 * fails with INVALID_STATE, and a call that the driver lacks with NOT_IMPLEMENTED. A Java driver keeps its own rules.
 */
public interface ManagedDatabase extends AdbcDatabase {
    @Override
    default ManagedConnection connect() throws AdbcException {
        return connect(Map.of());
    }

    /** Connects with connection options, including those that a driver accepts only before it connects. */
    ManagedConnection connect(Map<String, ?> options) throws AdbcException;

    /** Closes the database and, with a C driver, its connections first. */
    @Override
    void close() throws AdbcException;
}
