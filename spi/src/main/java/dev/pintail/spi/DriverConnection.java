package dev.pintail.spi;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.metadata.Info;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.spi.Connection.About;
import dev.pintail.spi.internal.ArrowColumns;
import dev.pintail.spi.internal.ArrowTypeLabels;
import dev.pintail.spi.internal.DriverCatalog;
import dev.pintail.spi.internal.DriverCursor;
import dev.pintail.spi.internal.DriverIngest;
import dev.pintail.spi.internal.DriverLanes;
import dev.pintail.spi.internal.DriverResources;
import dev.pintail.spi.internal.DriverTransactions;
import dev.pintail.spi.internal.ParameterRow;
import dev.pintail.spi.internal.TransactionState;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The ready-made {@link Connection} over any ADBC database: statements, cancel, catalog, transactions, ingest and versions.
 *
 * <p>Override the protected methods to refine it. A subclass reaches the driver through {@link #inTurn}, {@link #whenIdle} and
 * {@link #aside}, so that it never disturbs a result that is being read.
 */
public class DriverConnection implements Connection {
    /** Work on an ADBC connection, which is on loan for the call. */
    @FunctionalInterface
    public interface DriverCall<T> {
        /** Does the work. Whatever it opens on the connection, it closes. */
        T apply(AdbcConnection connection) throws AdbcException;
    }

    private final DriverLanes lanes;
    private final BufferAllocator allocator;
    private final TransactionState transaction = new TransactionState();
    private volatile @Nullable AdbcStatement active;

    /** Takes over the database and the connection, and closes both when it is closed. */
    public DriverConnection(AdbcDatabase database, AdbcConnection connection, BufferAllocator allocator) {
        this.lanes = new DriverLanes(database, connection);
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

    /** Sets the driver's own options on a statement that is about to run {@code query}. */
    protected void configure(AdbcStatement statement, Query query) throws AdbcException {}

    /** The answer to {@link Transactions#isOpen}. By default it is judged from the calls and the statements so far. */
    protected boolean isTransactionOpen() {
        return transaction.isOpen();
    }

    /**
     * The values to bind for what the user typed: each a {@code String}, {@code BigDecimal} or {@code Double}. By
     * default a number is bound as one unless the driver says that it expects text.
     */
    protected List<?> parameterValues(AdbcStatement prepared, String sql, List<String> typed) {
        return ParameterRow.valuesFor(prepared, typed);
    }

    /**
     * Whether what the driver returned is rows for the user, and not a mere report of success.
     *
     * @param affectedRows negative if unknown
     */
    protected boolean hasResultSet(String sql, Schema schema, long affectedRows) {
        return !schema.getFields().isEmpty();
    }

    /** The short label of a result column's type. */
    protected String typeLabel(Field field) {
        return ArrowTypeLabels.of(field);
    }

    /** Called as a cursor with a result set closes, whether or not its rows were read. */
    protected void beforeClosingResult() {}

    /** Does work on the user's connection. Absent if a statement is using it, or if the work fails. */
    protected final <T> Optional<T> whenIdle(DriverCall<T> call) {
        return lanes.whenIdle(call);
    }

    /** Does work on a second connection, which neither waits for the user's statement nor sees the user's transaction. */
    protected final <T> T aside(DriverCall<T> call) throws DatabaseException {
        try {
            return lanes.aside(call);
        } catch (AdbcException e) {
            throw translate(e, "");
        }
    }

    /** Does work for {@code sql} on the user's connection, waiting until that is free. */
    protected final <T> T inTurn(String sql, DriverCall<T> call) throws DatabaseException {
        try {
            return lanes.inTurn(call);
        } catch (AdbcException e) {
            throw translate(e, sql);
        }
    }

    @Override
    public Cursor execute(Query query) throws DatabaseException {
        String sql = query.sql();
        // Held until the cursor closes, since another call may end or block its stream.
        AdbcConnection connection = lanes.take();
        transaction.starting();
        DriverCursor cursor = new DriverCursor(failure -> translate(failure, sql), this::beforeClosingResult, () -> {
            active = null;
            lanes.release();
        });
        boolean started = false;
        try {
            start(connection, cursor, query);
            transaction.succeeded(sql);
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

    private void start(AdbcConnection connection, DriverCursor cursor, Query query) throws AdbcException, IOException {
        String sql = query.sql();
        List<String> parameters = query.parameters();
        AdbcStatement statement = connection.createStatement();
        cursor.own(statement);
        active = statement;
        statement.setSqlQuery(sql);
        configure(statement, query);
        if (!parameters.isEmpty()) {
            statement.prepare();
            VectorSchemaRoot row = ParameterRow.of(parameterValues(statement, sql, parameters), allocator);
            cursor.own(row);
            statement.bind(row);
        }
        AdbcStatement.QueryResult result = statement.executeQuery();
        cursor.take(result);
        Schema schema = result.getReader().getVectorSchemaRoot().getSchema();
        if (hasResultSet(sql, schema, result.getAffectedRows())) {
            for (Field field : schema.getFields()) {
                cursor.addColumn(new Column(Objects.requireNonNullElse(field.getName(), ""), typeLabel(field)));
            }
            return;
        }
        while (result.getReader().loadNextBatch()) {
            // A driver may do the work, and so fail, only as its stream is read.
        }
    }

    /** Writes through the driver's bulk ingest. If it cannot bind a stream, each batch is a statement of its own. */
    @Override
    public OptionalLong ingest(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        return inTurn("", driver -> {
            transaction.starting();
            try {
                return new DriverIngest(driver, target, statement -> active = statement).write(mode, rows);
            } finally {
                active = null;
            }
        });
    }

    @Override
    public Optional<IngestPlan> planIngest(IngestTarget target, BulkIngestMode mode, ArrowReader rows)
            throws DatabaseException {
        return inTurn("", driver -> new DriverIngest(driver, target, statement -> {}).plan(mode, rows));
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
            lanes.cancel();
            return true;
        } catch (AdbcException e) {
            return e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED;
        }
    }

    /** The catalog as the driver's metadata calls give it, with keys, column comments and the standard actions. */
    @Override
    public Catalog catalog() {
        return new DriverCatalog(
                dialect().orElseGet(Dialect::standard), this::ask, this::completions, this::relationComments);
    }

    /** The words that the ready-made catalog offers for completion, asked for on whichever connection is free. */
    protected List<Completion> completions(AdbcConnection driver) throws AdbcException {
        return List.of();
    }

    /**
     * The comments on relations by their path, which ADBC does not carry: at least of those directly below {@code
     * parent}, or of all if that is empty.
     */
    protected Map<List<String>, String> relationComments(AdbcConnection driver, List<String> parent)
            throws AdbcException {
        return Map.of();
    }

    private <T> T ask(DriverCall<T> call) throws DatabaseException {
        Optional<T> answer = whenIdle(call);
        return answer.isPresent() ? answer.get() : aside(call);
    }

    @Override
    public List<CatalogNode> describe(String sql) throws DatabaseException {
        Optional<Schema> schema = inTurn(sql, driver -> {
            AdbcStatement statement = driver.createStatement();
            try (DriverResources closing = new DriverResources(List.of(statement))) {
                statement.setSqlQuery(sql);
                return Optional.of(statement.executeSchema());
            } catch (AdbcException e) {
                if (e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED) {
                    throw e;
                }
                return Optional.empty();
            }
        });
        return schema.isEmpty()
                ? Connection.super.describe(sql)
                : ArrowColumns.nodes(List.of(), schema.get(), dialect().orElseGet(Dialect::standard));
    }

    @Override
    public Map<About, String> about() throws DatabaseException {
        Info info = ask(driver -> Metadata.of(driver).info());
        Map<About, String> about = new EnumMap<>(About.class);
        about.compute(About.VENDOR_NAME, (key, absent) -> info.vendorName());
        about.compute(About.VENDOR_VERSION, (key, absent) -> info.vendorVersion());
        about.compute(About.DRIVER_NAME, (key, absent) -> info.driverName());
        about.compute(About.DRIVER_VERSION, (key, absent) -> info.driverVersion());
        return about;
    }

    @Override
    public Optional<Transactions> transactions() {
        return Optional.of(
                new DriverTransactions(transaction, this::isTransactionOpen, lanes, failure -> translate(failure, "")));
    }

    @Override
    public void close() throws DatabaseException {
        try {
            lanes.close();
        } catch (AdbcException e) {
            throw translate(e, "");
        }
    }
}
