package dev.pintail.data.files;

import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;

/** The binary formats whose columns have types. */
public enum FileKind {
    PARQUET("Parquet"),
    ORC("ORC"),
    ARROW("Arrow");

    final String label;

    FileKind(String label) {
        this.label = label;
    }

    /** Arrow's name for each column as it is stored. The batch may be empty; a later value can still turn a 128-bit integer into text. */
    public List<String> types(VectorSchemaRoot batch, DictionaryProvider dictionaries, Consumer<String> notes) {
        return new ColumnForms(this, dictionaries, notes)
                .of(batch.getFieldVectors()).stream()
                        .map(form -> form.field().getType().toString())
                        .toList();
    }
}
