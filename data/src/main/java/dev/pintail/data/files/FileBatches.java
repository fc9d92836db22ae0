package dev.pintail.data.files;

import dev.pintail.data.RowStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Schema;

/** A result's batches with each column in the form that a file takes. */
final class FileBatches {
    /** Neither keeps nor closes a batch. */
    @FunctionalInterface
    interface Sink {
        void accept(ArrowRecordBatch batch) throws IOException;
    }

    private final RowStream rows;
    private final List<ColumnForm> columns;
    private final List<CategoryForm> categories;
    private final Schema schema;
    private final boolean loaded;

    /** Reads the first batch, on which the forms depend. */
    FileBatches(RowStream rows, FileKind target, Consumer<String> notes) throws IOException {
        this.rows = rows;
        loaded = rows.loadNextBatch();
        ColumnForms forms = new ColumnForms(target, rows, notes);
        columns = forms.of(rows.getVectorSchemaRoot().getFieldVectors());
        categories = forms.categories();
        schema = new Schema(ColumnForms.fields(columns), rows.schema().getCustomMetadata());
    }

    Schema schema() {
        return schema;
    }

    /** The columns that keep a dictionary, in the order of its id. */
    List<CategoryForm> categories() {
        return categories;
    }

    /** Reads the result to its end. */
    void forEach(Sink sink) throws IOException {
        for (boolean more = loaded; more; more = rows.loadNextBatch()) {
            VectorSchemaRoot batch = rows.getVectorSchemaRoot();
            try (BatchParts parts = new BatchParts(rows.allocator(), rows)) {
                for (int i = 0; i < columns.size(); i++) {
                    columns.get(i).append(batch.getVector(i), parts);
                }
                sink.accept(parts.toBatch(batch.getRowCount()));
            }
        }
    }
}
