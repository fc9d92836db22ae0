package dev.pintail.spi;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.apache.arrow.vector.ipc.ArrowReader;

/** The outcome of one statement: a stream of rows, or a count of changed ones. {@link Cursors} has ready-made ones. */
public interface Cursor extends AutoCloseable {
    /** The result's columns. Empty means that the statement has run and has no result set. */
    List<Column> columns();

    /**
     * The rows, streamed. The cursor owns the reader. Called only when there are columns.
     *
     * <p>Each batch must be in new buffers, since Pintail may still be reading those of the last. Arrow's own readers do
     * this; one that fills vectors itself starts each batch with {@code allocateNew} or {@code clear}, never {@code reset}.
     */
    ArrowReader reader();

    /** How many rows the statement changed, if the database says. */
    default OptionalLong affectedRows() {
        return OptionalLong.empty();
    }

    /** Translates an exception that {@link #reader} threw. One whose cause is a {@link DatabaseException} gives that. */
    default DatabaseException explain(IOException failure) {
        if (failure.getCause() instanceof DatabaseException translated) {
            return translated;
        }
        return new DatabaseException(
                DatabaseException.Kind.QUERY, Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
    }

    /** Gives up any rows that were not read. */
    @Override
    void close() throws DatabaseException;
}
