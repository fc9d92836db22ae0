package dev.pintail.adbc.internal.cdata;

import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Schema;

/** The vectors and dictionaries into which a stream's batches are loaded, one after another. */
public final class ImportedVectors {
    private static final long SMALL_BATCH_BYTES = 256 << 10;

    private final BufferAllocator allocator;
    private final Column columns;
    private final VectorSchemaRoot root;
    private final Map<Long, Dictionary> dictionaries = new HashMap<>();
    private final boolean flat;
    private long batchBytes;

    /** Reads and releases the stream's ArrowSchema. Holds no memory before the first batch. */
    public ImportedVectors(long schema, BufferAllocator allocator) throws AdbcException {
        this.allocator = allocator;
        columns = SchemaImport.takeColumns(schema);
        List<FieldVector> vectors = new ArrayList<>();
        for (Column column : columns.children()) {
            vectors.add(create(column, allocator, dictionaries));
        }
        root = new VectorSchemaRoot(
                new Schema(columns.field().getChildren(), columns.field().getMetadata()), vectors, 0);
        boolean allFlat = true;
        for (FieldVector vector : vectors) {
            allFlat &= vector instanceof BaseFixedWidthVector || vector instanceof BaseVariableWidthVector;
        }
        flat = allFlat;
    }

    private static FieldVector create(Column column, BufferAllocator allocator, Map<Long, Dictionary> dictionaries)
            throws AdbcException {
        try {
            FieldVector vector = column.field().createVector(allocator);
            addDictionaries(column, vector, allocator, dictionaries);
            return vector;
        } catch (RuntimeException e) {
            throw AdbcException.notImplemented(
                            "Arrow Java cannot hold the column " + column.field() + ": " + e.getMessage())
                    .withCause(e);
        }
    }

    private static void addDictionaries(
            Column column, FieldVector vector, BufferAllocator allocator, Map<Long, Dictionary> dictionaries)
            throws AdbcException {
        List<FieldVector> children = vector.getChildrenFromFields();
        if (children.size() != column.children().size()) {
            throw new IllegalArgumentException("the members of a union repeat a name");
        }
        for (int i = 0; i < children.size(); i++) {
            addDictionaries(column.children().get(i), children.get(i), allocator, dictionaries);
        }
        Column values = column.dictionary();
        if (values != null) {
            DictionaryEncoding encoding = column.field().getDictionary();
            dictionaries.put(encoding.getId(), new Dictionary(create(values, allocator, dictionaries), encoding));
        }
    }

    /**
     * Replaces the batch with an ArrowArray and returns its size in bytes. Takes over {@code array}, a struct from {@link
     * CMemory#allocate}, also when it fails.
     */
    public long load(long array) throws AdbcException {
        batchBytes = BatchImport.load(array, columns, root, dictionaries, allocator);
        return batchBytes;
    }

    public VectorSchemaRoot root() {
        return root;
    }

    public Map<Long, Dictionary> dictionaries() {
        return Collections.unmodifiableMap(dictionaries);
    }

    /** Frees the batch before the next is fetched, unless it is small and flat, which the next replaces for less work. */
    public void makeRoom() {
        if (!flat || batchBytes > SMALL_BATCH_BYTES) {
            clearRows();
        }
    }

    /** Drops the rows and keeps the dictionaries. */
    public void clearRows() {
        root.clear();
    }

    /** Frees all memory. The vectors stay usable, with no values. */
    public void clear() {
        root.clear();
        for (Dictionary dictionary : dictionaries.values()) {
            dictionary.getVector().clear();
        }
    }
}
