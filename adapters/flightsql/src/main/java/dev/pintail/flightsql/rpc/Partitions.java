package dev.pintail.flightsql.rpc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flight.impl.Flight.FlightData;
import org.apache.arrow.flight.impl.Flight.FlightEndpoint;
import org.apache.arrow.flight.impl.Flight.FlightInfo;
import org.apache.arrow.flight.impl.Flight.Location;
import org.apache.arrow.flight.impl.Flight.Ticket;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The partitions of a result as one stream of batches. A few are fetched at once, each a bounded way ahead. Their batches
 * are mixed as they arrive, unless order matters or the result has dictionaries, which belong to one partition each.
 */
final class Partitions {
    private static final int IN_PARALLEL = 6;

    private final Operation operation;
    private final Iterator<FlightEndpoint> waiting;
    private final List<Download> open = new ArrayList<>();
    private final Schema schema;
    private boolean inOrder;

    /** Waits for the schema of the data, which counts for more than the one that the server announced. */
    Partitions(Operation operation, FlightInfo info, boolean keepOrder) throws AdbcException {
        this.operation = operation;
        waiting = info.getEndpointList().iterator();
        inOrder = keepOrder || info.getOrdered();
        FlightData first = nextMessage();
        schema = first == null ? IpcMessages.schema(info.getSchema()) : schemaIn(first);
        inOrder |= IpcMessages.hasDictionary(schema.getFields());
    }

    Schema schema() {
        return schema;
    }

    /** The next record or dictionary batch, or null after the last. */
    @Nullable
    FlightData next() throws AdbcException {
        for (FlightData data = nextMessage(); data != null; data = nextMessage()) {
            if (IpcMessages.header(data).headerType() != MessageHeader.Schema) {
                return data;
            }
            Schema other = schemaIn(data);
            if (!IpcMessages.sameTypes(schema.getFields(), other.getFields())) {
                throw IpcMessages.malformed(new IOException("its partitions differ: " + schema + " and " + other));
            }
        }
        return null;
    }

    private static Schema schemaIn(FlightData data) throws AdbcException {
        try {
            return MessageSerializer.deserializeSchema(IpcMessages.header(data));
        } catch (RuntimeException e) {
            throw IpcMessages.malformed(e);
        }
    }

    private @Nullable FlightData nextMessage() throws AdbcException {
        while (true) {
            while (open.size() < IN_PARALLEL && waiting.hasNext()) {
                open.add(new Download(waiting.next()));
            }
            if (open.isEmpty()) {
                operation.resultIsComplete();
                return null;
            }
            if (!inOrder) {
                operation.await(() -> open.stream().anyMatch(download -> download.call.isReady()));
                do {
                    Collections.rotate(open, -1);
                } while (!open.get(0).call.isReady());
            }
            FlightData data = open.get(0).next();
            if (data == null) {
                open.remove(0);
            } else if (!data.getDataHeader().isEmpty()) {
                return data;
            }
        }
    }

    /** One partition, from the first of its locations that can be reached. */
    private final class Download {
        private final Ticket ticket;
        private final Iterator<String> locations;
        private Call<Ticket, FlightData> call;
        private boolean begun;

        Download(FlightEndpoint endpoint) throws AdbcException {
            ticket = endpoint.getTicket();
            List<String> uris =
                    endpoint.getLocationList().stream().map(Location::getUri).toList();
            locations = (uris.isEmpty() ? List.of("") : uris).iterator();
            call = startNext();
        }

        private Call<Ticket, FlightData> startNext() throws AdbcException {
            while (true) {
                try {
                    return operation.get(ticket, locations.next());
                } catch (AdbcException e) {
                    if (!locations.hasNext()) {
                        throw e;
                    }
                }
            }
        }

        @Nullable
        FlightData next() throws AdbcException {
            while (true) {
                try {
                    FlightData data = call.next();
                    begun = true;
                    return data;
                } catch (AdbcException e) {
                    if (begun || e.getStatus() != AdbcStatusCode.IO || !locations.hasNext()) {
                        throw e;
                    }
                    call = startNext();
                }
            }
        }
    }
}
