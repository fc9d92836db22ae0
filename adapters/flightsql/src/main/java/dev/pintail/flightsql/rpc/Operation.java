package dev.pintail.flightsql.rpc;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import dev.pintail.flightsql.rpc.CallSettings.Phase;
import io.grpc.Channel;
import io.grpc.Context;
import io.grpc.MethodDescriptor;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.flight.impl.Flight.Action;
import org.apache.arrow.flight.impl.Flight.CancelFlightInfoRequest;
import org.apache.arrow.flight.impl.Flight.FlightData;
import org.apache.arrow.flight.impl.Flight.FlightDescriptor;
import org.apache.arrow.flight.impl.Flight.FlightInfo;
import org.apache.arrow.flight.impl.Flight.HandshakeRequest;
import org.apache.arrow.flight.impl.Flight.PutResult;
import org.apache.arrow.flight.impl.Flight.Result;
import org.apache.arrow.flight.impl.Flight.Ticket;
import org.apache.arrow.flight.impl.FlightServiceGrpc;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** The calls that serve one request of the user. One thread makes them, and any thread may cancel them all. */
public final class Operation implements AutoCloseable {
    private static final String FAREWELL_SECONDS = "2";

    final Object lock = new Object();
    private final Session session;
    private final CallSettings settings;
    private final Context.CancellableContext context = Context.ROOT.withCancellation();

    /** The query whose result the server may still be making. */
    private final AtomicReference<@Nullable FlightInfo> unfinished = new AtomicReference<>();

    public Operation(Session session, CallSettings settings) {
        this.session = session;
        this.settings = settings;
    }

    public Operation(Session session) {
        this(session, session.settings());
    }

    /** An operation whose calls all have the short timeout of connecting. */
    public static Operation connecting(Session session) {
        return new Operation(session, session.settings().limitedToConnect());
    }

    /** Tells the server that something is no longer needed. It waits briefly and ignores failure: servers expire it. */
    public static void release(Session session, String action, Message body) {
        try {
            CallSettings brief = session.settings().copy();
            brief.set(Phase.UPDATE.key(), FAREWELL_SECONDS);
            try (Operation operation = new Operation(session, brief)) {
                operation.act(action, body);
            }
        } catch (AdbcException goneOrUnsupported) {
            // Nothing more can be done from here.
        }
    }

    /** Trades the user and password, if there are any, for a token. A server with no handshake gets them every time. */
    public void logIn() throws AdbcException {
        try {
            if (session.hasPassword()) {
                start(FlightServiceGrpc.getHandshakeMethod(), session.home(), Phase.CONNECT)
                        .finishWith(HandshakeRequest.getDefaultInstance())
                        .all();
            }
        } catch (AdbcException e) {
            if (e.getStatus() != AdbcStatusCode.NOT_IMPLEMENTED) {
                throw e;
            }
        }
    }

    /** Starts a command, and learns where its result is. */
    public FlightInfo plan(Message command) throws AdbcException {
        return start(FlightServiceGrpc.getGetFlightInfoMethod(), session.home(), Phase.QUERY)
                .finishWith(descriptor(command))
                .first();
    }

    /** The schema of a command's result, without running it. */
    public Schema schema(Message command) throws AdbcException {
        return IpcMessages.schema(start(FlightServiceGrpc.getGetSchemaMethod(), session.home(), Phase.QUERY)
                .finishWith(descriptor(command))
                .first()
                .getSchema());
    }

    /** Reads a result. Closing the reader closes this operation, and so does a failure here. */
    public ArrowReader read(FlightInfo info, boolean keepOrder, BufferAllocator allocator) throws AdbcException {
        unfinished.set(info);
        return open(info, keepOrder, allocator);
    }

    /** As {@link #read}, for a part of a result that others read too, and that closing early must not cancel. */
    public ArrowReader readPart(FlightInfo info, BufferAllocator allocator) throws AdbcException {
        return open(info, true, allocator);
    }

    private ArrowReader open(FlightInfo info, boolean keepOrder, BufferAllocator allocator) throws AdbcException {
        try {
            return new ResultReader(new Partitions(this, info, keepOrder), this, allocator);
        } catch (AdbcException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /** The first result of an action, or no bytes. */
    public ByteString act(String type, Message body) throws AdbcException {
        List<Result> results = start(FlightServiceGrpc.getDoActionMethod(), session.home(), Phase.UPDATE)
                .finishWith(Action.newBuilder()
                        .setType(type)
                        .setBody(body.toByteString())
                        .build())
                .all();
        return results.isEmpty() ? ByteString.EMPTY : results.get(0).getBody();
    }

    /** Sends a command with rows, and returns the server's answers. If the rows fail, the server sees a cancel. */
    public List<ByteString> put(Message command, Upload rows) throws AdbcException {
        Call<FlightData, PutResult> call = start(FlightServiceGrpc.getDoPutMethod(), session.home(), Phase.UPDATE);
        try {
            rows.send(descriptor(command), call);
        } catch (AdbcException | RuntimeException e) {
            close();
            throw e;
        }
        call.finish();
        return call.all().stream().map(PutResult::getAppMetadata).toList();
    }

    /** Starts to fetch a partition from a location, which is the server itself if it is empty. */
    Call<Ticket, FlightData> get(Ticket ticket, String location) throws AdbcException {
        boolean atHome = location.isEmpty() || location.startsWith("arrow-flight-reuse-connection:");
        Address address;
        try {
            address = atHome ? session.home() : Address.parse(location);
        } catch (AdbcException e) {
            throw AdbcException.io("the server offers the result at a location that cannot be read: " + e.getMessage());
        }
        return start(FlightServiceGrpc.getDoGetMethod(), address, Phase.FETCH).finishWith(ticket);
    }

    private static FlightDescriptor descriptor(Message command) {
        return FlightDescriptor.newBuilder()
                .setType(FlightDescriptor.DescriptorType.CMD)
                .setCmd(Any.pack(command).toByteString())
                .build();
    }

    private <Q, A extends Message> Call<Q, A> start(MethodDescriptor<Q, A> method, Address address, Phase phase)
            throws AdbcException {
        Channel channel = session.channel(address, settings);
        Context outer = context.attach();
        try {
            Call<Q, A> call = new Call<>(
                    this,
                    channel.newCall(method, settings.optionsFor(phase)),
                    address,
                    session.reached,
                    settings.queueSize());
            call.start();
            return call;
        } finally {
            context.detach(outer);
        }
    }

    /** Waits for a condition that the calls' listeners change under the lock. */
    void await(BooleanSupplier condition) throws AdbcException {
        try {
            synchronized (lock) {
                while (!context.isCancelled()) {
                    if (condition.getAsBoolean()) {
                        return;
                    }
                    lock.wait();
                }
            }
        } catch (InterruptedException e) {
            close();
            Thread.currentThread().interrupt();
        }
        throw new AdbcException("the statement was cancelled", null, AdbcStatusCode.CANCELLED, null, 0);
    }

    void resultIsComplete() {
        unfinished.set(null);
    }

    /** Cancels the calls in progress, and asks the server to give up a result that was not read to its end. */
    @Override
    public void close() {
        context.close();
        synchronized (lock) {
            lock.notifyAll();
        }
        FlightInfo info = unfinished.getAndSet(null);
        if (info != null) {
            release(
                    session,
                    "CancelFlightInfo",
                    CancelFlightInfoRequest.newBuilder().setInfo(info).build());
        }
    }
}
