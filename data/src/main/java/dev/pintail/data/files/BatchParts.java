package dev.pintail.data.files;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BaseVariableWidthViewVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.compression.NoCompressionCodec;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Field;

/** The nodes and buffers of one batch, gathered depth first from borrowed vectors and from new ones that this owns. */
final class BatchParts implements AutoCloseable {
    private final BufferAllocator allocator;
    private final DictionaryProvider dictionaries;
    private final List<ArrowFieldNode> nodes = new ArrayList<>();
    private final List<ArrowBuf> buffers = new ArrayList<>();
    private final List<Long> variadicCounts = new ArrayList<>();
    private final List<FieldVector> owned = new ArrayList<>();

    BatchParts(BufferAllocator allocator, DictionaryProvider dictionaries) {
        this.allocator = allocator;
        this.dictionaries = dictionaries;
    }

    /** Those of the source's batch. */
    DictionaryProvider dictionaries() {
        return dictionaries;
    }

    /** An empty vector that lives as long as these parts. */
    FieldVector newVector(Field field, int capacity) {
        FieldVector vector = field.createVector(allocator);
        owned.add(vector);
        vector.setInitialCapacity(Math.max(1, capacity));
        vector.allocateNew();
        return vector;
    }

    /** Adds a vector's own buffers, without its children's. */
    void add(FieldVector vector) {
        List<ArrowBuf> own = vector.getFieldBuffers();
        add(vector.getValueCount(), vector.getNullCount(), own);
        if (vector instanceof BaseVariableWidthViewVector) {
            variadicCounts.add(own.size() - 2L);
        }
    }

    void add(int length, int nulls, List<ArrowBuf> own) {
        nodes.add(new ArrowFieldNode(length, nulls));
        buffers.addAll(own);
    }

    /** The batch borrows the buffers, so it is not to be closed. */
    ArrowRecordBatch toBatch(int rows) {
        return new ArrowRecordBatch(
                rows, nodes, buffers, NoCompressionCodec.DEFAULT_BODY_COMPRESSION, variadicCounts, true, false);
    }

    @Override
    public void close() {
        for (FieldVector vector : owned) {
            vector.close();
        }
    }
}
