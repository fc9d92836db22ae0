package dev.pintail.spi;

import dev.pintail.spi.internal.ArrowTypeLabels;
import dev.pintail.spi.internal.ParameterRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** The ready-made {@link Connection} over any ADBC database. Override the protected methods to refine it. */
public abstract class DriverConnection implements Connection {
    private final AdbcDatabase database;
    private final AdbcConnection connection;
    private final BufferAllocator allocator;
    private volatile @Nullable AdbcStatement active;

    /** Takes over the database and the connection, and closes both when it is closed. */
    protected DriverConnection(AdbcDatabase database, AdbcConnection connection, BufferAllocator allocator) {
        this.database = database;
        this.connection = connection;
        this.allocator = allocator;
    }

    /** Translates what the driver threw while it ran {@code sql}, which is empty for any other call. */
    protected DatabaseException translate(AdbcException failure, String sql) {
        String words = Objects.requireNonNullElse(
                failure.getMessage(), failure.getStatus().name());
        DatabaseException translated = new DatabaseException(DatabaseException.Kind.QUERY, words.strip());
        translated.setStackTrace(failure.getStackTrace());
        return translated.withSqlState(failure.getSqlState());
    }

    /** The short label of a result column's type. */
    protected String typeLabel(Field field) {
        return ArrowTypeLabels.of(field);
    }

    /**
     * Whether what the driver returned is rows for the user, and not a mere report of success.
     *
     * @param affectedRows negative if unknown
     */
    protected boolean hasResultSet(String sql, Schema schema, long affectedRows) {
        return !schema.getFields().isEmpty();
    }

    /** The values to bind for what the user typed: each a {@code String} or a {@code BigDecimal}. */
    protected List<?> parameterValues(String sql, List<String> typed) {
        return typed;
    }

    @Override
    public Cursor execute(String sql, List<String> parameters) throws DatabaseException {
        DriverCursor cursor = new DriverCursor(sql);
        boolean started = false;
        try {
            cursor.start(parameters);
            started = true;
            return cursor;
        } catch (AdbcException e) {
            throw translate(e, sql);
        } catch (IOException e) {
            throw cursor.explain(e);
        } finally {
            if (!started) {
                cursor.abandon();
            }
        }
    }

    @Override
    public boolean cancel() {
        AdbcStatement statement = active;
        try {
            if (statement != null) {
                statement.cancel();
            }
            return true;
        } catch (AdbcException e) {
            return e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED || cancelConnection();
        }
    }

    private boolean cancelConnection() {
        try {
            connection.cancel();
            return true;
        } catch (AdbcException e) {
            return e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED;
        }
    }

    @Override
    public void close() throws DatabaseException {
        closeAll(List.of(connection, database), "");
    }

    private void closeAll(List<AutoCloseable> resources, String sql) throws DatabaseException {
        try {
            AutoCloseables.close(resources);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw translate(driverFailure(e), sql);
        }
    }

    private static AdbcException driverFailure(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof AdbcException fromDriver) {
                return fromDriver;
            }
        }
        return AdbcException.io(Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }

    private final class DriverCursor implements Cursor {
        private final String sql;
        private final List<AutoCloseable> newestFirst = new ArrayList<>();
        private final List<Column> columns = new ArrayList<>();
        private @Nullable ArrowReader reader;
        private long affectedRows = -1;

        DriverCursor(String sql) {
            this.sql = sql;
        }

        void start(List<String> parameters) throws AdbcException, IOException {
            AdbcStatement statement = connection.createStatement();
            newestFirst.add(statement);
            active = statement;
            statement.setSqlQuery(sql);
            if (!parameters.isEmpty()) {
                VectorSchemaRoot row = ParameterRow.of(parameterValues(sql, parameters), allocator);
                newestFirst.add(row);
                statement.prepare();
                statement.bind(row);
            }
            AdbcStatement.QueryResult result = statement.executeQuery();
            newestFirst.add(0, result);
            affectedRows = result.getAffectedRows();
            ArrowReader rows = result.getReader();
            Schema schema = rows.getVectorSchemaRoot().getSchema();
            if (hasResultSet(sql, schema, affectedRows)) {
                reader = rows;
                for (Field field : schema.getFields()) {
                    columns.add(new Column(Objects.requireNonNullElse(field.getName(), ""), typeLabel(field)));
                }
                return;
            }
            while (rows.loadNextBatch()) {
                // A driver may do the work, and so fail, only as its stream is read.
            }
        }

        @Override
        public List<Column> columns() {
            return List.copyOf(columns);
        }

        @Override
        public ArrowReader reader() {
            if (reader == null) {
                throw new IllegalStateException("the statement has no result set");
            }
            return reader;
        }

        @Override
        public OptionalLong affectedRows() {
            return affectedRows < 0 ? OptionalLong.empty() : OptionalLong.of(affectedRows);
        }

        @Override
        public DatabaseException explain(IOException failure) {
            return translate(driverFailure(failure), sql);
        }

        /** Closes after a failure, which a second failure must not hide. */
        void abandon() {
            active = null;
            AutoCloseables.close(new IOException(), newestFirst);
        }

        @Override
        public void close() throws DatabaseException {
            active = null;
            List<AutoCloseable> resources = List.copyOf(newestFirst);
            newestFirst.clear();
            closeAll(resources, sql);
        }
    }
}
