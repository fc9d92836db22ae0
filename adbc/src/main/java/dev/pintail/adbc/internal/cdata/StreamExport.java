package dev.pintail.adbc.internal.cdata;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import com.sun.jna.Callback;
import dev.pintail.adbc.internal.ffi.Arena;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A reader behind an ArrowArrayStream. The driver calls it on any thread. It never closes the reader. */
public final class StreamExport implements AutoCloseable {
    private static final int EIO = 5;
    private static final int PRIVATE_DATA = CStruct.STREAM_RELEASE + CStruct.PRIVATE_AFTER_RELEASE;
    private static final Map<Long, StreamExport> LIVE = new ConcurrentHashMap<>();
    private static final AtomicLong NEXT_ID = new AtomicLong();
    private static final long GONE = new Arena().bytes("the bound stream is no longer available".getBytes(UTF_8));

    private static final Get GET_SCHEMA = (stream, out) -> serve(stream, out, true);
    private static final Get GET_NEXT = (stream, out) -> serve(stream, out, false);
    private static final GetLastError GET_LAST_ERROR = stream -> {
        StreamExport export = LIVE.get(getLong(stream + PRIVATE_DATA));
        return export == null ? GONE : export.lastError;
    };
    private static final Exports.Release RELEASE = stream -> putLong(stream + CStruct.STREAM_RELEASE, 0);

    /** The C signature of get_schema and get_next. */
    public interface Get extends Callback {
        int invoke(long stream, long out);
    }

    /** The C signature of get_last_error. */
    public interface GetLastError extends Callback {
        long invoke(long stream);
    }

    private final long id = NEXT_ID.incrementAndGet();
    private final ArrowReader reader;
    private final Schema schema;
    private final Upcalls upcalls;
    private final Arena arena = new Arena();
    private volatile long lastError;
    private volatile @Nullable Throwable failure;
    private boolean ended;
    private boolean closed;

    /** Told on the driver's thread when it starts and stops running the reader's code. */
    public interface Upcalls {
        void enterUpcall();

        void leaveUpcall();
    }

    /** Fills a zeroed struct. The driver can read until {@link #close}, and may release the struct at any time. */
    public StreamExport(ArrowReader reader, Schema schema, Upcalls upcalls, long out) {
        this.reader = reader;
        this.schema = schema;
        this.upcalls = upcalls;
        putLong(out + CStruct.STREAM_GET_SCHEMA, Exports.address(GET_SCHEMA));
        putLong(out + CStruct.STREAM_GET_NEXT, Exports.address(GET_NEXT));
        putLong(out + CStruct.STREAM_GET_LAST_ERROR, Exports.address(GET_LAST_ERROR));
        putLong(out + CStruct.STREAM_RELEASE, Exports.address(RELEASE));
        putLong(out + PRIVATE_DATA, id);
        LIVE.put(id, this);
    }

    private static int serve(long stream, long out, boolean schemaWanted) {
        MemoryUtil.setMemory(out, schemaWanted ? CStruct.SCHEMA_SIZE : CStruct.ARRAY_SIZE, (byte) 0);
        StreamExport export = LIVE.get(getLong(stream + PRIVATE_DATA));
        return export == null ? EIO : export.answer(out, schemaWanted);
    }

    private synchronized int answer(long out, boolean schemaWanted) {
        if (closed || (failure != null && !schemaWanted)) {
            return EIO;
        }
        upcalls.enterUpcall();
        try {
            if (schemaWanted) {
                SchemaExport.write(schema, reader, out);
            } else {
                next(out);
            }
            return 0;
        } catch (Throwable e) { // Nothing may unwind into C.
            failure = e;
            lastError = arena.bytes(describe(e).getBytes(UTF_8));
            return EIO;
        } finally {
            upcalls.leaveUpcall();
        }
    }

    /** Skips empty batches, which some drivers take for the end. */
    private void next(long out) throws IOException, AdbcException {
        while (!ended && reader.loadNextBatch()) {
            if (reader.getVectorSchemaRoot().getRowCount() != 0) {
                BatchExport.write(schema.getFields(), reader.getVectorSchemaRoot(), reader, out);
                return;
            }
        }
        ended = true;
    }

    /** What the reader threw, or null. */
    public @Nullable Throwable failure() {
        return failure;
    }

    public static String describe(Throwable failure) {
        return failure.getMessage() == null ? failure.toString() : failure.getMessage();
    }

    /** Waits for a read in progress; later ones fail. */
    @Override
    public synchronized void close() {
        closed = true;
        LIVE.remove(id);
        lastError = GONE;
        arena.close();
    }
}
