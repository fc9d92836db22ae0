package dev.pintail.duckdb;

import dev.pintail.spi.DatabaseException;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.util.AutoCloseables;
import org.jspecify.annotations.Nullable;

/** A connection, opened on first use, whose queries neither wait for the user's nor touch the user's transaction. */
final class SideConnection implements AutoCloseable {
    private final AdbcDatabase database;
    private @Nullable AdbcConnection connection;

    SideConnection(AdbcDatabase database) {
        this.database = database;
    }

    synchronized List<List<String>> rows(String sql) throws DatabaseException {
        if (connection == null) {
            try {
                connection = database.connect();
            } catch (AdbcException e) {
                throw new DatabaseException(DatabaseException.Kind.CONNECTION, DuckDbErrors.words(e));
            }
        }
        return TextRows.query(connection, sql);
    }

    @Override
    public synchronized void close() {
        if (connection != null) {
            AutoCloseables.closeNoChecked(connection);
        }
    }
}
