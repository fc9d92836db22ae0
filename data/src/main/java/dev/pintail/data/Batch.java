package dev.pintail.data;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Schema;

/** Rows with their dictionaries, owned by whoever holds them and valid until closed. */
public final class Batch implements DictionaryProvider, AutoCloseable {
    private final VectorSchemaRoot root;
    private final Map<Long, Dictionary> dictionaries;

    private Batch(VectorSchemaRoot root, Map<Long, Dictionary> dictionaries) {
        this.root = root;
        this.dictionaries = dictionaries;
    }

    /**
     * Keeps the reader's current batch beyond its loan, sharing the buffers. The reader must load each batch into new
     * ones, and the allocators must share a root.
     */
    public static Batch retain(ArrowReader reader, BufferAllocator allocator) throws IOException {
        Batch batch = emptyLike(reader.getVectorSchemaRoot().getSchema(), reader, allocator);
        try {
            batch.share(reader.getVectorSchemaRoot(), reader);
        } catch (RuntimeException e) {
            batch.close();
            throw e;
        }
        return batch;
    }

    /** A batch without rows that has this schema, and a dictionary without values for each of {@code model}. */
    public static Batch emptyLike(Schema schema, DictionaryProvider model, BufferAllocator allocator) {
        Map<Long, Dictionary> dictionaries = new TreeMap<>();
        for (long id : model.getDictionaryIds()) {
            Dictionary dictionary = model.lookup(id);
            FieldVector values = dictionary.getVector().getField().createVector(allocator);
            dictionaries.put(id, new Dictionary(values, dictionary.getEncoding()));
        }
        return new Batch(VectorSchemaRoot.create(schema, allocator), dictionaries);
    }

    /** Replaces this batch's contents with the buffers of another that has the same fields. */
    public void share(VectorSchemaRoot rows, DictionaryProvider values) {
        share(rows, root);
        shareDictionaries(values);
    }

    /** Replaces this batch's dictionaries with the buffers of others that have the same ids. */
    public void shareDictionaries(DictionaryProvider values) {
        dictionaries.forEach((id, dictionary) ->
                share(VectorSchemaRoot.of(values.lookup(id).getVector()), VectorSchemaRoot.of(dictionary.getVector())));
    }

    private static void share(VectorSchemaRoot source, VectorSchemaRoot target) {
        try (ArrowRecordBatch buffers = new VectorUnloader(source).getRecordBatch()) {
            new VectorLoader(target).load(buffers);
        }
    }

    /** Views of each dictionary, in order of id, and then of the rows. The batch still owns the vectors. */
    public List<VectorSchemaRoot> parts() {
        List<VectorSchemaRoot> parts = new ArrayList<>();
        dictionaries.values().forEach(dictionary -> parts.add(VectorSchemaRoot.of(dictionary.getVector())));
        parts.add(root);
        return parts;
    }

    /** The size of the buffers. */
    public long bytes() {
        long bytes = 0;
        for (VectorSchemaRoot part : parts()) {
            for (FieldVector vector : part.getFieldVectors()) {
                bytes += vector.getBufferSize();
            }
        }
        return bytes;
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
