package dev.pintail.driverkit;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A result that fills its batches in the connection's turn, and closes with its statement. A failure is an {@code
 * IOException} whose cause is the {@code AdbcException}, and is thrown again by every later call.
 */
public abstract class BatchReader extends ArrowReader {
    private final Resource life;
    private final VectorSchemaRoot root;
    private volatile @Nullable Thread reading;
    private @Nullable AdbcException failure;
    private boolean ended;
    private long bytes;

    /** Construct it in the owner's turn. From then on the owner closes it, if the caller does not. */
    protected BatchReader(Resource owner, Schema schema) {
        super(owner.allocator());
        List<FieldVector> vectors = new ArrayList<>();
        for (Field field : schema.getFields()) {
            vectors.add(field.createVector(allocator));
        }
        root = new VectorSchemaRoot(schema, vectors, 0);
        life = owner.adopt(new Resource("result", owner, owner.turns, allocator) {
            @Override
            protected void release() throws SQLException, AdbcException, IOException {
                try {
                    endSource();
                } finally {
                    // A batch that another thread may be looking at stays until that thread closes the reader.
                    if (reading == null || Thread.currentThread().equals(reading)) {
                        root.clear();
                    }
                }
            }
        });
    }

    /**
     * Puts the next rows into vectors that hold no memory, and sets the batch's row count. Returns false, with no rows,
     * at the end.
     */
    protected abstract boolean fill(VectorSchemaRoot batch) throws SQLException, AdbcException, IOException;

    /** Frees what the rows come from. It is called once: at their end, after a failure, or on closing. */
    protected abstract void closeSource() throws SQLException, AdbcException, IOException;

    private void endSource() throws SQLException, AdbcException, IOException {
        if (!ended) {
            ended = true;
            closeSource();
        }
    }

    @Override
    public final boolean loadNextBatch() throws IOException {
        try {
            if (failure == null) {
                return life.call(() -> SqlConnection.orUndo(this::load, () -> {
                    root.clear();
                    endSource();
                }));
            }
        } catch (AdbcException e) {
            failure = e;
        } catch (RuntimeException e) {
            failure = new AdbcException(e.toString(), e, AdbcStatusCode.INTERNAL, null, 0);
        }
        throw new IOException(failure.getMessage(), failure);
    }

    private boolean load() throws SQLException, AdbcException, IOException {
        reading = Thread.currentThread();
        root.clear();
        if (!ended) {
            life.checkCancelled();
            if (fill(root)) {
                for (FieldVector vector : root.getFieldVectors()) {
                    bytes += vector.getBufferSize();
                }
                return true;
            }
            root.clear();
            endSource();
        }
        return false;
    }

    @Override
    public final VectorSchemaRoot getVectorSchemaRoot() {
        return root;
    }

    @Override
    protected final Schema readSchema() {
        return root.getSchema();
    }

    @Override
    public Map<Long, Dictionary> getDictionaryVectors() {
        return Map.of();
    }

    @Override
    public Set<Long> getDictionaryIds() {
        return getDictionaryVectors().keySet();
    }

    @Override
    public @Nullable Dictionary lookup(long id) {
        return getDictionaryVectors().get(id);
    }

    @Override
    public final long bytesRead() {
        return bytes;
    }

    @Override
    protected final void closeReadSource() throws IOException {
        try {
            life.close();
        } catch (AdbcException e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            root.clear();
        }
    }
}
