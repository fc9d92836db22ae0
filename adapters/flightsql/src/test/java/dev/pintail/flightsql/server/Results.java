package dev.pintail.flightsql.server;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.flightsql.server.Engine.Lease;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.flight.CallStatus;
import org.apache.arrow.flight.FlightDescriptor;
import org.apache.arrow.flight.FlightEndpoint;
import org.apache.arrow.flight.FlightInfo;
import org.apache.arrow.flight.FlightProducer.CallContext;
import org.apache.arrow.flight.FlightProducer.ServerStreamListener;
import org.apache.arrow.flight.Location;
import org.apache.arrow.flight.Ticket;
import org.apache.arrow.flight.sql.impl.FlightSql.TicketStatementQuery;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.arrow.vector.util.DictionaryUtility;

/**
 * Results as partitions. Each of the first batches of 2,048 rows is one, kept until the server stops. If there are more,
 * a last partition streams them from the running query.
 */
final class Results {
    private static final int KEPT_BATCHES = 12;

    private interface Partition {
        void send(CallContext call, ServerStreamListener listener);
    }

    private final Behaviour behaviour;
    private final BufferAllocator allocator;
    private final Map<Ticket, Partition> partitions = new ConcurrentHashMap<>();
    private final Map<Ticket, Lease> running = new ConcurrentHashMap<>();

    Results(Behaviour behaviour, BufferAllocator allocator) {
        this.behaviour = behaviour;
        this.allocator = allocator;
    }

    /** Runs the SQL once, or once for each row of parameters. Takes over the lease. */
    FlightInfo run(
            Lease leased,
            CallContext call,
            FlightDescriptor descriptor,
            String sql,
            List<VectorSchemaRoot> parameters) {
        return leased.serve(call, lease -> {
            List<FlightEndpoint> endpoints = new ArrayList<>();
            ArrowReader reader = null;
            for (int i = 0; i < Math.max(1, parameters.size()); i++) {
                ManagedStatement statement = lease.statement(sql);
                if (!parameters.isEmpty()) {
                    statement.bind(parameters.get(i));
                }
                reader = statement.executeQuery().getReader();
                while ((parameters.size() > 1 || endpoints.size() < KEPT_BATCHES) && reader.loadNextBatch()) {
                    add(kept(reader), endpoints);
                }
            }
            List<Field> fields = new ArrayList<>();
            for (Field field : reader.getVectorSchemaRoot().getSchema().getFields()) {
                fields.add(DictionaryUtility.toMessageFormat(field, reader, new HashSet<>()));
            }
            if (endpoints.size() == KEPT_BATCHES) {
                running.put(add(streamed(lease, reader), endpoints), lease);
            } else {
                lease.close();
            }
            return FlightInfo.builder(new Schema(fields), descriptor, endpoints)
                    .setOrdered(behaviour.saysOrdered)
                    .build();
        });
    }

    private Ticket add(Partition partition, List<FlightEndpoint> endpoints) {
        Ticket ticket = ticket(TicketStatementQuery.newBuilder()
                .setStatementHandle(Engine.newHandle())
                .build());
        int number = endpoints.size();
        partitions.put(ticket, (call, listener) -> {
            behaviour.beforePartition.accept(number);
            partition.send(call, listener);
        });
        endpoints.add(new FlightEndpoint(ticket, behaviour.locations.toArray(Location[]::new)));
        return ticket;
    }

    static Ticket ticket(Message message) {
        return new Ticket(Any.pack(message).toByteArray());
    }

    private Partition kept(ArrowReader reader) throws IOException {
        VectorSchemaRoot rows = shared(reader.getVectorSchemaRoot());
        var dictionaries = new DictionaryProvider.MapDictionaryProvider();
        for (Dictionary dictionary : reader.getDictionaryVectors().values()) {
            dictionaries.put(new Dictionary(
                    shared(VectorSchemaRoot.of(dictionary.getVector())).getVector(0), dictionary.getEncoding()));
        }
        return (call, listener) -> {
            listener.start(rows, dictionaries);
            listener.putNext();
            listener.completed();
        };
    }

    VectorSchemaRoot shared(VectorSchemaRoot rows) {
        VectorSchemaRoot copy = VectorSchemaRoot.create(rows.getSchema(), allocator);
        try (ArrowRecordBatch buffers = new VectorUnloader(rows).getRecordBatch()) {
            new VectorLoader(copy).load(buffers);
        }
        return copy;
    }

    private Partition streamed(Lease leased, ArrowReader reader) {
        return (call, listener) -> {
            running.values().remove(leased);
            try (leased) {
                leased.serve(call, lease -> {
                    boolean more = reader.loadNextBatch();
                    if (more) {
                        listener.start(reader.getVectorSchemaRoot(), reader);
                    }
                    for (; more && !listener.isCancelled(); more = reader.loadNextBatch()) {
                        listener.putNext();
                        behaviour.streamedBatches.incrementAndGet();
                        while (!listener.isReady() && !listener.isCancelled()) {
                            java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                        }
                    }
                    return more;
                });
            }
            listener.completed();
        };
    }

    void send(TicketStatementQuery ticket, CallContext call, ServerStreamListener listener) {
        Partition partition = partitions.get(ticket(ticket));
        if (partition == null) {
            throw CallStatus.NOT_FOUND.toRuntimeException();
        }
        partition.send(call, listener);
    }

    /** Stops a query whose last partition nobody has asked for. */
    void cancel(FlightInfo info) {
        info.getEndpoints().forEach(endpoint -> AutoCloseables.closeNoChecked(running.remove(endpoint.getTicket())));
    }
}
