package dev.pintail.driverkit;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.driverkit.ingest.TableIngest;
import dev.pintail.driverkit.metadata.InfoResult;
import dev.pintail.driverkit.metadata.NestedRows;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.driverkit.metadata.ObjectsResult;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.adbc.core.StandardSchemas;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An ADBC connection on a JDBC one. The abstract methods are called in the connection's turn. Override a public method
 * where JDBC's way does not suit the database, and do its work in {@link #call} or {@link #run}.
 */
public abstract class BaseConnection extends Resource implements ManagedConnection {
    private static final String AUTOCOMMIT = "adbc.connection.autocommit";
    private static final String READ_ONLY = "adbc.connection.readonly";
    private static final String CATALOG = "adbc.connection.catalog";
    private static final String DB_SCHEMA = "adbc.connection.db_schema";
    private static final String ISOLATION = "adbc.connection.transaction.isolation_level";

    private final Connection jdbc;
    private volatile @Nullable Statement running;
    private @Nullable Integer defaultIsolation;

    /** Takes over the JDBC connection. */
    protected BaseConnection(BaseDatabase database, Connection jdbc) {
        super("connection", database, new Turns(), database.allocator());
        this.jdbc = jdbc;
    }

    protected abstract BaseStatement newStatement() throws SQLException, AdbcException;

    /** The ingest that a statement is about to run. */
    protected abstract TableIngest newIngest(IngestTarget target) throws SQLException, AdbcException;

    /** What {@code getInfo} tells, each a String, Boolean or Long. {@link InfoResult#of} has the usual entries. */
    protected abstract Map<AdbcInfoCode, Object> info() throws SQLException, AdbcException;

    protected abstract ObjectSource objects() throws SQLException, AdbcException;

    /** A table's columns as a query gives them. A missing table is NOT_FOUND. */
    protected abstract Schema tableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws SQLException, AdbcException;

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

    /** Runs SQL of the driver's own that has no result. */
    public void execute(String sql) throws SQLException, AdbcException {
        try (Statement statement = cancellable(jdbc.createStatement())) {
            statement.execute(sql);
        }
    }

    /** Does all of the work or none: in a transaction of its own, or under a savepoint in the user's. */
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

    /** Does the work, and the undoing if that fails in any way. A failure to undo does not hide the first. */
    public static <T> T orUndo(Work<T> work, Action undo) throws SQLException, AdbcException, IOException {
        try {
            return work.run();
        } catch (SQLException | AdbcException | IOException | RuntimeException | Error failure) {
            try {
                undo.run();
            } catch (SQLException | AdbcException | IOException | RuntimeException second) {
                failure.addSuppressed(second);
            }
            throw failure;
        }
    }

    @Override
    public final ManagedStatement createStatement() throws AdbcException {
        return call(() -> adopt(newStatement()));
    }

    @Override
    public final ManagedStatement bulkIngest(IngestTarget target, BulkIngestMode mode) throws AdbcException {
        return call(() -> {
            BaseStatement statement = adopt(newStatement());
            statement.ingestInto(target, mode);
            return statement;
        });
    }

    @Override
    public final void cancel() throws AdbcException {
        for (Resource child : children()) {
            child.setCancelled(true);
        }
        interruptOwnCall();
    }

    @Override
    public final ArrowReader getInfo(int @Nullable [] codes) throws AdbcException {
        return call(() -> {
            Map<AdbcInfoCode, Object> info = info();
            return new ReadyResult(this, StandardSchemas.GET_INFO_SCHEMA, root -> InfoResult.write(info, codes, root));
        });
    }

    @Override
    public final ArrowReader getObjects(
            GetObjectsDepth depth,
            @Nullable String catalog,
            @Nullable String dbSchema,
            @Nullable String table,
            String @Nullable [] tableTypes,
            @Nullable String column)
            throws AdbcException {
        var filter =
                new ObjectFilter(catalog, dbSchema, table, tableTypes == null ? null : List.of(tableTypes), column);
        return call(() -> rows(StandardSchemas.GET_OBJECTS_SCHEMA, ObjectsResult.rows(objects(), depth, filter)));
    }

    @Override
    public final ArrowReader getTableTypes() throws AdbcException {
        return call(() -> rows(
                StandardSchemas.TABLE_TYPES_SCHEMA,
                objects().tableTypes().stream().map(List::of).toList()));
    }

    private ArrowReader rows(Schema schema, List<? extends List<?>> rows) {
        return new ReadyResult(this, schema, root -> NestedRows.write(rows, root));
    }

    @Override
    public final Schema getTableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        return call(() -> tableSchema(catalog, dbSchema, table));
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

    /** Does the action unless autocommit is on, which is INVALID_STATE. */
    protected final void endTransaction(String verb, Action action) throws AdbcException {
        run(() -> {
            if (getAutoCommit()) {
                throw AdbcException.invalidState("cannot " + verb + " while autocommit is on");
            }
            action.run();
        });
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

    @Override
    protected @Nullable Object option(String key) throws SQLException, AdbcException {
        return switch (key) {
            case AUTOCOMMIT -> getAutoCommit();
            case READ_ONLY -> getReadOnly();
            case CATALOG -> getCurrentCatalog();
            case DB_SCHEMA -> getCurrentDbSchema();
            case ISOLATION -> IsolationLevels.optionValue(getIsolationLevel());
            default -> null;
        };
    }

    @Override
    protected boolean applyOption(String key, Object value) throws SQLException, AdbcException {
        switch (key) {
            case AUTOCOMMIT -> setAutoCommit(OptionValues.flag(key, value));
            case READ_ONLY -> setReadOnly(OptionValues.flag(key, value));
            case CATALOG -> setCurrentCatalog(value.toString());
            case DB_SCHEMA -> setCurrentDbSchema(value.toString());
            case ISOLATION -> setIsolationLevel(IsolationLevels.ofOption(value));
            default -> {
                return false;
            }
        }
        return true;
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
