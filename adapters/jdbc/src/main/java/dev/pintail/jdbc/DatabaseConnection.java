package dev.pintail.jdbc;

import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.jdbc.driver.JdbcConnection;
import dev.pintail.jdbc.driver.JdbcDatabase;
import dev.pintail.spi.Completion;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.Transactions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;

/** A connection to whatever database is behind a JDBC driver. */
final class DatabaseConnection extends DriverConnection {
    private final Dialect dialect;
    private final boolean hasTransactions;

    private DatabaseConnection(AdbcDatabase database, JdbcConnection driver, BufferAllocator allocator)
            throws AdbcException {
        super(database, driver, allocator);
        dialect = driver.call(() -> Words.dialect(driver.jdbc().getMetaData(), driver.vendor()));
        hasTransactions = driver.call(() -> driver.jdbc().getMetaData().supportsTransactions());
    }

    static Connection open(Map<String, String> options, ConnectRequest request) throws AdbcException {
        ManagedDatabase database =
                JdbcDatabase.create(options, request.pluginJars(), request::note, request.allocator());
        try {
            Map<String, ?> access = request.readOnly() ? Map.of("adbc.connection.readonly", true) : Map.of();
            return new DatabaseConnection(database, (JdbcConnection) database.connect(access), request.allocator());
        } catch (AdbcException | RuntimeException e) {
            AutoCloseables.close(e, database);
            throw e;
        }
    }

    @Override
    public Optional<Dialect> dialect() {
        return Optional.of(dialect);
    }

    @Override
    public Optional<Transactions> transactions() {
        return hasTransactions ? super.transactions() : Optional.empty();
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        DatabaseException plain = super.translate(failure, sql);
        // The second and third are PostgreSQL's last words as it ends a session.
        boolean lost = plain.sqlState().orElse("").matches("08...|57P01|57P02");
        return lost ? plain.withKind(DatabaseException.Kind.CONNECTION) : plain;
    }

    @Override
    protected List<Completion> completions(AdbcConnection driver) throws AdbcException {
        JdbcConnection connection = (JdbcConnection) driver;
        return connection.call(() -> Words.completions(connection.jdbc().getMetaData()));
    }

    @Override
    protected Map<List<String>, String> relationComments(AdbcConnection driver, List<String> parent)
            throws AdbcException {
        return ((JdbcConnection) driver).tableComments(parent);
    }
}
