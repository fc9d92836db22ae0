package dev.pintail.adbc.internal.cdriver;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;

import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.cdata.ImportedVectors;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CFunction;
import dev.pintail.adbc.internal.ffi.CMemory;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** An ArrowArrayStream that a statement or a connection produced, and the reader over it. */
final class CStream extends Resource {
    /** Memory that lives as long as the stream. */
    final Arena arena = new Arena();

    final long address = arena.allocate(CStruct.STREAM_SIZE);
    private final Handle owner;
    private final @Nullable Binding binding;
    private @Nullable Reader reader;

    CStream(Handle owner, @Nullable Binding binding) {
        super("result", owner, owner.lock);
        this.owner = owner;
        this.binding = binding;
    }

    /** Called once the driver has filled the struct. One that it left released has no columns and no rows. */
    ArrowReader start() throws AdbcException {
        long schema = arena.allocate(CStruct.SCHEMA_SIZE);
        if (isLive()) {
            check(new CFunction(getLong(address + CStruct.STREAM_GET_SCHEMA)).callInt(address, schema));
        }
        reader = new Reader(new ImportedVectors(schema, owner.allocator));
        owner.adopt(this);
        return reader;
    }

    private boolean isLive() {
        return getLong(address + CStruct.STREAM_RELEASE) != 0;
    }

    private void check(int errno) throws AdbcException {
        if (binding != null) {
            binding.checkReader();
        }
        if (errno != 0) {
            throw Errors.ofStream(errno, address, owner.driver);
        }
    }

    @Override
    void cancelQuietly() {
        owner.cancelQuietly();
    }

    @Override
    void release() {
        CStruct.release(address, CStruct.STREAM_RELEASE);
        arena.close();
        if (reader != null) {
            reader.freeUnlessLent();
        }
    }

    private final class Reader extends ArrowReader {
        private final ImportedVectors vectors;
        private @Nullable Thread borrower;
        private @Nullable AdbcException failure;
        private boolean ended;
        private volatile long bytesRead;

        Reader(ImportedVectors vectors) {
            super(owner.allocator);
            this.vectors = vectors;
        }

        @Override
        public boolean loadNextBatch() throws IOException {
            try (Call call = enter()) {
                return advance();
            } catch (AdbcException e) {
                free();
                throw new IOException(e.getMessage(), e);
            }
        }

        private synchronized boolean advance() throws AdbcException {
            if (failure != null) {
                throw failure;
            }
            borrower = Thread.currentThread();
            vectors.makeRoom();
            try {
                ended = ended || !isLive() || !fetch();
            } catch (AdbcException e) {
                failure = e;
            } catch (RuntimeException e) { // Such as the allocator's limit. The batch is lost, so the stream ends.
                failure = Errors.internal("cannot load a batch: " + e.getMessage())
                        .withCause(e);
            }
            if (ended || failure != null) {
                vectors.clearRows();
                CStruct.release(address, CStruct.STREAM_RELEASE);
            }
            if (failure != null) {
                throw failure;
            }
            return !ended;
        }

        private boolean fetch() throws AdbcException {
            long array = CMemory.allocate(CStruct.ARRAY_SIZE);
            int errno = CFunction.at(getLong(address + CStruct.STREAM_GET_NEXT)).callInt(address, array);
            if (errno != 0 || getLong(array + CStruct.ARRAY_RELEASE) == 0) {
                CMemory.free(array);
                check(errno);
                return false;
            }
            long total = bytesRead + vectors.load(array);
            bytesRead = total;
            return true;
        }

        /** Another thread may be reading the batch at this moment; it frees it when it next loads or closes. */
        synchronized void freeUnlessLent() {
            if (borrower == null || borrower == Thread.currentThread() || !borrower.isAlive()) {
                vectors.clear();
            }
        }

        private synchronized void free() {
            vectors.clear();
        }

        @Override
        public void close(boolean closeSource) throws IOException {
            try {
                closeTree();
            } catch (AdbcException e) {
                throw new IOException(e.getMessage(), e);
            }
            free();
        }

        @Override
        public VectorSchemaRoot getVectorSchemaRoot() {
            return vectors.root();
        }

        @Override
        public Map<Long, Dictionary> getDictionaryVectors() {
            return vectors.dictionaries();
        }

        @Override
        public @Nullable Dictionary lookup(long id) {
            return vectors.dictionaries().get(id);
        }

        @Override
        public Set<Long> getDictionaryIds() {
            return vectors.dictionaries().keySet();
        }

        @Override
        public long bytesRead() {
            return bytesRead;
        }

        @Override
        protected void closeReadSource() throws IOException {
            close();
        }

        @Override
        protected Schema readSchema() {
            return vectors.root().getSchema();
        }
    }
}
