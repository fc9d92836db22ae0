package dev.pintail.spi.internal;

import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.vector.VectorSchemaRoot;

/** The answer to a question of an adapter's own, such as an EXPLAIN. It suits a few rows of text and integers. */
public final class CursorText {
    private CursorText() {}

    /** Reads all rows and closes the cursor. Null reads as the empty string. */
    public static List<List<String>> read(Cursor cursor) throws DatabaseException {
        List<List<String>> rows = new ArrayList<>();
        try (cursor) {
            while (!cursor.columns().isEmpty() && cursor.reader().loadNextBatch()) {
                VectorSchemaRoot batch = cursor.reader().getVectorSchemaRoot();
                for (int i = 0; i < batch.getRowCount(); i++) {
                    int row = i;
                    rows.add(batch.getFieldVectors().stream()
                            .map(column -> Objects.toString(column.getObject(row), ""))
                            .toList());
                }
            }
        } catch (IOException e) {
            throw cursor.explain(e);
        }
        return rows;
    }
}
