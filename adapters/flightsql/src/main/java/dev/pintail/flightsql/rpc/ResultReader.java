package dev.pintail.flightsql.rpc;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.flatbuf.MessageHeader;
import org.apache.arrow.flight.impl.Flight.FlightData;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.compression.CompressionCodec;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.apache.arrow.vector.util.VectorBatchAppender;

/** Decodes a result's messages: compressed or not, with dictionaries that are replaced or extended on the way. */
final class ResultReader extends ArrowReader {
    private final Partitions partitions;
    private final Operation operation;
    private final VectorSchemaRoot root;
    private final VectorLoader loader;
    private long bytesRead;

    ResultReader(Partitions partitions, Operation operation, BufferAllocator allocator) throws AdbcException {
        super(allocator, CompressionCodec.Factory.INSTANCE);
        this.partitions = partitions;
        this.operation = operation;
        Map<DictionaryEncoding, Field> encoded = new HashMap<>();
        dictionaries = new HashMap<>();
        try {
            List<Field> fields = partitions.schema().getFields().stream()
                    .map(field -> IpcMessages.inMemory(field, encoded))
                    .toList();
            root = VectorSchemaRoot.create(
                    new Schema(fields, partitions.schema().getCustomMetadata()), allocator);
            encoded.forEach((encoding, values) ->
                    dictionaries.put(encoding.getId(), new Dictionary(values.createVector(allocator), encoding)));
        } catch (RuntimeException e) {
            throw IpcMessages.malformed(e);
        }
        loader = new VectorLoader(root, CompressionCodec.Factory.INSTANCE);
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        try {
            for (FlightData data = partitions.next(); data != null; data = partitions.next()) {
                if (load(data) && root.getRowCount() > 0) {
                    return true;
                }
            }
            root.clear();
            return false;
        } catch (AdbcException e) {
            throw new IOException(e.getMessage(), e);
        } catch (RuntimeException e) {
            AdbcException failure = IpcMessages.malformed(e);
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** True for rows, false for a dictionary. */
    private boolean load(FlightData data) throws IOException {
        org.apache.arrow.flatbuf.Message header = IpcMessages.header(data);
        ByteString bytes = data.getDataBody();
        bytesRead += bytes.size();
        ArrowBuf body = allocator.buffer(bytes.size());
        try {
            if (!bytes.isEmpty()) {
                bytes.copyTo(body.nioBuffer(0, bytes.size()));
            }
            if (header.headerType() == MessageHeader.DictionaryBatch) {
                loadValues(MessageSerializer.deserializeDictionaryBatch(header, body));
                return false;
            }
            try (ArrowRecordBatch batch = MessageSerializer.deserializeRecordBatch(header, body)) {
                loader.load(batch);
            }
            return true;
        } catch (IOException | RuntimeException e) {
            if (body.capacity() > 0 && body.refCnt() > 0) {
                root.clear();
                body.getReferenceManager().release(Math.min(1, body.refCnt()));
            }
            throw e;
        }
    }

    private void loadValues(ArrowDictionaryBatch batch) {
        try (batch) {
            FieldVector values = lookup(batch.getDictionaryId()).getVector();
            if (!batch.isDelta()) {
                loadInto(values, batch);
                return;
            }
            // Earlier batches may still share the dictionary's buffers, so the longer one gets buffers of its own.
            try (FieldVector added = values.getField().createVector(allocator);
                    FieldVector joined = values.getField().createVector(allocator)) {
                loadInto(added, batch);
                joined.allocateNew();
                VectorBatchAppender.batchAppend(joined, values, added);
                joined.makeTransferPair(values).transfer();
            }
        }
    }

    private static void loadInto(FieldVector values, ArrowDictionaryBatch batch) {
        new VectorLoader(VectorSchemaRoot.of(values), CompressionCodec.Factory.INSTANCE).load(batch.getDictionary());
    }

    @Override
    public VectorSchemaRoot getVectorSchemaRoot() {
        return root;
    }

    @Override
    public Map<Long, Dictionary> getDictionaryVectors() {
        return dictionaries;
    }

    @Override
    public Dictionary lookup(long id) {
        return Objects.requireNonNull(dictionaries.get(id), "there is no such dictionary");
    }

    @Override
    public Set<Long> getDictionaryIds() {
        return dictionaries.keySet();
    }

    @Override
    public long bytesRead() {
        return bytesRead;
    }

    @Override
    protected Schema readSchema() {
        return partitions.schema();
    }

    @Override
    protected void closeReadSource() {
        operation.close();
        root.close();
        dictionaries.values().forEach(dictionary -> dictionary.getVector().close());
    }
}
