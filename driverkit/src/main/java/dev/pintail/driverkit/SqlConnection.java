package dev.pintail.driverkit;

import static dev.pintail.adbc.internal.options.StandardOptions.AUTOCOMMIT;
import static dev.pintail.adbc.internal.options.StandardOptions.CATALOG;
import static dev.pintail.adbc.internal.options.StandardOptions.DB_SCHEMA;
import static dev.pintail.adbc.internal.options.StandardOptions.ISOLATION;
import static dev.pintail.adbc.internal.options.StandardOptions.READ_ONLY;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.internal.options.StandardOptions;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.driverkit.metadata.InfoResult;
import dev.pintail.driverkit.metadata.NestedRows;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.driverkit.metadata.ObjectsResult;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.StandardSchemas;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An ADBC connection to a SQL database: its statements, metadata results and standard options. The abstract methods are
 * called in the connection's turn. A subclass adds transactions, as {@link BaseConnection} does through JDBC.
 */
public abstract class SqlConnection extends Resource implements ManagedConnection {

    protected SqlConnection(BaseDatabase database) {
        super("connection", database, new Turns(), database.allocator());
    }

    /** Runs SQL of the driver's own that has no result. */
    public abstract void execute(String sql) throws SQLException, AdbcException;

    /** Does all of the work or none: in a transaction of its own, or under a savepoint in the user's. */
    public abstract <T> T atomically(Work<T> work) throws SQLException, AdbcException, IOException;

    protected abstract BaseStatement newStatement() throws SQLException, AdbcException;

    /** The ingest that a statement is about to run. */
    protected abstract TableIngest newIngest(IngestTarget target) throws SQLException, AdbcException;

    /** What {@code getInfo} tells, each a String, Boolean or Long. {@link InfoResult#of} has the usual entries. */
    protected abstract Map<AdbcInfoCode, Object> info() throws SQLException, AdbcException;

    protected abstract ObjectSource objects() throws SQLException, AdbcException;

    /** A table's columns as a query gives them. A missing table is NOT_FOUND. */
    protected abstract Schema tableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws SQLException, AdbcException;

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
    protected @Nullable Object option(String key) throws SQLException, AdbcException {
        return switch (key) {
            case AUTOCOMMIT -> getAutoCommit();
            case READ_ONLY -> getReadOnly();
            case CATALOG -> getCurrentCatalog();
            case DB_SCHEMA -> getCurrentDbSchema();
            case ISOLATION -> StandardOptions.isolationValue(getIsolationLevel());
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
}
