package dev.pintail.driverkit;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedStatement;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An ADBC statement: its SQL or ingest target, its bound data and its one open result. The protected methods are
 * called in the connection's turn, after the earlier result has closed.
 */
public abstract class BaseStatement extends Resource implements ManagedStatement {
    private record Ingest(IngestTarget target, BulkIngestMode mode) {}

    private final SqlConnection connection;
    private @Nullable String sql;
    private @Nullable Ingest ingest;
    private @Nullable Binding binding;
    private boolean bindingUsed;

    /** A batch is read anew by each execution, and a stream by one. */
    private record Binding(Work<BoundData> open, boolean once) {}

    protected BaseStatement(SqlConnection connection) {
        super("statement", connection, connection.turns, connection.allocator());
        this.connection = connection;
    }

    /**
     * Runs the SQL, once for each row of parameters if there are any. The result's reader is a {@link BatchReader} of
     * this statement; {@link #noRows} is the result of a statement that has no result set.
     */
    protected abstract QueryResult query(String sql, @Nullable BoundData parameters)
            throws SQLException, AdbcException, IOException;

    /** Runs the SQL to its end and returns the number of affected rows, or -1. */
    protected long update(String sql, @Nullable BoundData parameters) throws SQLException, AdbcException, IOException {
        try (QueryResult result = query(sql, parameters)) {
            while (result.getReader().loadNextBatch()) {
                // The work may happen, and so fail, only as the rows are read.
            }
            return result.getAffectedRows();
        }
    }

    /** The work of {@code prepare}: has the database look at the SQL without running it. */
    protected abstract void check(String sql) throws SQLException, AdbcException;

    /** The result's columns, without running the SQL. */
    protected abstract Schema resultSchema(String sql) throws SQLException, AdbcException;

    /** A field for each parameter, of the Null type where the database does not say. */
    protected abstract Schema parameterSchema(String sql) throws SQLException, AdbcException;

    /** A result with no columns. */
    protected final QueryResult noRows(long affectedRows) {
        return new QueryResult(affectedRows, new ReadyResult(this, new Schema(List.of()), root -> {}));
    }

    final void ingestInto(IngestTarget target, BulkIngestMode mode) {
        ingest = new Ingest(target, mode);
    }

    /** Data that has been used belongs to the old SQL; data bound in advance waits for the new. */
    @Override
    public final void setSqlQuery(String query) throws AdbcException {
        run(() -> {
            closeChildren();
            sql = Objects.requireNonNull(query, "sql");
            ingest = null;
            binding = bindingUsed ? null : binding;
        });
    }

    @Override
    @SuppressWarnings("deprecation")
    public final void setOption(String key, Object value) throws AdbcException {
        set(key, value);
    }

    @Override
    public final void bind(VectorSchemaRoot batch) throws AdbcException {
        bind(batch, new DictionaryProvider.MapDictionaryProvider());
    }

    @Override
    public final void bind(VectorSchemaRoot batch, DictionaryProvider dictionaries) throws AdbcException {
        Objects.requireNonNull(batch, "batch");
        setBinding(new Binding(() -> new BoundData(this, batch, dictionaries, null), false));
    }

    @Override
    public final void bindStream(ArrowReader reader) throws AdbcException {
        Objects.requireNonNull(reader, "reader");
        setBinding(new Binding(() -> new BoundData(this, reader.getVectorSchemaRoot(), reader, reader), true));
    }

    private void setBinding(Binding next) throws AdbcException {
        run(() -> {
            binding = next;
            bindingUsed = false;
        });
    }

    private @Nullable BoundData takeBound() throws SQLException, AdbcException, IOException {
        Binding taken = binding;
        if (taken == null) {
            return null;
        }
        bindingUsed = true;
        binding = taken.once ? null : taken;
        return taken.open.run();
    }

    /** Starts new work, which a cancel of the old does not touch and whose failure leaves no result open. */
    private <T> T start(Work<T> work) throws AdbcException {
        setCancelled(false);
        return call(() -> {
            closeChildren();
            return SqlConnection.orUndo(work, this::closeChildren);
        });
    }

    private String requiredSql() throws AdbcException {
        if (sql == null) {
            throw AdbcException.invalidState(
                    ingest == null ? "the statement has no SQL" : "an ingest has no SQL; call executeUpdate");
        }
        return sql;
    }

    @Override
    public final void prepare() throws AdbcException {
        start(() -> {
            check(requiredSql());
            return this;
        });
    }

    @Override
    public final Schema getParameterSchema() throws AdbcException {
        return call(() -> parameterSchema(requiredSql()));
    }

    @Override
    public final Schema executeSchema() throws AdbcException {
        return start(() -> resultSchema(requiredSql()));
    }

    @Override
    public final QueryResult executeQuery() throws AdbcException {
        return start(() -> query(requiredSql(), takeBound()));
    }

    @Override
    public final UpdateResult executeUpdate() throws AdbcException {
        return start(() -> {
            if (ingest == null) {
                return new UpdateResult(update(requiredSql(), takeBound()));
            }
            BoundData data = takeBound();
            if (data == null) {
                throw AdbcException.invalidState("bind the data to ingest first");
            }
            return new UpdateResult(connection.newIngest(ingest.target).run(ingest.mode, data));
        });
    }

    @Override
    public final Optional<IngestPlan> planIngest(ArrowReader rows) throws AdbcException {
        return start(() -> {
            if (ingest == null) {
                throw AdbcException.invalidState("the statement is not an ingest");
            }
            List<Field> fields = rows.getVectorSchemaRoot().getSchema().getFields();
            return Optional.of(connection.newIngest(ingest.target).plan(ingest.mode, fields, rows));
        });
    }

    /** Interrupts the call in progress. An open result fails at its next batch. */
    @Override
    public final void cancel() throws AdbcException {
        setCancelled(true);
        interruptOwnCall();
    }
}
