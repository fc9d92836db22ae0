package dev.pintail.data;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;

/** Rows with their dictionaries, owned by whoever holds them and valid until closed. */
public final class Batch implements DictionaryProvider, AutoCloseable {
    private final VectorSchemaRoot root;
    private final Map<Long, Dictionary> dictionaries;

    private Batch(VectorSchemaRoot root, Map<Long, Dictionary> dictionaries) {
        this.root = root;
        this.dictionaries = dictionaries;
    }

    /** Keeps the reader's current batch beyond its loan, sharing the buffers. The allocators must share a root. */
    public static Batch retain(ArrowReader reader, BufferAllocator allocator) throws IOException {
        Map<Long, Dictionary> dictionaries = new HashMap<>();
        for (Dictionary dictionary : reader.getDictionaryVectors().values()) {
            FieldVector values = share(VectorSchemaRoot.of(dictionary.getVector()), allocator)
                    .getVector(0);
            dictionaries.put(dictionary.getEncoding().getId(), new Dictionary(values, dictionary.getEncoding()));
        }
        return new Batch(share(reader.getVectorSchemaRoot(), allocator), dictionaries);
    }

    private static VectorSchemaRoot share(VectorSchemaRoot source, BufferAllocator allocator) {
        VectorSchemaRoot shared = VectorSchemaRoot.create(source.getSchema(), allocator);
        try (ArrowRecordBatch buffers = new VectorUnloader(source).getRecordBatch()) {
            new VectorLoader(shared).load(buffers);
        }
        return shared;
    }

    public VectorSchemaRoot root() {
        return root;
    }

    public int rowCount() {
        return root.getRowCount();
    }

    @Override
    public Dictionary lookup(long id) {
        Dictionary dictionary = dictionaries.get(id);
        if (dictionary == null) {
            throw new IllegalArgumentException("the batch has no dictionary " + id);
        }
        return dictionary;
    }

    @Override
    public Set<Long> getDictionaryIds() {
        return dictionaries.keySet();
    }

    @Override
    public void close() {
        root.close();
        dictionaries.values().forEach(dictionary -> dictionary.getVector().close());
    }
}
