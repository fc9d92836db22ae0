package dev.pintail.core.export;

import dev.pintail.data.Recast;
import dev.pintail.data.RowStream;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * Some columns of a stretch of fetched rows. Its methods block, and end with an exception once the task is cancelled.
 *
 * @param endRow the first row beyond it
 */
public record Excerpt(Rows rows, long firstRow, long endRow, List<Integer> columns) {
    public Excerpt {
        columns = List.copyOf(columns);
    }

    /**
     * The values, for the caller to close.
     *
     * @param plainTypes whether a column of the mixed type becomes a plain one where all its values allow that, which
     *     takes a pass over the rows first
     */
    public ArrowReader open(boolean plainTypes, Task task) throws IOException {
        List<Recast> parts = new ArrayList<>();
        List<MixedColumn> mixed = new ArrayList<>();
        for (int column : columns) {
            Field field = rows.schema().getFields().get(column);
            if (plainTypes && MixedColumn.isMixed(field)) {
                mixed.add(new MixedColumn(parts.size(), field));
            }
            parts.add(new Recast(field, null));
        }
        task.enter(Task.Phase.READING);
        if (mixed.isEmpty()) {
            return replay(task);
        }
        try (ArrowReader all = replay(task)) {
            while (all.loadNextBatch()) {
                for (MixedColumn column : mixed) {
                    column.see(all.getVectorSchemaRoot());
                }
            }
        }
        mixed.forEach(column -> parts.set(column.index, column.narrowed()));
        return new Reshaped(replay(task), parts, rows.allocator());
    }

    private ArrowReader replay(Task task) throws IOException {
        return rows.replay(firstRow, endRow, columns, task);
    }

    public void write(Format format, WriteOptions options, Destination destination, Task task) throws IOException {
        try (ArrowReader values = open(format.isBinary() || format == Format.SQL, task)) {
            RowStream stream = new RowStream(values, RowStream.NO_LIMIT, rows.allocator());
            if (rows.truncated() && endRow - firstRow == rows.store().rowCount()) {
                stream.markTruncated();
            }
            format.writer().write(stream, destination, options);
        }
    }
}
