package dev.pintail.adbc;

import dev.pintail.adbc.internal.cdriver.CDatabase;
import dev.pintail.adbc.internal.cdriver.Entrypoint;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** A loaded library that implements the ADBC C API, for a program that ships one. It needs no closing. */
public final class NativeDriver {
    private final long entrypoint;

    private NativeDriver(long entrypoint) {
        this.entrypoint = entrypoint;
    }

    /**
     * Loads a library for the life of the process.
     *
     * @param library a path or a name, which goes to the operating system's loader unchanged
     * @param entrypoint the init function, or null to derive it from the file name and then try AdbcDriverInit
     * @throws AdbcException NOT_FOUND if the library does not load, INTERNAL if it lacks the function
     */
    public static NativeDriver load(String library, @Nullable String entrypoint) throws AdbcException {
        return new NativeDriver(Entrypoint.find(library, entrypoint));
    }

    /**
     * Opens a database. The caller closes it, and then the allocator, against which its batches count.
     *
     * @param options the driver's own, each a String, Boolean, Long, Integer, Double or byte[]
     */
    public ManagedDatabase open(Map<String, ?> options, BufferAllocator allocator) throws AdbcException {
        return CDatabase.open(entrypoint, options, Objects.requireNonNull(allocator));
    }
}
