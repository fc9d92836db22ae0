package dev.pintail.adbc.internal.cdata;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import dev.pintail.adbc.internal.ffi.Arena;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What one exported ArrowSchema or ArrowArray owns until the driver releases it, which it may do on any thread. Each
 * child owns its own memory, because the driver may move it out of its parent.
 */
public final class Exports {
    private static final Map<Long, Exports> LIVE = new ConcurrentHashMap<>();
    private static final AtomicLong NEXT_ID = new AtomicLong();
    private static final Release RELEASE_SCHEMA = struct -> release(struct, CStruct.SCHEMA_RELEASE);
    private static final Release RELEASE_ARRAY = struct -> release(struct, CStruct.ARRAY_RELEASE);
    private static final long RELEASE_SCHEMA_ADDRESS = address(RELEASE_SCHEMA);
    private static final long RELEASE_ARRAY_ADDRESS = address(RELEASE_ARRAY);

    /** The C signature of a release callback. */
    public interface Release extends Callback {
        void invoke(long struct);
    }

    final Arena arena = new Arena();
    private final List<Long> children = new ArrayList<>();

    private Exports() {}

    /** Makes a zeroed struct releasable, before it is filled, so that a failure half way is undone by releasing it. */
    static Exports attach(long struct, int releaseOffset) {
        Exports exports = new Exports();
        long id = NEXT_ID.incrementAndGet();
        LIVE.put(id, exports);
        putLong(
                struct + releaseOffset,
                releaseOffset == CStruct.SCHEMA_RELEASE ? RELEASE_SCHEMA_ADDRESS : RELEASE_ARRAY_ADDRESS);
        putLong(struct + releaseOffset + CStruct.PRIVATE_AFTER_RELEASE, id);
        return exports;
    }

    /** A zeroed struct for a child or a dictionary, whose address is stored at {@code pointer}. */
    long child(int size, long pointer) {
        long struct = arena.allocate(size);
        children.add(struct);
        putLong(pointer, struct);
        return struct;
    }

    static void release(long struct, int releaseOffset) {
        if (getLong(struct + releaseOffset) == 0) {
            return;
        }
        putLong(struct + releaseOffset, 0);
        Exports exports = LIVE.remove(getLong(struct + releaseOffset + CStruct.PRIVATE_AFTER_RELEASE));
        if (exports != null) {
            for (long child : exports.children) {
                release(child, releaseOffset);
            }
            exports.arena.close();
        }
    }

    /** The C address of a callback, valid while the callback is reachable. */
    static long address(Callback callback) {
        return Pointer.nativeValue(CallbackReference.getFunctionPointer(callback));
    }

    /** The number of schemas and arrays that drivers have not released yet. */
    public static int liveCount() {
        return LIVE.size();
    }
}
