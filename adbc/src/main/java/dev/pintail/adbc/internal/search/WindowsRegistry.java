package dev.pintail.adbc.internal.search;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.apache.arrow.memory.util.MemoryUtil.getInt;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putInt;

import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CFunction;
import dev.pintail.adbc.internal.ffi.CMemory;
import dev.pintail.adbc.internal.ffi.SharedLibrary;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** The registry through advapi32. */
final class WindowsRegistry implements Registry {
    private static final long HKEY_CURRENT_USER = 0xFFFFFFFF80000001L;
    private static final long HKEY_LOCAL_MACHINE = 0xFFFFFFFF80000002L;
    private static final int KEY_READ = 0x20019;
    private static final int STRING_OR_DWORD = 0x12;
    private static final int REG_DWORD = 4;
    private static final int MAX_NAME_CHARS = 256;
    private static final int MAX_VALUE_BYTES = 65_536;

    @Override
    public List<String> subkeys(String key) {
        List<String> names = new ArrayList<>();
        try (Arena arena = new Arena()) {
            long opened = arena.allocate(Long.BYTES);
            if (function("RegOpenKeyExW").callInt(hive(key), path(arena, key), 0, KEY_READ, opened) != 0) {
                return names;
            }
            long name = arena.allocate(2L * MAX_NAME_CHARS);
            long chars = arena.allocate(Integer.BYTES);
            putInt(chars, MAX_NAME_CHARS);
            while (function("RegEnumKeyExW").callInt(getLong(opened), names.size(), name, chars, 0L, 0L, 0L, 0L) == 0) {
                names.add(new String(CMemory.bytes(name, 2L * getInt(chars)), UTF_16LE));
                putInt(chars, MAX_NAME_CHARS);
            }
            function("RegCloseKey").call(getLong(opened));
        }
        return names;
    }

    @Override
    public @Nullable String value(String key, String name) {
        try (Arena arena = new Arena()) {
            long type = arena.allocate(Integer.BYTES);
            long data = arena.allocate(MAX_VALUE_BYTES);
            long size = arena.allocate(Integer.BYTES);
            putInt(size, MAX_VALUE_BYTES);
            int status = function("RegGetValueW")
                    .callInt(hive(key), path(arena, key), wide(arena, name), STRING_OR_DWORD, type, data, size);
            if (status != 0) {
                return null;
            }
            return getInt(type) == REG_DWORD
                    ? Integer.toUnsignedString(getInt(data))
                    : new String(CMemory.bytes(data, getInt(size)), UTF_16LE).replace("\0", "");
        }
    }

    private static long hive(String key) {
        return key.startsWith("HKEY_CURRENT_USER") ? HKEY_CURRENT_USER : HKEY_LOCAL_MACHINE;
    }

    private static long path(Arena arena, String key) {
        return wide(arena, key.substring(key.indexOf('\\') + 1));
    }

    private static long wide(Arena arena, String text) {
        return arena.bytes((text + "\0").getBytes(UTF_16LE));
    }

    private static CFunction function(String name) {
        try {
            return new CFunction(SharedLibrary.open("advapi32").find(name));
        } catch (AdbcException e) {
            throw new IllegalStateException("cannot read the registry: " + e.getMessage(), e);
        }
    }
}
