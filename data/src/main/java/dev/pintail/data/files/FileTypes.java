package dev.pintail.data.files;

import dev.pintail.data.output.Format;
import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;

/** The types in which a binary format stores columns. */
public final class FileTypes {
    private FileTypes() {}

    /** Arrow's name for each. The batch may be empty; a later value can still turn a 128-bit integer into text. */
    public static List<String> of(
            Format format, VectorSchemaRoot batch, DictionaryProvider dictionaries, Consumer<String> notes) {
        ColumnForms.Target target = format == Format.ARROW ? ColumnForms.Target.ARROW : ColumnForms.Target.PARQUET;
        return new ColumnForms(target, dictionaries, notes)
                .of(batch.getFieldVectors()).stream()
                        .map(form -> form.field().getType().toString())
                        .toList();
    }
}
