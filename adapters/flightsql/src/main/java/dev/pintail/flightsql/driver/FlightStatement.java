package dev.pintail.flightsql.driver;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.driverkit.SqlErrors;
import dev.pintail.flightsql.rpc.CallSettings;
import dev.pintail.flightsql.rpc.IpcMessages;
import dev.pintail.flightsql.rpc.Operation;
import dev.pintail.flightsql.rpc.Upload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.PartitionDescriptor;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.flight.impl.Flight.FlightInfo;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementQuery;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementUpdate;
import org.apache.arrow.flight.sql.impl.FlightSql.DoPutUpdateResult;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A statement and its one open result. Its calls take turns, except for cancel. */
public final class FlightStatement implements ManagedStatement {
    /** Whether {@code executeQuery} sends the SQL as an update, which gives a count and no rows. Servers may insist on that. */
    public static final TypedKey<Boolean> EXPECTS_NO_ROWS =
            new TypedKey<>("pintail.flight.sql.expects_no_rows", Boolean.class);

    /** Servers older than the protocol's flag cannot say that order matters. */
    private static final Pattern SORTS = Pattern.compile("(?i)\\border\\s+by\\b");

    private interface Work<T> {
        T on(Operation operation) throws AdbcException;
    }

    private final FlightConnection connection;
    private final CallSettings settings;
    private final Consumer<FlightStatement> onClose;
    private @Nullable Ingest ingest;
    private @Nullable String sql;
    private @Nullable Prepared prepared;
    private @Nullable Upload bound;
    private boolean boundWasUsed;
    private @Nullable ArrowReader result;
    private boolean expectsNoRows;
    private volatile @Nullable Operation running;
    private volatile boolean closed;

    FlightStatement(FlightConnection connection, @Nullable Ingest ingest, Consumer<FlightStatement> onClose) {
        this.connection = connection;
        this.ingest = ingest;
        this.onClose = onClose;
        settings = connection.commands.session().settings().copy();
    }

    @Override
    public <T> T getOption(TypedKey<T> key) throws AdbcException {
        return settings.get(key);
    }

    @Override
    public synchronized <T> void setOption(TypedKey<T> key, T value) throws AdbcException {
        if (key.getKey().equals(EXPECTS_NO_ROWS.getKey())) {
            expectsNoRows = OptionValues.flag(key.getKey(), value);
        } else {
            settings.set(key.getKey(), String.valueOf(value));
        }
    }

    /** Data that has been used belongs to the old SQL; data bound in advance waits for the new. */
    @Override
    public synchronized void setSqlQuery(String query) throws AdbcException {
        closeResult();
        unprepare();
        sql = query;
        ingest = null;
        bound = boundWasUsed ? null : bound;
    }

    @Override
    public void bind(VectorSchemaRoot batch) {
        bind(batch, new DictionaryProvider.MapDictionaryProvider());
    }

    @Override
    public void bind(VectorSchemaRoot batch, DictionaryProvider dictionaries) {
        setBound(Upload.of(batch, dictionaries));
    }

    @Override
    public void bindStream(ArrowReader reader) {
        setBound(Upload.of(reader));
    }

    private synchronized void setBound(Upload rows) {
        bound = rows;
        boundWasUsed = false;
    }

    private @Nullable Upload takeBound() {
        Upload rows = bound;
        boundWasUsed = true;
        bound = rows != null && rows.isStream() ? null : rows;
        return rows;
    }

    /** Does work in an operation that a cancel reaches. The operation lives on only in a result. */
    private synchronized <T> T run(Work<T> work) throws AdbcException {
        closeResult();
        Operation operation = new Operation(connection.commands.session(), settings);
        running = operation;
        try {
            if (closed) {
                throw AdbcException.invalidState("the statement is closed");
            }
            return work.on(operation);
        } finally {
            if (result == null) {
                operation.close();
            }
        }
    }

    private String requiredSql() throws AdbcException {
        if (sql == null) {
            throw AdbcException.invalidState(
                    ingest == null ? "the statement has no SQL" : "an ingest has no SQL; call executeUpdate");
        }
        return sql;
    }

    private Prepared prepared(Operation operation) throws AdbcException {
        ByteString transaction = connection.transaction.id();
        if (prepared == null || !prepared.belongsTo(transaction)) {
            unprepare();
            prepared = new Prepared(operation, requiredSql(), transaction);
        }
        return prepared;
    }

    @Override
    public void prepare() throws AdbcException {
        run(this::prepared);
    }

    @Override
    public Schema getParameterSchema() throws AdbcException {
        return run(operation -> prepared(operation).parameterSchema());
    }

    @Override
    public Schema executeSchema() throws AdbcException {
        return run(operation -> {
            try {
                return prepared == null ? operation.schema(plainQuery()) : prepared.resultSchema();
            } catch (AdbcException e) {
                if (e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED) {
                    throw e;
                }
                return prepared(operation).resultSchema();
            }
        });
    }

    private Message plainQuery() throws AdbcException {
        var command = CommandStatementQuery.newBuilder().setQuery(requiredSql());
        ByteString transaction = connection.transaction.id();
        return (transaction.isEmpty() ? command : command.setTransactionId(transaction)).build();
    }

    private FlightInfo plan(Operation operation) throws AdbcException {
        Upload parameters = takeBound();
        return operation.plan(
                parameters == null && prepared == null
                        ? plainQuery()
                        : prepared(operation).query(operation, parameters));
    }

    @Override
    public QueryResult executeQuery() throws AdbcException {
        return run(operation -> {
            BufferAllocator allocator = connection.commands.allocator();
            try {
                if (expectsNoRows) {
                    return new QueryResult(
                            update(operation), new OneBatch(allocator, new Schema(List.of()), root -> {}));
                }
            } catch (AdbcException e) {
                if (e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED) {
                    throw e;
                }
            }
            result =
                    operation.read(plan(operation), SORTS.matcher(requiredSql()).find(), allocator);
            return new QueryResult(-1, result);
        });
    }

    @Override
    public PartitionResult executePartitioned() throws AdbcException {
        return run(operation -> {
            FlightInfo info = plan(operation);
            FlightInfo shared = info.toBuilder().clearEndpoint().build();
            List<PartitionDescriptor> partitions = info.getEndpointList().stream()
                    .map(endpoint ->
                            shared.toBuilder().addEndpoint(endpoint).build().toByteArray())
                    .map(bytes -> new PartitionDescriptor(ByteBuffer.wrap(bytes)))
                    .toList();
            return new PartitionResult(IpcMessages.schema(info.getSchema()), -1, partitions);
        });
    }

    @Override
    public UpdateResult executeUpdate() throws AdbcException {
        return new UpdateResult(run(this::update));
    }

    private long update(Operation operation) throws AdbcException {
        Upload rows = takeBound();
        if (ingest != null) {
            if (rows == null) {
                throw AdbcException.invalidState("bind the data to ingest first");
            }
            return count(ingest.run(connection, operation, rows));
        } else if (rows != null || prepared != null) {
            return count(operation.put(prepared(operation).update(), rows == null ? Upload.NOTHING : rows));
        }
        var command = CommandStatementUpdate.newBuilder().setQuery(requiredSql());
        ByteString transaction = connection.transaction.id();
        return count(operation.put(
                (transaction.isEmpty() ? command : command.setTransactionId(transaction)).build(), Upload.NOTHING));
    }

    /** Some servers answer once for each batch. */
    private static long count(List<ByteString> answers) throws AdbcException {
        long total = answers.isEmpty() ? -1 : 0;
        for (ByteString answer : answers) {
            long rows = Commands.parse(answer, DoPutUpdateResult.getDefaultInstance(), DoPutUpdateResult.parser())
                    .getRecordCount();
            total = total < 0 || rows < 0 ? -1 : total + rows;
        }
        return total;
    }

    @Override
    public void cancel() {
        Operation operation = running;
        if (operation != null) {
            operation.close();
        }
    }

    private void closeResult() throws AdbcException {
        ArrowReader open = result;
        result = null;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            throw SqlErrors.ofStream(e);
        }
    }

    private void unprepare() {
        if (prepared != null) {
            prepared.release(connection.commands.session());
            prepared = null;
        }
    }

    @Override
    public void close() throws AdbcException {
        closed = true;
        cancel();
        synchronized (this) {
            onClose.accept(this);
            closeResult();
            unprepare();
        }
    }
}
