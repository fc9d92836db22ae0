package dev.pintail.data.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.adbc.ManagedStatement;
import dev.pintail.data.Batch;
import dev.pintail.data.BatchReader;
import dev.pintail.data.DuckDbTest;
import dev.pintail.data.RowStream;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.AfterEach;

/** Keeps results of a real DuckDB in stores that spill all but their first batch. */
abstract class StoredResults extends DuckDbTest {
    final Task task = new Task();
    private final List<ResultStore> stores = new ArrayList<>();

    @AfterEach
    void closeStores() {
        stores.forEach(ResultStore::close);
        stores.clear();
    }

    ResultStore stored(String sql) throws Exception {
        try (ManagedStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            return stored(statement.executeQuery().getReader());
        }
    }

    ResultStore stored(ArrowReader reader) throws IOException {
        ResultStore store = new ResultStore(allocator, 0);
        stores.add(store);
        store.fill(new RowStream(reader, RowStream.NO_LIMIT, allocator), () -> {});
        return store;
    }

    /** A column of texts that is marked as PostgreSQL's driver marks {@code numeric}. */
    ResultStore numerics(String... texts) throws IOException {
        Map<String, String> mark = Map.of(
                "ARROW:extension:name", "arrow.opaque",
                "ARROW:extension:metadata", "{\"type_name\":\"numeric\",\"vendor_name\":\"PostgreSQL\"}");
        return stored(
                new Field("n", new FieldType(true, ArrowType.Utf8.INSTANCE, null, mark), null),
                texts.length,
                vector -> {
                    for (int row = 0; row < texts.length; row++) {
                        if (texts[row] != null) {
                            ((VarCharVector) vector).setSafe(row, texts[row].getBytes(UTF_8));
                        }
                    }
                });
    }

    /** One batch of one column, for the types that DuckDB never sends. */
    ResultStore stored(Field field, int rows, Consumer<FieldVector> fill) throws IOException {
        try (var reader =
                new BatchReader(new Schema(List.of(field)), new DictionaryProvider.MapDictionaryProvider(), allocator) {
                    private boolean sent;

                    @Override
                    protected boolean load(Batch into) {
                        if (sent) {
                            return false;
                        }
                        fill.accept(into.root().getVector(0));
                        into.root().setRowCount(rows);
                        sent = true;
                        return true;
                    }
                }) {
            return stored(reader);
        }
    }

    /** As a replay gives them. */
    List<String> column(Rows rows, int column) throws IOException {
        List<String> texts = new ArrayList<>();
        try (ArrowReader replay = rows.replay(0, rows.rowCount(), List.of(column), task)) {
            while (replay.loadNextBatch()) {
                ValueText values = ValueText.of(replay.getVectorSchemaRoot().getVector(0), replay);
                for (int row = 0; row < replay.getVectorSchemaRoot().getRowCount(); row++) {
                    texts.add(values.text(row));
                }
            }
        }
        return texts;
    }

    /** The first column of the database's own answer. */
    List<String> answer(String sql) throws Exception {
        return texts(sql).stream().map(row -> row.get(0)).toList();
    }

    static Sort.Key up(int column) {
        return new Sort.Key(column, false, false);
    }

    static Sort.Key down(int column) {
        return new Sort.Key(column, true, false);
    }
}
