package dev.pintail.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A small table that Pintail made itself, as a stream, so that every output format can print it. */
public final class ListedRows extends ArrowReader {
    private final List<Field> fields;
    private final List<List<@Nullable Object>> rows;
    private boolean loaded;

    /** Each value is null, or a {@code String}, {@code Integer} or {@code Boolean} as its field says. */
    public ListedRows(List<Field> fields, List<List<@Nullable Object>> rows, BufferAllocator allocator) {
        super(allocator);
        this.fields = fields;
        this.rows = rows;
    }

    public static Field text(String name) {
        return Field.nullable(name, ArrowType.Utf8.INSTANCE);
    }

    public static Field number(String name) {
        return Field.nullable(name, new ArrowType.Int(Integer.SIZE, true));
    }

    public static Field flag(String name) {
        return Field.nullable(name, ArrowType.Bool.INSTANCE);
    }

    @Override
    public boolean loadNextBatch() throws IOException {
        if (loaded) {
            return false;
        }
        loaded = true;
        VectorSchemaRoot root = getVectorSchemaRoot();
        root.allocateNew();
        for (int column = 0; column < fields.size(); column++) {
            FieldVector vector = root.getVector(column);
            for (int row = 0; row < rows.size(); row++) {
                Object value = rows.get(row).get(column);
                if (value instanceof Boolean flag) {
                    ((BitVector) vector).setSafe(row, flag ? 1 : 0);
                } else if (value instanceof Integer number) {
                    ((IntVector) vector).setSafe(row, number);
                } else if (value != null) {
                    ((VarCharVector) vector).setSafe(row, ((String) value).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        root.setRowCount(rows.size());
        return true;
    }

    @Override
    public long bytesRead() {
        return 0;
    }

    @Override
    protected void closeReadSource() {}

    @Override
    protected Schema readSchema() {
        return new Schema(fields);
    }
}
