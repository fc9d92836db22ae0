package dev.pintail.flightsql.driver;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.driverkit.SqlErrors;
import dev.pintail.driverkit.metadata.InfoResult;
import dev.pintail.driverkit.metadata.NestedRows;
import dev.pintail.driverkit.metadata.ObjectsResult;
import dev.pintail.flightsql.rpc.Operation;
import dev.pintail.flightsql.rpc.Session;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.adbc.core.StandardSchemas;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.flight.impl.Flight.CloseSessionRequest;
import org.apache.arrow.flight.impl.Flight.FlightInfo;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A session on the server. Metadata calls may run beside a statement. */
public final class FlightConnection implements ManagedConnection {
    private static final String AUTOCOMMIT = "adbc.connection.autocommit";
    private static final String READ_ONLY = "adbc.connection.readonly";
    private static final String SESSION_TEXT = "adbc.flight.sql.session.option.";
    private static final String SESSION_FLAG = "adbc.flight.sql.session.optionbool.";
    private static final Map<String, String> SYNONYMS = Map.of(
            "adbc.connection.catalog", SESSION_TEXT + "catalog", "adbc.connection.db_schema", SESSION_TEXT + "schema");

    final Commands commands;
    final Transaction transaction;
    private final SessionOptions sessionOptions;
    private final ServerInfo server;
    private final Consumer<FlightConnection> onClose;
    private final Set<FlightStatement> statements = ConcurrentHashMap.newKeySet();
    private final AtomicBoolean closed = new AtomicBoolean();

    FlightConnection(Session session, BufferAllocator allocator, Consumer<FlightConnection> onClose)
            throws AdbcException {
        this.onClose = onClose;
        commands = new Commands(session, allocator);
        transaction = new Transaction(commands);
        sessionOptions = new SessionOptions(commands);
        server = new ServerInfo(commands);
    }

    public ServerInfo server() {
        return server;
    }

    /** The names of the server's SQL types, if it lists them. */
    public List<String> typeNames() throws AdbcException {
        return objects().typeNames();
    }

    private void checkOpen() throws AdbcException {
        if (closed.get()) {
            throw AdbcException.invalidState("the connection is closed");
        }
    }

    private ServerObjects objects() throws AdbcException {
        checkOpen();
        return new ServerObjects(commands);
    }

    private FlightStatement newStatement(@Nullable Ingest ingest) throws AdbcException {
        checkOpen();
        FlightStatement statement = new FlightStatement(this, ingest, statements::remove);
        statements.add(statement);
        return statement;
    }

    @Override
    public ManagedStatement createStatement() throws AdbcException {
        return newStatement(null);
    }

    @Override
    public ManagedStatement bulkIngest(IngestTarget target, BulkIngestMode mode) throws AdbcException {
        return newStatement(new Ingest(target, mode));
    }

    @Override
    public void cancel() {
        statements.forEach(FlightStatement::cancel);
    }

    /** A descriptor is a serialized FlightInfo with one endpoint, as with Apache's Go driver. */
    @Override
    public ArrowReader readPartition(ByteBuffer descriptor) throws AdbcException {
        checkOpen();
        try {
            FlightInfo info = FlightInfo.parseFrom(descriptor.duplicate());
            return new Operation(commands.session()).readPart(info, commands.allocator());
        } catch (InvalidProtocolBufferException e) {
            throw AdbcException.invalidArgument("that is not a partition descriptor of this driver");
        }
    }

    @Override
    public ArrowReader getInfo(int @Nullable [] codes) {
        Map<AdbcInfoCode, Object> info = InfoResult.of(server.name(), server.version(), "Pintail Flight SQL driver");
        return new OneBatch(
                commands.allocator(), StandardSchemas.GET_INFO_SCHEMA, root -> InfoResult.write(info, codes, root));
    }

    @Override
    public ArrowReader getObjects(
            GetObjectsDepth depth,
            @Nullable String catalog,
            @Nullable String dbSchema,
            @Nullable String table,
            String @Nullable [] types,
            @Nullable String column)
            throws AdbcException {
        ObjectFilter filter = new ObjectFilter(catalog, dbSchema, table, types == null ? null : List.of(types), column);
        try {
            return listed(StandardSchemas.GET_OBJECTS_SCHEMA, ObjectsResult.rows(objects(), depth, filter));
        } catch (SQLException e) {
            throw SqlErrors.translate(e, Map.of());
        }
    }

    @Override
    public ArrowReader getTableTypes() throws AdbcException {
        return listed(
                StandardSchemas.TABLE_TYPES_SCHEMA,
                objects().tableTypes().stream().map(List::of).toList());
    }

    private ArrowReader listed(Schema schema, List<? extends List<?>> rows) {
        return new OneBatch(commands.allocator(), schema, root -> NestedRows.write(rows, root));
    }

    @Override
    public Schema getTableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        return objects()
                .tableSchema(Objects.requireNonNullElse(catalog, ""), Objects.requireNonNullElse(dbSchema, ""), table);
    }

    @Override
    public boolean getAutoCommit() {
        return !transaction.isManual();
    }

    @Override
    public void setAutoCommit(boolean enabled) throws AdbcException {
        checkOpen();
        transaction.setManual(!enabled);
    }

    @Override
    public void commit() throws AdbcException {
        transaction.commit();
    }

    @Override
    public void rollback() throws AdbcException {
        transaction.rollback();
    }

    @Override
    public boolean getReadOnly() {
        return server.isReadOnly();
    }

    /** Flight SQL lets a client learn whether a server is read-only, but not ask for it. */
    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        if (enabled && !server.isReadOnly()) {
            throw AdbcException.notImplemented("Flight SQL cannot ask for a read-only session, and this server does not"
                    + " say that it is read-only; connect as a user who cannot write");
        }
    }

    @Override
    public IsolationLevel getIsolationLevel() {
        return IsolationLevel.DEFAULT;
    }

    @Override
    public String getCurrentCatalog() throws AdbcException {
        return sessionOptions.get("catalog");
    }

    @Override
    public void setCurrentCatalog(String catalog) throws AdbcException {
        sessionOptions.set("catalog", catalog);
    }

    @Override
    public String getCurrentDbSchema() throws AdbcException {
        return sessionOptions.get("schema");
    }

    @Override
    public void setCurrentDbSchema(String dbSchema) throws AdbcException {
        sessionOptions.set("schema", dbSchema);
    }

    @Override
    public <T> T getOption(TypedKey<T> key) throws AdbcException {
        String name = SYNONYMS.getOrDefault(key.getKey(), key.getKey());
        if (name.equals(AUTOCOMMIT) || name.equals(READ_ONLY)) {
            return OptionValues.as(key, name.equals(AUTOCOMMIT) ? getAutoCommit() : getReadOnly());
        } else if (name.startsWith(SESSION_TEXT)) {
            return OptionValues.as(key, sessionOptions.get(name.substring(SESSION_TEXT.length())));
        }
        return commands.session().settings().get(key);
    }

    @Override
    public <T> void setOption(TypedKey<T> key, T value) throws AdbcException {
        String name = SYNONYMS.getOrDefault(key.getKey(), key.getKey());
        if (name.equals(AUTOCOMMIT)) {
            setAutoCommit(OptionValues.flag(name, value));
        } else if (name.equals(READ_ONLY)) {
            setReadOnly(OptionValues.flag(name, value));
        } else if (name.startsWith(SESSION_TEXT)) {
            sessionOptions.set(name.substring(SESSION_TEXT.length()), value);
        } else if (name.startsWith(SESSION_FLAG)) {
            sessionOptions.set(name.substring(SESSION_FLAG.length()), OptionValues.flag(name, value));
        } else {
            commands.session().settings().set(name, String.valueOf(value));
        }
    }

    @Override
    public void close() throws AdbcException {
        if (closed.getAndSet(true)) {
            return;
        }
        onClose.accept(this);
        for (FlightStatement statement : statements) {
            statement.close();
        }
        transaction.abandon();
        if (commands.session().isStateful()) {
            Operation.release(commands.session(), "CloseSession", CloseSessionRequest.getDefaultInstance());
        }
    }
}
