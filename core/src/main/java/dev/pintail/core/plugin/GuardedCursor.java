package dev.pintail.core.plugin;

import dev.pintail.spi.Column;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A plug-in's cursor behind its {@link Guard}. A reader's failure is already explained when it arrives here. */
final class GuardedCursor implements Cursor {
    private final Cursor cursor;
    private final Guard guard;
    private final List<Column> columns;
    private final @Nullable ArrowReader reader;

    GuardedCursor(Cursor cursor, Guard guard) throws DatabaseException {
        this.cursor = cursor;
        this.guard = guard;
        columns = guard.call("columns()", () -> List.copyOf(cursor.columns()));
        reader = columns.isEmpty() ? null : new Reader(guard.call("reader()", cursor::reader));
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public ArrowReader reader() {
        if (reader == null) {
            throw new IllegalStateException("the statement has no result set");
        }
        return reader;
    }

    @Override
    public OptionalLong affectedRows() {
        return guard.callOr(OptionalLong.empty(), cursor::affectedRows);
    }

    @Override
    public void close() throws DatabaseException {
        guard.run("close()", cursor::close);
    }

    /** It allocates nothing, and leaves closing to the cursor. */
    private final class Reader extends ArrowReader {
        private final ArrowReader rows;

        Reader(ArrowReader rows) {
            super((BufferAllocator) null);
            this.rows = rows;
        }

        private <T> T read(Callable<T> work) throws IOException {
            try {
                return guard.call("its result", () -> {
                    try {
                        return work.call();
                    } catch (IOException e) {
                        throw cursor.explain(e);
                    }
                });
            } catch (DatabaseException e) {
                throw new IOException(e.getMessage(), e);
            }
        }

        @Override
        public boolean loadNextBatch() throws IOException {
            return read(rows::loadNextBatch);
        }

        @Override
        public VectorSchemaRoot getVectorSchemaRoot() throws IOException {
            return read(rows::getVectorSchemaRoot);
        }

        @Override
        public Map<Long, Dictionary> getDictionaryVectors() throws IOException {
            return read(rows::getDictionaryVectors);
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
            return guard.callOr(0L, rows::bytesRead);
        }

        @Override
        protected void closeReadSource() {}

        @Override
        protected Schema readSchema() throws IOException {
            return getVectorSchemaRoot().getSchema();
        }
    }
}
