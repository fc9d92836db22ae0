package dev.pintail.postgres.read;

import dev.pintail.postgres.wire.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;

/** The buffers of one batch, in the order of Arrow's IPC format. Adding one empties its source for the next batch. */
final class BatchBuffers implements AutoCloseable {
    private final BufferAllocator allocator;
    private final List<ArrowFieldNode> nodes = new ArrayList<>();
    private final List<ArrowBuf> buffers = new ArrayList<>();

    BatchBuffers(BufferAllocator allocator) {
        this.allocator = allocator;
    }

    void addNode(int values, int nulls) {
        nodes.add(new ArrowFieldNode(values, nulls));
    }

    void addBits(BitSet bits, int count) {
        int length = (count + 7) / 8;
        add(Arrays.copyOf(bits.toByteArray(), length), length);
        bits.clear();
    }

    void add(Bytes bytes) {
        add(bytes.array(), bytes.length());
        bytes.truncate(0);
    }

    /** The offsets keep their leading zero. */
    void addOffsets(Bytes offsets) {
        add(offsets);
        offsets.addInt(0);
    }

    private void add(byte[] bytes, int length) {
        ArrowBuf buffer = allocator.buffer(length);
        buffers.add(buffer);
        buffer.writeBytes(bytes, 0, length);
    }

    void loadInto(VectorSchemaRoot root, int rows) {
        try (ArrowRecordBatch batch = new ArrowRecordBatch(rows, nodes, buffers)) {
            new VectorLoader(root).load(batch);
        }
    }

    @Override
    public void close() {
        buffers.forEach(ArrowBuf::close);
    }
}
