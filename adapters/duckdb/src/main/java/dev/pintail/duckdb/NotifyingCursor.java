package dev.pintail.duckdb;

import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A cursor that tells, once, when it has closed. */
final class NotifyingCursor implements Cursor {
    private final Cursor cursor;
    private final Runnable afterClose;
    private boolean closed;

    NotifyingCursor(Cursor cursor, Runnable afterClose) {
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
                cursor.close();
            } finally {
                afterClose.run();
            }
        }
    }
}
