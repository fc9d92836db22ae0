package dev.pintail.duckdb;

import dev.pintail.adbc.internal.stream.ForwardingReader;
import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.apache.arrow.vector.ipc.ArrowReader;

/** A cursor with a result set, which runs a chore between two batches each time that so many bytes have been read. */
final class MeteredCursor implements Cursor {
    private static final long STEP = 48L << 20;

    private final Cursor cursor;
    private final Runnable chore;
    private final ArrowReader reader;

    MeteredCursor(Cursor cursor, Runnable chore) {
        this.cursor = cursor;
        this.chore = chore;
        this.reader = new Reader(cursor.reader());
    }

    @Override
    public List<Column> columns() {
        return cursor.columns();
    }

    @Override
    public ArrowReader reader() {
        return reader;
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
        cursor.close();
    }

    private final class Reader extends ForwardingReader {
        private long due = STEP;

        Reader(ArrowReader rows) {
            super(rows, null);
        }

        @Override
        public boolean loadNextBatch() throws IOException {
            boolean loaded = source.loadNextBatch();
            if (loaded && source.bytesRead() >= due) {
                due = source.bytesRead() + STEP;
                chore.run();
            }
            return loaded;
        }

        @Override
        protected void closeReadSource() throws IOException {
            source.close();
        }
    }
}
