package dev.pintail.flightsql.server;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedStatement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.flight.CancelFlightInfoRequest;
import org.apache.arrow.flight.CancelStatus;
import org.apache.arrow.flight.FlightDescriptor;
import org.apache.arrow.flight.FlightInfo;
import org.apache.arrow.flight.FlightStream;
import org.apache.arrow.flight.PollInfo;
import org.apache.arrow.flight.PutResult;
import org.apache.arrow.flight.Result;
import org.apache.arrow.flight.SchemaResult;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionBeginTransactionRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionBeginTransactionResult;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionClosePreparedStatementRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionCreatePreparedStatementRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionCreatePreparedStatementResult;
import org.apache.arrow.flight.sql.impl.FlightSql.ActionEndTransactionRequest;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandPreparedStatementQuery;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandPreparedStatementUpdate;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementIngest;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementIngest.TableDefinitionOptions;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementQuery;
import org.apache.arrow.flight.sql.impl.FlightSql.CommandStatementUpdate;
import org.apache.arrow.flight.sql.impl.FlightSql.DoPutPreparedStatementResult;
import org.apache.arrow.flight.sql.impl.FlightSql.DoPutUpdateResult;
import org.apache.arrow.flight.sql.impl.FlightSql.TicketStatementQuery;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.Schema;

/** Flight SQL's statements, transactions and ingest. Polling reveals one more partition a call. */
final class DuckDbProducer extends CatalogProducer {
    /** Binding gives a new handle, as on a server that keeps no state. */
    private record Prepared(String sql, ByteString transaction, List<VectorSchemaRoot> parameterRows) {}

    private final Results results;
    private final Map<ByteString, Prepared> prepared = new ConcurrentHashMap<>();
    private final Map<FlightDescriptor, PollInfo> polls = new ConcurrentHashMap<>();

    DuckDbProducer(Engine engine, Behaviour behaviour, BufferAllocator allocator) {
        super(engine, behaviour, allocator);
        results = new Results(behaviour, allocator);
    }

    static String qualified(List<?> names) {
        return names.stream()
                .map(Object::toString)
                .filter(name -> !name.isEmpty())
                .map(name -> '"' + name.replace("\"", "\"\"") + '"')
                .collect(Collectors.joining("."));
    }

    @Override
    public FlightInfo getFlightInfoStatement(
            CommandStatementQuery query, CallContext call, FlightDescriptor descriptor) {
        return results.run(engine.lease(query.getTransactionId()), call, descriptor, query.getQuery(), List.of());
    }

    @Override
    public FlightInfo getFlightInfoPreparedStatement(
            CommandPreparedStatementQuery query, CallContext call, FlightDescriptor descriptor) {
        Prepared statement = prepared.get(query.getPreparedStatementHandle());
        return results.run(
                engine.lease(statement.transaction), call, descriptor, statement.sql, statement.parameterRows);
    }

    @Override
    public PollInfo pollFlightInfo(CallContext call, FlightDescriptor descriptor) {
        PollInfo known = polls.remove(descriptor);
        if (known != null) {
            return known;
        }
        FlightInfo whole = getFlightInfo(call, descriptor);
        int count = whole.getEndpoints().size();
        PollInfo answer = new PollInfo(whole, null, 1.0, null);
        for (int ready = count - 1; ready > 0; ready--) {
            FlightDescriptor next = FlightDescriptor.command(Engine.newHandle().toByteArray());
            polls.put(next, answer);
            Schema schema = whole.getSchemaOptional().orElseThrow();
            FlightInfo part =
                    new FlightInfo(schema, descriptor, whole.getEndpoints().subList(0, ready), -1, -1);
            answer = new PollInfo(part, next, (double) ready / count, null);
        }
        return answer;
    }

    @Override
    public void getStreamStatement(TicketStatementQuery ticket, CallContext call, ServerStreamListener listener) {
        results.send(ticket, call, listener);
    }

    @Override
    public void cancelFlightInfo(
            CancelFlightInfoRequest request, CallContext call, StreamListener<CancelStatus> listener) {
        results.cancel(request.getInfo());
        listener.onNext(CancelStatus.CANCELLED);
        listener.onCompleted();
    }

    @Override
    public SchemaResult getSchemaStatement(CommandStatementQuery query, CallContext call, FlightDescriptor descriptor) {
        return new SchemaResult(engine.serve(
                query.getTransactionId(),
                call,
                lease -> lease.statement(query.getQuery()).executeSchema()));
    }

    @Override
    public void createPreparedStatement(
            ActionCreatePreparedStatementRequest request, CallContext call, StreamListener<Result> listener) {
        ByteString handle = Engine.newHandle();
        Message description = engine.serve(request.getTransactionId(), call, lease -> {
            ManagedStatement statement = lease.statement(request.getQuery());
            statement.prepare();
            return ActionCreatePreparedStatementResult.newBuilder()
                    .setPreparedStatementHandle(handle)
                    .setParameterSchema(
                            ByteString.copyFrom(statement.getParameterSchema().serializeAsMessage()))
                    .setDatasetSchema(resultSchema(statement))
                    .build();
        });
        prepared.put(handle, new Prepared(request.getQuery(), request.getTransactionId(), List.of()));
        listener.onNext(new Result(Any.pack(description).toByteArray()));
        listener.onCompleted();
    }

    /** No bytes where it depends on the types of the parameters. */
    private static ByteString resultSchema(ManagedStatement statement) {
        try {
            return ByteString.copyFrom(statement.executeSchema().serializeAsMessage());
        } catch (AdbcException notKnownYet) {
            return ByteString.EMPTY;
        }
    }

    @Override
    public void closePreparedStatement(
            ActionClosePreparedStatementRequest request, CallContext call, StreamListener<Result> listener) {
        prepared.remove(request.getPreparedStatementHandle());
        listener.onCompleted();
    }

    @Override
    public Runnable acceptPutPreparedStatementQuery(
            CommandPreparedStatementQuery query,
            CallContext call,
            FlightStream stream,
            StreamListener<PutResult> acks) {
        return () -> {
            Prepared statement = prepared.get(query.getPreparedStatementHandle());
            ByteString handle = Engine.newHandle();
            prepared.put(handle, new Prepared(statement.sql, statement.transaction, singleRows(stream)));
            answer(
                    DoPutPreparedStatementResult.newBuilder()
                            .setPreparedStatementHandle(handle)
                            .build(),
                    acks);
        };
    }

    private static List<VectorSchemaRoot> singleRows(FlightStream stream) {
        List<VectorSchemaRoot> rows = new ArrayList<>();
        while (stream.next()) {
            for (int row = 0; row < stream.getRoot().getRowCount(); row++) {
                rows.add(stream.getRoot().slice(row, 1));
            }
        }
        return rows;
    }

    @Override
    public Runnable acceptPutStatement(
            CommandStatementUpdate update, CallContext call, FlightStream stream, StreamListener<PutResult> acks) {
        return counting(update.getTransactionId(), call, acks, lease -> lease.update(update.getQuery()));
    }

    @Override
    public Runnable acceptPutPreparedStatementUpdate(
            CommandPreparedStatementUpdate update,
            CallContext call,
            FlightStream stream,
            StreamListener<PutResult> acks) {
        Prepared source = prepared.get(update.getPreparedStatementHandle());
        return counting(source.transaction, call, acks, lease -> {
            List<VectorSchemaRoot> rows = singleRows(stream);
            long count = rows.isEmpty() ? lease.update(source.sql) : 0;
            for (VectorSchemaRoot row : rows) {
                ManagedStatement statement = lease.statement(source.sql);
                statement.bind(row);
                count += statement.executeUpdate().getAffectedRows();
            }
            return count;
        });
    }

    /** The rows go through a temporary table, a batch at a time, and are matched by name. */
    @Override
    public Runnable acceptPutStatementBulkIngest(
            CommandStatementIngest ingest, CallContext call, FlightStream stream, StreamListener<PutResult> acks) {
        return counting(ingest.getTransactionId(), call, acks, lease -> {
            BulkIngestMode mode = BulkIngestMode.REPLACE;
            do {
                ManagedStatement load = lease.connection.bulkIngest(IngestTarget.temporary("incoming"), mode);
                load.bind(stream.getRoot(), stream.getDictionaryProvider());
                load.executeUpdate();
                mode = BulkIngestMode.APPEND;
            } while (stream.next());
            String table = qualified(List.of(ingest.getCatalog(), ingest.getSchema(), ingest.getTable()));
            TableDefinitionOptions options = ingest.getTableDefinitionOptions();
            if (options.getIfNotExist() == TableDefinitionOptions.TableNotExistOption.TABLE_NOT_EXIST_OPTION_CREATE) {
                String create = switch (options.getIfExists()) {
                    case TABLE_EXISTS_OPTION_APPEND -> "create table if not exists ";
                    case TABLE_EXISTS_OPTION_REPLACE -> "create or replace table ";
                    default -> "create table ";
                };
                lease.update(create + table + " as from temp.incoming limit 0");
            }
            return lease.update("insert into " + table + " by name from temp.incoming");
        });
    }

    private Runnable counting(
            ByteString transaction, CallContext call, StreamListener<PutResult> acks, Engine.Work<Long> work) {
        return () -> answer(
                DoPutUpdateResult.newBuilder()
                        .setRecordCount(engine.serve(transaction, call, work))
                        .build(),
                acks);
    }

    private void answer(Message message, StreamListener<PutResult> acks) {
        try (ArrowBuf buffer = allocator.buffer(message.getSerializedSize())) {
            buffer.writeBytes(message.toByteArray());
            acks.onNext(PutResult.metadata(buffer));
            acks.onCompleted();
        }
    }

    @Override
    public void beginTransaction(
            ActionBeginTransactionRequest request,
            CallContext call,
            StreamListener<ActionBeginTransactionResult> listener) {
        listener.onNext(ActionBeginTransactionResult.newBuilder()
                .setTransactionId(engine.begin())
                .build());
        listener.onCompleted();
    }

    @Override
    public void endTransaction(ActionEndTransactionRequest request, CallContext call, StreamListener<Result> listener) {
        engine.end(
                request.getTransactionId(),
                request.getAction() == ActionEndTransactionRequest.EndTransaction.END_TRANSACTION_COMMIT);
        listener.onCompleted();
    }
}
