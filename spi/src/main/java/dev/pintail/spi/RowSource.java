package dev.pintail.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that are fetched as {@linkplain Cursors#ofRows(org.apache.arrow.memory.BufferAllocator, RowLayout, RowSource) a cursor} is read. */
@FunctionalInterface
public interface RowSource extends AutoCloseable {
    /** The next row's values, one for each column and null for NULL; or null after the last row. */
    @Nullable
    List<?> next() throws DatabaseException;

    /** Called once, as the cursor closes, whether or not all rows were read. */
    @Override
    default void close() throws DatabaseException {}
}
