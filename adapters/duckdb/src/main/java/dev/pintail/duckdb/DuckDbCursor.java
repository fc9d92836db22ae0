package dev.pintail.duckdb;

import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A cursor that interrupts its query as it closes: DuckDB would otherwise wait for work that nobody wants. */
final class DuckDbCursor implements Cursor {
    private final Cursor cursor;
    private final Runnable interrupt;
    private final Runnable afterClose;
    private boolean closed;

    DuckDbCursor(Cursor cursor, Runnable interrupt, Runnable afterClose) {
        this.interrupt = interrupt;
        this.cursor = cursor;
        this.afterClose = afterClose;
    }

    @Override
    public List<Column> columns() {
        return cursor.columns();
    }

    @Override
    public ArrowReader reader() {
        return cursor.reader();
    }

    @Override
    public OptionalLong affectedRows() {
        return cursor.affectedRows();
    }

    @Override
    public DatabaseException explain(IOException failure) {
        return cursor.explain(failure);
    }

    @Override
    public void close() throws DatabaseException {
        if (!closed) {
            closed = true;
            try {
                if (!cursor.columns().isEmpty()) {
                    interrupt.run();
                }
                cursor.close();
            } finally {
                afterClose.run();
            }
        }
    }
}
