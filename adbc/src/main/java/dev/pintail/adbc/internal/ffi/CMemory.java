package dev.pintail.adbc.internal.ffi;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.arrow.memory.util.MemoryUtil;
import org.jspecify.annotations.Nullable;

/** Unchecked access to memory outside the Java heap and outside any Arrow allocator. */
public final class CMemory {
    private CMemory() {}

    /** Zeroed memory, which the caller passes to {@link #free}. */
    public static long allocate(long size) {
        long address = MemoryUtil.allocateMemory(Math.max(size, 1));
        MemoryUtil.setMemory(address, size, (byte) 0);
        return address;
    }

    public static void free(long address) {
        MemoryUtil.freeMemory(address);
    }

    public static byte[] bytes(long address, long length) {
        byte[] bytes = new byte[Math.toIntExact(length)];
        MemoryUtil.copyFromMemory(address, bytes, 0, length);
        return bytes;
    }

    /** The NUL-terminated UTF-8 text at an address, or {@code absent} for a null pointer. */
    public static String text(long address, String absent) {
        if (address == 0) {
            return absent;
        }
        long length = 0;
        while (MemoryUtil.getByte(address + length) != 0) {
            length++;
        }
        return new String(bytes(address, length), UTF_8);
    }

    /** Why C cannot be given this text unchanged, as the end of a sentence, or null if it can. */
    static @Nullable String flawIn(String text) {
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c == 0) {
                return "holds a NUL character at offset " + i;
            } else if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                return "holds half of a surrogate pair at offset " + i;
            }
            i += Character.charCount(c);
        }
        return null;
    }
}
