package dev.pintail.driverkit;

import dev.pintail.driverkit.values.ColumnValues;
import dev.pintail.driverkit.values.ValueType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** The batch or stream that was bound to a statement, read once. It stays the caller's, so there is nothing to close. */
public final class BoundData {
    private final Resource statement;
    private final VectorSchemaRoot batch;
    private final DictionaryProvider dictionaries;
    private final @Nullable ArrowReader stream;
    private boolean started;
    private boolean ended;
    private List<ColumnValues> columns = List.of();
    private int rows;
    private int row = -1;

    BoundData(
            Resource statement, VectorSchemaRoot batch, DictionaryProvider dictionaries, @Nullable ArrowReader stream) {
        this.statement = statement;
        this.batch = batch;
        this.dictionaries = dictionaries;
        this.stream = stream;
    }

    public List<Field> fields() {
        return batch.getSchema().getFields();
    }

    public DictionaryProvider dictionaries() {
        return dictionaries;
    }

    /** What each column holds. */
    public List<ValueType> types() throws AdbcException {
        List<ValueType> types = new ArrayList<>();
        for (Field field : fields()) {
            types.add(ValueType.of(field, dictionaries));
        }
        return types;
    }

    /** Moves to the next batch that has rows. It fails if the stream does, or if the statement was cancelled. */
    public boolean nextBatch() throws AdbcException {
        try {
            do {
                statement.checkCancelled();
                ended = ended || !(stream == null ? !started : stream.loadNextBatch());
                started = true;
            } while (!ended && batch.getRowCount() == 0);
            return !ended;
        } catch (IOException e) {
            throw SqlErrors.ofStream(e);
        }
    }

    /** Whether the statement has been asked to stop. */
    public boolean isCancelled() {
        return statement.isCancelled();
    }

    /** The current batch. */
    public VectorSchemaRoot batch() {
        return batch;
    }

    /** Moves to the next row, across batches. Use this or {@link #nextBatch}, not both. */
    public boolean nextRow() throws AdbcException {
        if (++row < rows) {
            statement.checkCancelled();
            return true;
        }
        rows = 0;
        row = 0;
        if (!nextBatch()) {
            return false;
        }
        rows = batch.getRowCount();
        columns = new ArrayList<>();
        for (FieldVector vector : batch.getFieldVectors()) {
            columns.add(ColumnValues.of(vector, dictionaries));
        }
        return true;
    }

    /** A value of the current row, of a class that {@link ValueType.Kind} names. Columns count from 0. */
    public @Nullable Object value(int column) throws AdbcException {
        return columns.get(column).get(row);
    }
}
