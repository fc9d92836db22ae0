package dev.pintail.data.rows;

import dev.pintail.data.text.ValueText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** A result's columns by position, since names may repeat. */
public final class Columns {
    private Columns() {}

    public static List<String> names(Schema schema) {
        List<String> names = new ArrayList<>();
        for (Field field : schema.getFields()) {
            names.add(field.getName() == null ? "" : field.getName());
        }
        return names;
    }

    static ValueText[] texts(VectorSchemaRoot batch, DictionaryProvider dictionaries, RowFormat format) {
        ValueText[] texts = texts(batch, dictionaries);
        Arrays.setAll(texts, i -> format.prepare(texts[i]));
        return texts;
    }

    /** Valid for as long as the batch is. */
    public static ValueText[] texts(VectorSchemaRoot batch, DictionaryProvider dictionaries) {
        var texts = new ValueText[batch.getSchema().getFields().size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = ValueText.of(batch.getVector(i), dictionaries);
        }
        return texts;
    }
}
