package dev.pintail.embedded;

import com.sun.jna.Platform;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CFunction;
import dev.pintail.adbc.internal.ffi.SharedLibrary;
import java.nio.file.Path;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * While this is open, the threads that the calling thread starts get Linux's batch policy: the same share of the CPU, but
 * they do not push a running thread aside when they wake. It does nothing on other systems, or under another policy.
 *
 * <p>When the reader of a DuckDB result runs out of rows, it wakes a worker for the next part and then does that part
 * itself. If the worker pushes in first, the reader spins until it is done, which wastes a core on a busy machine.
 */
final class BatchScheduling implements AutoCloseable {
    private static final int THIS_THREAD = 0;
    private static final int NORMAL = 0;
    private static final int BATCH = 3;

    /** Absent if the policy was not changed. */
    private final @Nullable CFunction setScheduler;

    /** The C library's functions are found through {@code library}, which links to it. */
    BatchScheduling(Path library) throws AdbcException {
        setScheduler = Platform.isLinux() ? begin(SharedLibrary.open(library.toString())) : null;
    }

    private static @Nullable CFunction begin(SharedLibrary library) throws AdbcException {
        long get = library.find("sched_getscheduler");
        long set = library.find("sched_setscheduler");
        if (get == 0 || set == 0 || new CFunction(get).callInt(THIS_THREAD) != NORMAL) {
            return null;
        }
        CFunction function = new CFunction(set);
        return choose(function, BATCH) ? function : null;
    }

    private static boolean choose(CFunction setScheduler, int policy) {
        try (Arena arena = new Arena()) {
            long noPriority = arena.allocate(Long.BYTES);
            return setScheduler.callInt(THIS_THREAD, policy, noPriority) == 0;
        }
    }

    @Override
    public void close() {
        if (setScheduler != null) {
            choose(setScheduler, NORMAL);
        }
    }
}
