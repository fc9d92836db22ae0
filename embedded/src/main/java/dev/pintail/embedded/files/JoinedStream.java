package dev.pintail.embedded.files;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.cdata.Exports;
import dev.pintail.adbc.internal.cdata.SchemaExport;
import dev.pintail.adbc.internal.cdata.StreamExport;
import dev.pintail.adbc.internal.ffi.Arena;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/**
 * An ArrowArrayStream that joins small batches into large arrays, whose memory it uses again. Close it after the
 * database that reads it.
 */
final class JoinedStream implements AutoCloseable {
    private static final int MOST_ROWS = 30_720;
    private static final long MOST_BYTES = 8 << 20;

    private static final int EIO = 5;
    private static final int PRIVATE_DATA = CStruct.ARRAY_RELEASE + Long.BYTES;

    private final Schema schema;
    private final BatchSource source;
    private final Arena arena = new Arena();
    private final List<JoinedArray> arrays = new CopyOnWriteArrayList<>();
    private final Queue<JoinedArray> released = new ConcurrentLinkedQueue<>();

    private final StreamExport.Get getSchema = (stream, out) -> serve(out, true);
    private final StreamExport.Get getNext = (stream, out) -> serve(out, false);
    private final long errorText = arena.bytes(new byte[0]);
    private final StreamExport.GetLastError getLastError = stream -> errorText;
    private final Exports.Release releaseStream = stream -> putLong(stream + CStruct.STREAM_RELEASE, 0);
    private final Exports.Release releaseArray = this::release;

    private @Nullable JoinedArray first;
    private boolean ended;
    private volatile @Nullable Throwable failure;

    JoinedStream(Schema schema, BatchSource source) {
        this.schema = schema;
        this.source = source;
    }

    /** Reads the first array, and returns how many rows as wide as its own make a full one. */
    synchronized long rowsPerArray() throws IOException {
        first = gather();
        return first.size() <= MOST_BYTES ? MOST_ROWS : Math.min(MOST_ROWS, first.length() * MOST_BYTES / first.size());
    }

    /** The address of a new C struct. */
    long export() {
        long stream = arena.allocate(CStruct.STREAM_SIZE);
        putLong(stream + CStruct.STREAM_GET_SCHEMA, address(getSchema));
        putLong(stream + CStruct.STREAM_GET_NEXT, address(getNext));
        putLong(stream + CStruct.STREAM_GET_LAST_ERROR, address(getLastError));
        putLong(stream + CStruct.STREAM_RELEASE, address(releaseStream));
        return stream;
    }

    private static long address(Callback callback) {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(callback));
    }

    /** What the source threw while DuckDB was reading, or null. */
    @Nullable
    Throwable failure() {
        return failure;
    }

    private synchronized int serve(long out, boolean schemaWanted) {
        MemoryUtil.setMemory(out, schemaWanted ? CStruct.SCHEMA_SIZE : CStruct.ARRAY_SIZE, (byte) 0);
        try {
            if (schemaWanted) {
                SchemaExport.write(schema, null, out);
            } else if (failure == null && (first != null || !ended)) {
                JoinedArray array = first == null ? gather() : first;
                first = null;
                if (array.length() > 0) {
                    array.export(out, address(releaseArray), arrays.indexOf(array) + 1L);
                }
            }
        } catch (Throwable e) { // Nothing may unwind into C.
            failure = e;
        }
        return failure == null ? 0 : EIO;
    }

    private JoinedArray gather() throws IOException {
        JoinedArray array = emptyArray();
        BatchSource.Sink sink = batch ->
                array.appendRows(batch.getNodes().iterator(), batch.getBuffers().iterator(), batch.getLength());
        while (!ended && array.length() < MOST_ROWS && array.size() < MOST_BYTES) {
            ended = !source.feed(sink);
        }
        return array;
    }

    private JoinedArray emptyArray() {
        JoinedArray array = released.poll();
        if (array == null) {
            array = new JoinedArray(
                    new Field("", FieldType.notNullable(ArrowType.Struct.INSTANCE), schema.getFields()));
            arrays.add(array);
        }
        array.clear();
        return array;
    }

    /** Only the outermost struct carries its number. */
    private void release(long struct) {
        int number = (int) getLong(struct + PRIVATE_DATA);
        putLong(struct + CStruct.ARRAY_RELEASE, 0);
        if (number > 0) {
            released.add(arrays.get(number - 1));
        }
    }

    @Override
    public synchronized void close() {
        arrays.forEach(JoinedArray::close);
        arena.close();
    }
}
