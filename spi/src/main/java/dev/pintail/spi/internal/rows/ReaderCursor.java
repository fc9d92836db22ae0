package dev.pintail.spi.internal.rows;

import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.internal.ArrowTypeLabels;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** A cursor that owns an Arrow stream, or has none. */
public final class ReaderCursor implements Cursor {
    private final List<Column> columns = new ArrayList<>();
    private final OptionalLong affectedRows;
    private @Nullable ArrowReader reader;

    private ReaderCursor(@Nullable ArrowReader reader, OptionalLong affectedRows) {
        this.reader = reader;
        this.affectedRows = affectedRows;
    }

    public static Cursor withoutRows(OptionalLong affectedRows) {
        return new ReaderCursor(null, affectedRows);
    }

    public static Cursor of(ArrowReader reader) throws DatabaseException {
        ReaderCursor cursor = new ReaderCursor(reader, OptionalLong.empty());
        try {
            for (Field field : reader.getVectorSchemaRoot().getSchema().getFields()) {
                cursor.columns.add(
                        new Column(Objects.requireNonNullElse(field.getName(), ""), ArrowTypeLabels.of(field)));
            }
            return cursor;
        } catch (IOException e) {
            AutoCloseables.close(e, reader);
            throw cursor.explain(e);
        }
    }

    @Override
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    @Override
    public ArrowReader reader() {
        if (reader == null) {
            throw new IllegalStateException("the cursor has no result set, or is closed");
        }
        return reader;
    }

    @Override
    public OptionalLong affectedRows() {
        return affectedRows;
    }

    @Override
    public void close() throws DatabaseException {
        try (ArrowReader closing = reader) {
            reader = null;
        } catch (IOException e) {
            throw explain(e);
        }
    }
}
