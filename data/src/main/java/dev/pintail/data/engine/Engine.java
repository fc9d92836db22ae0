package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * SQL by the embedded DuckDB over a copy of some columns of a result, in bounded memory. Every call fails with an
 * {@link java.io.InterruptedIOException} once the task is cancelled. One thread uses it, never the UI's.
 */
public final class Engine implements AutoCloseable {
    /** The table with the columns and {@link #ROW}. */
    public static final String TABLE = "result";

    /** The column that has each row's position, by which its original values can be read. */
    public static final String ROW = "pintail_row";

    private static final String SENT = "pintail_sent";

    /** Chooses how a column is sent, from its index in the result and an empty vector of it. */
    @FunctionalInterface
    interface Plan {
        Conversion of(int column, FieldVector vector, DictionaryProvider dictionaries);
    }

    private final Sandbox sandbox;
    private final Map<String, Conversion> sentAs = new LinkedHashMap<>();
    private final Map<Integer, SqlColumn> columns = new HashMap<>();

    Engine(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /** Loads these columns of the rows that are here now. Where order does not matter, unsorted rows load faster. */
    public static Engine over(Rows rows, List<Integer> columns, Task task) throws IOException {
        return over(rows, columns, Engine::forSql, task);
    }

    /** The same, with a key in place of each value. Keys are equal, and in order, exactly where the values are. */
    public static Engine overKeys(Rows rows, List<Integer> columns, Task task) throws IOException {
        return over(rows, columns, (column, vector, dictionaries) -> Sort.forOrder(vector.getField(), false), task);
    }

    /** Whether {@link #over} is sure to keep apart any two values of the column that differ. */
    public static boolean keepsApart(Rows rows, int column) {
        Field field = rows.schema().getFields().get(column);
        boolean nanoseconds =
                (field.getType() instanceof ArrowType.Timestamp moment && moment.getUnit() == TimeUnit.NANOSECOND)
                        || (field.getType() instanceof ArrowType.Time time && time.getUnit() == TimeUnit.NANOSECOND)
                        || field.getType() instanceof ArrowType.Duration;
        return !nanoseconds
                && field.getDictionary() == null
                && field.getChildren().isEmpty()
                && NativeFields.isNative(field);
    }

    private static Engine over(Rows rows, List<Integer> columns, Plan plan, Task task) throws IOException {
        Engine engine = new Engine(new Sandbox(rows.store(), task));
        try {
            engine.load(rows, columns, plan, rows.store(), task);
            return engine;
        } catch (IOException | RuntimeException e) {
            AutoCloseables.close(e, engine);
            throw e;
        }
    }

    static Conversion forSql(int index, FieldVector column, DictionaryProvider dictionaries) {
        Field accepted = NativeFields.of(column.getField(), dictionaries);
        return accepted == null
                ? new TextConversion(column.getField())
                : new Conversion.Shared(
                        accepted, ValueText.of(column, dictionaries).kind());
    }

    /** A row's {@link #ROW} is what {@code numbering} gives as the source of its position. */
    void load(Rows rows, List<Integer> wanted, Plan plan, Rows numbering, Task task) throws IOException {
        List<Integer> indexes = wanted.stream().distinct().toList();
        List<Conversion> conversions = new ArrayList<>();
        task.enter(Task.Phase.READING);
        try (ArrowReader replay = rows.replay(0, rows.rowCount(), indexes, task)) {
            for (FieldVector column : replay.getVectorSchemaRoot().getFieldVectors()) {
                conversions.add(plan.of(indexes.get(conversions.size()), column, replay));
            }
            try (Feed feed = new Feed(replay, conversions, numbering)) {
                sandbox.load(SENT, feed);
            }
        }
        task.enter(Task.Phase.COMPUTING);
        List<String> names = names(rows);
        StringJoiner list = new StringJoiner(", ");
        for (int i = 0; i < indexes.size(); i++) {
            String name = quoted(names.get(indexes.get(i)));
            list.add(conversions.get(i).expression(Feed.name(i)) + " AS " + name);
            sentAs.put(name, conversions.get(i));
            columns.put(indexes.get(i), new SqlColumn(name, conversions.get(i).kind()));
        }
        sandbox.run("CREATE VIEW " + TABLE + " AS SELECT " + list.add(ROW) + " FROM " + SENT);
    }

    /** The names of the loaded columns that SQL sees in that way. */
    List<String> columnsSeen(Conversion.Likeness likeness) {
        return sentAs.entrySet().stream()
                .filter(entry -> entry.getValue().likeness() == likeness)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What SQL calls each column of the rows. */
    public static List<String> names(Rows rows) {
        List<Field> fields = new ArrayList<>(rows.schema().getFields());
        fields.add(Field.nullable(ROW, ArrowType.Null.INSTANCE));
        List<String> names = new ArrayList<>(NativeFields.names(fields));
        // If a column has the name of the row number, it gets the suffix that the row number would have.
        String spare = names.remove(names.size() - 1);
        names.replaceAll(name -> name.equalsIgnoreCase(ROW) ? spare : name);
        return names;
    }

    /** The name as SQL. */
    public static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** One of the loaded columns, by its index in the result. */
    public SqlColumn column(int index) {
        return Objects.requireNonNull(columns.get(index), "the column is not loaded");
    }

    /** The text of every value of a small result, row by row. */
    public List<List<@Nullable String>> texts(String sql) throws IOException {
        List<List<@Nullable String>> rows = new ArrayList<>();
        sandbox.query(sql, batch -> {
            VectorSchemaRoot root = batch.getVectorSchemaRoot();
            List<ValueText> values = root.getFieldVectors().stream()
                    .map(vector -> ValueText.of(vector, batch))
                    .toList();
            for (int row = 0; row < root.getRowCount(); row++) {
                List<@Nullable String> texts = new ArrayList<>();
                for (ValueText column : values) {
                    texts.add(column.text(row));
                }
                rows.add(texts);
            }
        });
        return rows;
    }

    /** Streams the {@link #ROW} of the rows that the clauses choose, in their order. */
    void rowNumbers(String clauses, RowView.Sink sink) throws IOException {
        sandbox.query("SELECT " + ROW + " FROM " + TABLE + " " + clauses, batch -> {
            FieldVector numbers = batch.getVectorSchemaRoot().getVector(0);
            LongBuffer values = numbers.getDataBuffer()
                    .nioBuffer(0, Long.BYTES * numbers.getValueCount())
                    .order(ByteOrder.nativeOrder())
                    .asLongBuffer();
            while (values.hasRemaining()) {
                sink.add(values.get());
            }
        });
    }

    @Override
    public void close() throws IOException {
        sandbox.close();
    }
}
