package dev.pintail.adbc.internal.ffi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.util.MemoryUtil;
import org.jspecify.annotations.Nullable;

/** Native allocations that are freed together. One thread at a time. */
public final class Arena implements AutoCloseable {
    private long[] addresses = new long[8];
    private int count;

    /** Zeroed memory. */
    public long allocate(long size) {
        return keep(CMemory.allocate(size));
    }

    /** A copy of native memory, followed by eight zero bytes so that it is never a null pointer. */
    public long copy(long source, long size) {
        long address = keep(MemoryUtil.allocateMemory(size + Long.BYTES));
        MemoryUtil.copyMemory(source, address, size);
        MemoryUtil.putLong(address + size, 0);
        return address;
    }

    /** A copy of the bytes, followed by a NUL. */
    public long bytes(byte[] bytes) {
        long address = allocate(bytes.length + 1L);
        MemoryUtil.copyToMemory(bytes, 0, address, bytes.length);
        return address;
    }

    /** A UTF-8 C string, or a null pointer for null. {@code what} names the text in an error, which never quotes it. */
    public long text(@Nullable String text, String what) throws AdbcException {
        if (text == null) {
            return 0;
        }
        String flaw = CMemory.flawIn(text);
        if (flaw != null) {
            throw AdbcException.invalidArgument(what + " " + flaw);
        }
        return bytes(text.getBytes(UTF_8));
    }

    private long keep(long address) {
        if (count == addresses.length) {
            addresses = Arrays.copyOf(addresses, count * 2);
        }
        addresses[count++] = address;
        return address;
    }

    @Override
    public void close() {
        while (count > 0) {
            CMemory.free(addresses[--count]);
        }
    }
}
