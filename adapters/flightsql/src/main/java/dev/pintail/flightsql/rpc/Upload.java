package dev.pintail.flightsql.rpc;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flight.impl.Flight.FlightData;
import org.apache.arrow.flight.impl.Flight.FlightDescriptor;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.ipc.message.ArrowMessage;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.arrow.vector.util.DictionaryUtility;
import org.jspecify.annotations.Nullable;

/** Rows on their way to the server. They stay their owner's. */
public final class Upload {
    /** No columns and no rows. */
    public static final Upload NOTHING = new Upload(null, new DictionaryProvider.MapDictionaryProvider(), null);

    /** gRPC servers refuse messages above 4 MiB unless they are told otherwise. */
    private static final long MAX_BATCH_BYTES = 3 << 20;

    private final @Nullable VectorSchemaRoot batch;
    private final DictionaryProvider dictionaries;
    private final @Nullable ArrowReader stream;

    private Upload(@Nullable VectorSchemaRoot batch, DictionaryProvider dictionaries, @Nullable ArrowReader stream) {
        this.batch = batch;
        this.dictionaries = dictionaries;
        this.stream = stream;
    }

    public static Upload of(VectorSchemaRoot batch, DictionaryProvider dictionaries) {
        return new Upload(batch, dictionaries, null);
    }

    public static Upload of(ArrowReader stream) {
        return new Upload(null, stream, stream);
    }

    /** Whether it can be sent only once. */
    public boolean isStream() {
        return stream != null;
    }

    /** Stops early if the server ends the call, which then has the reason. */
    void send(FlightDescriptor descriptor, Call<FlightData, ?> call) throws AdbcException {
        try {
            VectorSchemaRoot rows = stream == null ? batch : stream.getVectorSchemaRoot();
            Set<Long> ids = new LinkedHashSet<>();
            List<Field> fields = (rows == null
                            ? List.<Field>of()
                            : rows.getSchema().getFields())
                    .stream()
                            .map(field -> DictionaryUtility.toMessageFormat(field, dictionaries, ids))
                            .toList();
            boolean open = call.send(FlightData.newBuilder()
                    .setFlightDescriptor(descriptor)
                    .setDataHeader(ByteString.copyFrom(
                            MessageSerializer.serializeMetadata(new Schema(fields), IpcOption.DEFAULT)))
                    .build());
            Map<Long, FlightData> sent = new HashMap<>();
            while (open && rows != null && (stream == null || stream.loadNextBatch())) {
                open = sendDictionaries(ids, sent, call) && sendRows(rows, call) && stream != null;
            }
        } catch (IOException e) {
            throw AdbcException.io(Objects.requireNonNullElse(e.getMessage(), e.toString()))
                    .withCause(e);
        }
    }

    private boolean sendDictionaries(Set<Long> ids, Map<Long, FlightData> sent, Call<FlightData, ?> call)
            throws AdbcException, IOException {
        for (long id : ids) {
            ArrowRecordBatch values = new VectorUnloader(
                            VectorSchemaRoot.of(dictionaries.lookup(id).getVector()))
                    .getRecordBatch();
            try (ArrowDictionaryBatch dictionary = new ArrowDictionaryBatch(id, values, false)) {
                FlightData data = message(dictionary, values);
                if (!data.equals(sent.put(id, data)) && !call.send(data)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean sendRows(VectorSchemaRoot rows, Call<FlightData, ?> call) throws AdbcException, IOException {
        int count = rows.getRowCount();
        int step;
        try (ArrowRecordBatch whole = new VectorUnloader(rows).getRecordBatch()) {
            long bytes = whole.computeBodyLength();
            if (bytes <= MAX_BATCH_BYTES || count < 2) {
                return call.send(message(whole, whole));
            }
            step = (int) Math.max(1, count * MAX_BATCH_BYTES / bytes / 2);
        }
        for (int start = 0; start < count; start += step) {
            try (VectorSchemaRoot part = rows.slice(start, Math.min(step, count - start));
                    ArrowRecordBatch buffers = new VectorUnloader(part).getRecordBatch()) {
                if (!call.send(message(buffers, buffers))) {
                    return false;
                }
            }
        }
        return true;
    }

    static FlightData message(ArrowMessage header, ArrowRecordBatch buffers) throws IOException {
        ByteString.Output body = ByteString.newOutput(Math.toIntExact(buffers.computeBodyLength()));
        MessageSerializer.writeBatchBuffers(new WriteChannel(java.nio.channels.Channels.newChannel(body)), buffers);
        return FlightData.newBuilder()
                .setDataHeader(ByteString.copyFrom(MessageSerializer.serializeMetadata(header, IpcOption.DEFAULT)))
                .setDataBody(body.toByteString())
                .build();
    }
}
