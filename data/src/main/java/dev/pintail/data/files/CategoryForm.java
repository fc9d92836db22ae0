package dev.pintail.data.files;

import dev.pintail.data.text.ValueText;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.DictionaryEncoding;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * Dictionary-encoded text. An Arrow file has one dictionary for a column where a stream may have one for each batch, so
 * they are merged: the first in its order, then the further values that rows use.
 */
final class CategoryForm implements ColumnForm {
    private static final ArrowType.Int INDEX = new ArrowType.Int(32, true);
    private static final int UNSEEN = -2;
    private static final int NULL = -1;

    private final Field field;
    private final long sourceId;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    CategoryForm(String name, Field indexes, long id) {
        DictionaryEncoding source = indexes.getDictionary();
        DictionaryEncoding encoding = new DictionaryEncoding(id, source.isOrdered(), INDEX);
        this.field = new Field(name, new FieldType(indexes.isNullable(), ArrowType.Utf8.INSTANCE, encoding), List.of());
        this.sourceId = source.getId();
    }

    /** Has the type of the values, as in an IPC message. */
    @Override
    public Field field() {
        return field;
    }

    @Override
    public void append(FieldVector source, BatchParts out) {
        FieldVector entries = out.dictionaries().lookup(sourceId).getVector();
        ValueText texts = ValueText.of(entries, out.dictionaries());
        int[] merged = new int[entries.getValueCount()];
        Arrays.fill(merged, UNSEEN);
        if (indexes.isEmpty()) {
            Arrays.setAll(merged, entry -> indexOf(texts.text(entry)));
        }
        int count = source.getValueCount();
        IntVector result = (IntVector) out.newVector(ColumnForm.leaf("", true, INDEX), count);
        for (int row = 0; row < count; row++) {
            if (!source.isNull(row)) {
                int entry = Math.toIntExact(((BaseIntVector) source).getValueAsLong(row));
                if (merged[entry] == UNSEEN) {
                    merged[entry] = indexOf(texts.text(entry));
                }
                if (merged[entry] != NULL) {
                    result.set(row, merged[entry]);
                }
            }
        }
        result.setValueCount(count);
        out.add(result);
    }

    private int indexOf(@Nullable String text) {
        return text == null ? NULL : indexes.computeIfAbsent(text, unused -> indexes.size());
    }

    /** Adds the merged dictionary, and returns its length. */
    int appendDictionary(BatchParts out) {
        VarCharVector texts =
                (VarCharVector) out.newVector(ColumnForm.leaf("", true, ArrowType.Utf8.INSTANCE), indexes.size());
        indexes.forEach((text, index) -> texts.setSafe(index, text.getBytes(StandardCharsets.UTF_8)));
        texts.setValueCount(indexes.size());
        out.add(texts);
        return indexes.size();
    }
}
