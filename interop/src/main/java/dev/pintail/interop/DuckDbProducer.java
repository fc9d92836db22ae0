package dev.pintail.interop;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.metadata.Catalog;
import dev.pintail.adbc.metadata.DbSchema;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.CallStatus;
import org.apache.arrow.flight.ErrorFlightMetadata;
import org.apache.arrow.flight.FlightDescriptor;
import org.apache.arrow.flight.FlightEndpoint;
import org.apache.arrow.flight.FlightInfo;
import org.apache.arrow.flight.FlightStream;
import org.apache.arrow.flight.PollInfo;
import org.apache.arrow.flight.PutResult;
import org.apache.arrow.flight.SchemaResult;
import org.apache.arrow.flight.Ticket;
import org.apache.arrow.flight.sql.BasicFlightSqlProducer;
import org.apache.arrow.flight.sql.SqlInfoBuilder;
import org.apache.arrow.flight.sql.impl.FlightSql;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Schema;

/**
 * Flight SQL queries, updates and catalog calls, in autocommit and without parameters. A query runs to its end at once;
 * each batch of 2,048 rows is then a partition, kept until the server exits. Polling reveals one more partition a call.
 */
final class DuckDbProducer extends BasicFlightSqlProducer {
    private record Partition(Schema schema, ArrowRecordBatch rows) {}

    private interface Work<T> {
        T on(ManagedConnection connection) throws AdbcException, IOException;
    }

    private final ManagedDatabase database;
    private final BufferAllocator allocator;
    private final Map<String, Partition> partitions = new ConcurrentHashMap<>();
    private final Map<FlightDescriptor, PollInfo> polls = new ConcurrentHashMap<>();

    DuckDbProducer(ManagedDatabase database, BufferAllocator allocator) {
        this.database = database;
        this.allocator = allocator;
    }

    /** A failure becomes INVALID_ARGUMENT with the trailer {@code engine: duckdb}. */
    private <T> T connected(Work<T> work) {
        try (ManagedConnection connection = database.connect()) {
            return work.on(connection);
        } catch (AdbcException | IOException e) {
            ErrorFlightMetadata trailers = new ErrorFlightMetadata();
            trailers.insert("engine", "duckdb");
            throw CallStatus.INVALID_ARGUMENT
                    .withDescription(e.getMessage())
                    .withMetadata(trailers)
                    .toRuntimeException();
        }
    }

    private static ManagedStatement statement(ManagedConnection connection, String sql) throws AdbcException {
        ManagedStatement statement = connection.createStatement();
        statement.setSqlQuery(sql);
        return statement;
    }

    @Override
    protected <T extends Message> List<FlightEndpoint> determineEndpoints(
            T request, FlightDescriptor descriptor, Schema schema) {
        return List.of(endpoint(request));
    }

    private static FlightEndpoint endpoint(Message ticket) {
        return new FlightEndpoint(new Ticket(Any.pack(ticket).toByteArray()));
    }

    @Override
    public FlightInfo getFlightInfoStatement(
            FlightSql.CommandStatementQuery query, CallContext context, FlightDescriptor descriptor) {
        return connected(connection -> {
            ArrowReader reader =
                    statement(connection, query.getQuery()).executeQuery().getReader();
            VectorSchemaRoot batch = reader.getVectorSchemaRoot();
            List<FlightEndpoint> endpoints = new ArrayList<>();
            while (reader.loadNextBatch()) {
                String id = UUID.randomUUID().toString();
                partitions.put(id, new Partition(batch.getSchema(), new VectorUnloader(batch).getRecordBatch()));
                endpoints.add(endpoint(FlightSql.TicketStatementQuery.newBuilder()
                        .setStatementHandle(ByteString.copyFromUtf8(id))
                        .build()));
            }
            return new FlightInfo(batch.getSchema(), descriptor, endpoints, -1, -1);
        });
    }

    @Override
    public PollInfo pollFlightInfo(CallContext context, FlightDescriptor descriptor) {
        PollInfo known = polls.remove(descriptor);
        if (known != null) {
            return known;
        }
        FlightInfo whole = getFlightInfo(context, descriptor);
        int count = whole.getEndpoints().size();
        PollInfo answer = new PollInfo(whole, null, 1.0, null);
        for (int ready = count - 1; ready > 0; ready--) {
            FlightDescriptor next =
                    FlightDescriptor.command(UUID.randomUUID().toString().getBytes(UTF_8));
            polls.put(next, answer);
            Schema schema = whole.getSchemaOptional().orElseThrow();
            FlightInfo part =
                    new FlightInfo(schema, descriptor, whole.getEndpoints().subList(0, ready), -1, -1);
            answer = new PollInfo(part, next, (double) ready / count, null);
        }
        return answer;
    }

    @Override
    public void getStreamStatement(
            FlightSql.TicketStatementQuery ticket, CallContext context, ServerStreamListener listener) {
        Partition partition = partitions.get(ticket.getStatementHandle().toStringUtf8());
        if (partition == null) {
            throw CallStatus.NOT_FOUND.toRuntimeException();
        }
        try (VectorSchemaRoot batch = VectorSchemaRoot.create(partition.schema, allocator)) {
            new VectorLoader(batch).load(partition.rows);
            send(batch, listener);
        }
    }

    @Override
    public SchemaResult getSchemaStatement(
            FlightSql.CommandStatementQuery query, CallContext context, FlightDescriptor descriptor) {
        return connected(connection ->
                new SchemaResult(statement(connection, query.getQuery()).executeSchema()));
    }

    @Override
    public Runnable acceptPutStatement(
            FlightSql.CommandStatementUpdate update,
            CallContext context,
            FlightStream stream,
            StreamListener<PutResult> acks) {
        return () -> {
            long rows = connected(connection ->
                    statement(connection, update.getQuery()).executeUpdate().getAffectedRows());
            byte[] result = FlightSql.DoPutUpdateResult.newBuilder()
                    .setRecordCount(rows)
                    .build()
                    .toByteArray();
            try (ArrowBuf buffer = allocator.buffer(result.length)) {
                buffer.writeBytes(result);
                acks.onNext(PutResult.metadata(buffer));
                acks.onCompleted();
            }
        };
    }

    @Override
    public void getStreamSqlInfo(
            FlightSql.CommandGetSqlInfo request, CallContext context, ServerStreamListener listener) {
        List<Integer> known = List.of(
                FlightSql.SqlInfo.FLIGHT_SQL_SERVER_NAME_VALUE, FlightSql.SqlInfo.FLIGHT_SQL_SERVER_VERSION_VALUE);
        List<Integer> wanted =
                request.getInfoList().stream().filter(known::contains).toList();
        new SqlInfoBuilder()
                .withFlightSqlServerName("DuckDB over Flight SQL")
                .withFlightSqlServerVersion("1")
                .send(wanted.isEmpty() ? known : wanted, listener);
    }

    @Override
    public void getStreamTableTypes(CallContext context, ServerStreamListener listener) {
        List<String> types = connected(connection -> Metadata.of(connection).tableTypes());
        send(
                Schemas.GET_TABLE_TYPES_SCHEMA,
                types.stream().map(type -> List.of(type)).toList(),
                listener);
    }

    @Override
    public void getStreamCatalogs(CallContext context, ServerStreamListener listener) {
        List<List<?>> rows = new ArrayList<>();
        objects(ObjectFilter.ALL).forEach(catalog -> rows.add(Arrays.asList(catalog.name())));
        send(Schemas.GET_CATALOGS_SCHEMA, rows, listener);
    }

    @Override
    public void getStreamSchemas(
            FlightSql.CommandGetDbSchemas request, CallContext context, ServerStreamListener listener) {
        List<List<?>> rows = new ArrayList<>();
        ObjectFilter filter = ObjectFilter.ALL
                .withCatalog(request.hasCatalog() ? request.getCatalog() : null)
                .withDbSchema(request.hasDbSchemaFilterPattern() ? request.getDbSchemaFilterPattern() : null);
        for (Catalog catalog : objects(filter)) {
            catalog.dbSchemas().forEach(schema -> rows.add(Arrays.asList(catalog.name(), schema.name())));
        }
        send(Schemas.GET_SCHEMAS_SCHEMA, rows, listener);
    }

    @Override
    public void getStreamTables(
            FlightSql.CommandGetTables request, CallContext context, ServerStreamListener listener) {
        ObjectFilter filter = new ObjectFilter(
                request.hasCatalog() ? request.getCatalog() : null,
                request.hasDbSchemaFilterPattern() ? request.getDbSchemaFilterPattern() : null,
                request.hasTableNameFilterPattern() ? request.getTableNameFilterPattern() : null,
                request.getTableTypesCount() > 0 ? request.getTableTypesList() : null,
                null);
        List<List<?>> rows = new ArrayList<>();
        for (Catalog catalog : objects(filter)) {
            for (DbSchema schema : catalog.dbSchemas()) {
                for (Table table : schema.tables()) {
                    Schema columns = connected(
                            connection -> connection.getTableSchema(table.catalog(), table.dbSchema(), table.name()));
                    rows.add(Arrays.asList(
                            table.catalog(),
                            table.dbSchema(),
                            table.name(),
                            table.type(),
                            columns.serializeAsMessage()));
                }
            }
        }
        send(
                request.getIncludeSchema() ? Schemas.GET_TABLES_SCHEMA : Schemas.GET_TABLES_SCHEMA_NO_SCHEMA,
                rows,
                listener);
    }

    private List<Catalog> objects(ObjectFilter filter) {
        return connected(connection -> Metadata.of(connection).objects(GetObjectsDepth.TABLES, filter));
    }

    /** Sends rows of text and bytes, leaving out values beyond the schema's columns. */
    private void send(Schema schema, List<? extends List<?>> rows, ServerStreamListener listener) {
        try (VectorSchemaRoot batch = VectorSchemaRoot.create(schema, allocator)) {
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < schema.getFields().size(); column++) {
                    Object value = rows.get(row).get(column);
                    byte[] bytes = value instanceof byte[] raw
                            ? raw
                            : String.valueOf(value).getBytes(UTF_8);
                    ((BaseVariableWidthVector) batch.getVector(column)).setSafe(row, bytes);
                }
            }
            batch.setRowCount(rows.size());
            send(batch, listener);
        }
    }

    private static void send(VectorSchemaRoot batch, ServerStreamListener listener) {
        listener.start(batch);
        listener.putNext();
        listener.completed();
    }
}
