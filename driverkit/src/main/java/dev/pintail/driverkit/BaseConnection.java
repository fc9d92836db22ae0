package dev.pintail.driverkit;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.jspecify.annotations.Nullable;

/**
 * An ADBC connection on a JDBC one. Override a public method where JDBC's way does not suit the database, and do its
 * work in {@link #call} or {@link #run}.
 */
public abstract class BaseConnection extends SqlConnection {
    private final Connection jdbc;
    private volatile @Nullable Statement running;
    private @Nullable Integer defaultIsolation;

    /** Takes over the JDBC connection. */
    protected BaseConnection(BaseDatabase database, Connection jdbc) {
        super(database);
        this.jdbc = jdbc;
    }

    /** Use it only in a turn: in one of the abstract methods, or within {@link #call}. */
    public final Connection jdbc() {
        return jdbc;
    }

    /** Makes this the statement that a cancel reaches, unless {@link #interrupt} is overridden. */
    public final <S extends Statement> S cancellable(S statement) {
        running = statement;
        return statement;
    }

    @Override
    protected void interrupt() throws SQLException {
        Statement statement = running;
        if (statement != null) {
            statement.cancel();
        }
    }

    @Override
    public void execute(String sql) throws SQLException, AdbcException {
        try (Statement statement = cancellable(jdbc.createStatement())) {
            statement.execute(sql);
        }
    }

    @Override
    public <T> T atomically(Work<T> work) throws SQLException, AdbcException, IOException {
        if (jdbc.getAutoCommit()) {
            jdbc.setAutoCommit(false);
            T result = orUndo(
                    () -> {
                        T value = work.run();
                        jdbc.commit();
                        return value;
                    },
                    () -> {
                        jdbc.rollback();
                        jdbc.setAutoCommit(true);
                    });
            jdbc.setAutoCommit(true);
            return result;
        }
        Savepoint savepoint = jdbc.setSavepoint();
        T result = orUndo(work, () -> jdbc.rollback(savepoint));
        try {
            jdbc.releaseSavepoint(savepoint);
        } catch (SQLFeatureNotSupportedException endsWithTheTransaction) {
            // Nothing is left to do.
        }
        return result;
    }

    @Override
    public boolean getAutoCommit() throws AdbcException {
        return call(jdbc::getAutoCommit);
    }

    @Override
    public void setAutoCommit(boolean enabled) throws AdbcException {
        run(() -> jdbc.setAutoCommit(enabled));
    }

    @Override
    public void commit() throws AdbcException {
        endTransaction("commit", jdbc::commit);
    }

    @Override
    public void rollback() throws AdbcException {
        endTransaction("roll back", jdbc::rollback);
    }

    @Override
    public boolean getReadOnly() throws AdbcException {
        return call(jdbc::isReadOnly);
    }

    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        run(() -> jdbc.setReadOnly(enabled));
    }

    @Override
    public IsolationLevel getIsolationLevel() throws AdbcException {
        return call(() -> IsolationLevels.ofJdbc(jdbc.getTransactionIsolation()));
    }

    @Override
    public void setIsolationLevel(IsolationLevel level) throws AdbcException {
        run(() -> {
            int initial = defaultIsolation == null ? jdbc.getTransactionIsolation() : defaultIsolation;
            defaultIsolation = initial;
            jdbc.setTransactionIsolation(IsolationLevels.toJdbc(level, initial));
        });
    }

    @Override
    public String getCurrentCatalog() throws AdbcException {
        return call(() -> Objects.requireNonNullElse(jdbc.getCatalog(), ""));
    }

    @Override
    public void setCurrentCatalog(String catalog) throws AdbcException {
        run(() -> jdbc.setCatalog(catalog));
    }

    @Override
    public String getCurrentDbSchema() throws AdbcException {
        return call(() -> Objects.requireNonNullElse(jdbc.getSchema(), ""));
    }

    @Override
    public void setCurrentDbSchema(String dbSchema) throws AdbcException {
        run(() -> jdbc.setSchema(dbSchema));
    }

    /** Rolls back first, since some JDBC drivers commit as they close. */
    @Override
    protected void release() throws SQLException {
        try {
            if (!jdbc.getAutoCommit()) {
                jdbc.rollback();
            }
        } catch (SQLException noTransactionOrNoServer) {
            // Closing abandons whatever is left.
        } finally {
            jdbc.close();
        }
    }
}
