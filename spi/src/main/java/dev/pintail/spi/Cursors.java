package dev.pintail.spi;

import dev.pintail.spi.internal.rows.InferredLayout;
import dev.pintail.spi.internal.rows.ParquetCursor;
import dev.pintail.spi.internal.rows.ReaderCursor;
import dev.pintail.spi.internal.rows.RowReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;

/**
 * Ready-made cursors. The allocator is {@link ConnectRequest#allocator}. A value that its column cannot hold exactly is
 * an error that names the column.
 */
public final class Cursors {
    private Cursors() {}

    /** The outcome of a statement that has no result set. */
    public static Cursor done() {
        return ReaderCursor.withoutRows(OptionalLong.empty());
    }

    /** The outcome of a statement that has no result set and changed this many rows. */
    public static Cursor done(long affectedRows) {
        return ReaderCursor.withoutRows(OptionalLong.of(affectedRows));
    }

    /** Rows that are fetched a batch at a time, so there may be any number. The cursor closes the source. */
    public static Cursor ofRows(BufferAllocator allocator, RowLayout layout, RowSource rows) throws DatabaseException {
        return ofArrow(new RowReader(allocator, layout.fields(), layout.types(), rows));
    }

    /** Rows in memory. Each column's type follows from all of its values, as {@link RowLayout} lists them. */
    public static Cursor ofRows(BufferAllocator allocator, List<String> names, List<? extends List<?>> rows)
            throws DatabaseException {
        Iterator<? extends List<?>> rest = rows.iterator();
        return ofRows(allocator, InferredLayout.of(names, rows), () -> rest.hasNext() ? rest.next() : null);
    }

    /** Columns of equal length, in the map's order. Each one's type follows from all of its values. */
    public static Cursor ofColumns(BufferAllocator allocator, Map<String, ? extends List<?>> columns)
            throws DatabaseException {
        List<List<Object>> rows = new ArrayList<>();
        int length = columns.values().stream().mapToInt(List::size).max().orElse(0);
        for (int row = 0; row < length; row++) {
            rows.add(new ArrayList<>(columns.size()));
        }
        for (Map.Entry<String, ? extends List<?>> column : columns.entrySet()) {
            if (column.getValue().size() != length) {
                throw new DatabaseException(
                        DatabaseException.Kind.QUERY,
                        "column \"" + column.getKey() + "\" has "
                                + column.getValue().size() + " of " + length + " values");
            }
            int row = 0;
            for (Object value : column.getValue()) {
                rows.get(row++).add(value);
            }
        }
        return ofRows(allocator, List.copyOf(columns.keySet()), rows);
    }

    /**
     * The rows of a Parquet file, streamed; it must stay until the cursor closes. They are read by the ADBC driver named
     * {@code duckdb}, which Pintail bundles. Elsewhere, {@code pintail-adapter-duckdb} on the class path supplies it.
     */
    public static Cursor ofParquet(BufferAllocator allocator, Path file) throws DatabaseException {
        return ParquetCursor.open(allocator, file);
    }

    /**
     * An Arrow stream whose buffers come from the request's allocator or a child of it. It must load each batch into new
     * buffers, as {@link Cursor#reader} says. The cursor closes it.
     */
    public static Cursor ofArrow(ArrowReader reader) throws DatabaseException {
        return ReaderCursor.of(reader);
    }
}
