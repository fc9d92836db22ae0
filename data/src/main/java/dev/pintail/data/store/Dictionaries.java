package dev.pintail.data.store;

import dev.pintail.data.Batch;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.jspecify.annotations.Nullable;

/**
 * One dictionary for rows from many batches, each of which may bring its own. The first is kept whole, so that an enum
 * has all its values in their order. Later ones add only the values that are new and in use.
 */
final class Dictionaries implements AutoCloseable {
    private record Merged(ColumnCopy values, Map<@Nullable String, Integer> indexes) {}

    private final BufferAllocator allocator;
    private final Map<Long, Merged> merged = new HashMap<>();

    Dictionaries(BufferAllocator allocator) {
        this.allocator = allocator;
    }

    /** From an index into the batch's dictionary to one into the merged dictionary. Valid while the batch is. */
    Buffers.Indirection translation(DictionaryEncoding encoding, DictionaryProvider batch) throws IOException {
        FieldVector vector = batch.lookup(encoding.getId()).getVector();
        boolean first = !merged.containsKey(encoding.getId());
        Merged target = merged.computeIfAbsent(
                encoding.getId(), id -> new Merged(new ColumnCopy(vector, allocator), new HashMap<>()));
        Buffers source = Buffers.of(vector, batch, this);
        ValueText texts = ValueText.of(vector, batch).inUtc();
        ArrowType.Int type = encoding.getIndexType();
        long capacity = 1L << Math.min(31, type.getBitWidth() - (type.getIsSigned() ? 1 : 0));
        Map<Integer, Integer> known = new HashMap<>();
        Buffers.Indirection translation = index -> {
            Integer found = known.get(index);
            if (found == null) {
                int added = target.indexes().size();
                found = target.indexes().computeIfAbsent(texts.text(index), text -> added);
                if (found >= capacity) {
                    throw new IOException("cannot regroup a column whose dictionaries have more values in all than "
                            + capacity + "; cast it to text in the query");
                } else if (found == added) {
                    target.values().append(source, new int[] {index});
                }
                known.put(index, found);
            }
            return found;
        };
        for (int index = 0; first && index < vector.getValueCount(); index++) {
            translation.of(index);
        }
        return translation;
    }

    void loadInto(Batch batch) throws IOException {
        for (Map.Entry<Long, Merged> entry : merged.entrySet()) {
            entry.getValue().values().loadInto(batch.lookup(entry.getKey()).getVector());
        }
    }

    @Override
    public void close() {
        merged.values().forEach(dictionary -> dictionary.values().close());
        merged.clear();
    }
}
