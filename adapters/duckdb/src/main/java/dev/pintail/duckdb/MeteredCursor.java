package dev.pintail.duckdb;

import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;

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

    private final class Reader extends ArrowReader {
        private final ArrowReader rows;
        private long due = STEP;

        Reader(ArrowReader rows) {
            super(null);
            this.rows = rows;
        }

        @Override
        public boolean loadNextBatch() throws IOException {
            boolean loaded = rows.loadNextBatch();
            if (loaded && rows.bytesRead() >= due) {
                due = rows.bytesRead() + STEP;
                chore.run();
            }
            return loaded;
        }

        @Override
        public VectorSchemaRoot getVectorSchemaRoot() throws IOException {
            return rows.getVectorSchemaRoot();
        }

        @Override
        public Map<Long, Dictionary> getDictionaryVectors() throws IOException {
            return rows.getDictionaryVectors();
        }

        @Override
        public Dictionary lookup(long id) {
            return rows.lookup(id);
        }

        @Override
        public Set<Long> getDictionaryIds() {
            return rows.getDictionaryIds();
        }

        @Override
        public long bytesRead() {
            return rows.bytesRead();
        }

        @Override
        protected void closeReadSource() throws IOException {
            rows.close();
        }

        @Override
        protected Schema readSchema() throws IOException {
            return rows.getVectorSchemaRoot().getSchema();
        }
    }
}
