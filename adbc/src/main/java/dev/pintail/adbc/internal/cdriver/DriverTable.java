package dev.pintail.adbc.internal.cdriver;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;

import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CFunction;
import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.util.MemoryUtil;
import org.jspecify.annotations.Nullable;

/** An initialised struct AdbcDriver. One database owns it. */
final class DriverTable {
    private static final int VERSION_1_0 = 1_000_000;
    private static final int VERSION_1_1 = 1_001_000;
    private static final int SIZE = Slot.COUNT_1_1 * Long.BYTES;
    private static final List<Slot> REQUIRED = List.of(
            Slot.DATABASE_NEW,
            Slot.DATABASE_INIT,
            Slot.DATABASE_RELEASE,
            Slot.CONNECTION_NEW,
            Slot.CONNECTION_INIT,
            Slot.CONNECTION_RELEASE,
            Slot.STATEMENT_NEW,
            Slot.STATEMENT_EXECUTE_QUERY,
            Slot.STATEMENT_RELEASE);

    final long address;
    private final @Nullable CFunction[] functions = new CFunction[Slot.COUNT_1_1];

    private DriverTable(long address, int slots) {
        this.address = address;
        for (int i = Slot.DRIVER_RELEASE.index; i < slots; i++) {
            long function = getLong(address + (long) i * Long.BYTES);
            functions[i] = function == 0 ? null : new CFunction(function);
        }
    }

    /** Offers version 1.1.0 and, if the driver does not implement it, 1.0.0. */
    static DriverTable initialize(long entrypoint) throws AdbcException {
        long address = CMemory.allocate(SIZE);
        for (int version = VERSION_1_1; ; version = VERSION_1_0) {
            try (Arena arena = new Arena()) {
                long error = Errors.allocate(arena);
                int status = new CFunction(entrypoint).callInt(version, address, error) & 0xFF;
                AdbcException failure =
                        status == 0 ? null : Errors.read(status, error, null, "the driver did not start");
                Errors.release(error);
                if (failure == null) {
                    return new DriverTable(address, version == VERSION_1_1 ? Slot.COUNT_1_1 : Slot.COUNT_1_0).checked();
                } else if (status != Errors.NOT_IMPLEMENTED || version == VERSION_1_0) {
                    CMemory.free(address);
                    throw failure;
                }
                MemoryUtil.setMemory(address, SIZE, (byte) 0);
            }
        }
    }

    private DriverTable checked() throws AdbcException {
        for (Slot slot : REQUIRED) {
            if (optional(slot) == null) {
                release();
                throw Errors.internal("the driver lacks the required function " + slot.cName());
            }
        }
        return this;
    }

    @Nullable
    CFunction optional(Slot slot) {
        return functions[slot.index];
    }

    CFunction require(Slot slot) throws AdbcException {
        CFunction function = optional(slot);
        if (function == null) {
            throw AdbcException.notImplemented("the driver does not implement " + slot.cName());
        }
        return function;
    }

    /** Calls a function that takes a handle first and an error last, and returns a status. */
    void call(Slot slot, long handle, Object... between) throws AdbcException {
        CFunction function = require(slot);
        try (Arena arena = new Arena()) {
            long error = Errors.allocate(arena);
            Object[] arguments = new Object[between.length + 2];
            arguments[0] = handle;
            System.arraycopy(between, 0, arguments, 1, between.length);
            arguments[between.length + 1] = error;
            int status = function.callInt(arguments) & 0xFF;
            try {
                if (status != 0) {
                    throw Errors.read(status, error, this, slot.cName() + " failed");
                }
            } finally {
                Errors.release(error);
            }
        }
    }

    void release() throws AdbcException {
        try {
            if (optional(Slot.DRIVER_RELEASE) != null) {
                call(Slot.DRIVER_RELEASE, address);
            }
        } finally {
            Arrays.fill(functions, null);
            CMemory.free(address);
        }
    }
}
