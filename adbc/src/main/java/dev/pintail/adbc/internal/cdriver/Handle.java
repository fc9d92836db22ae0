package dev.pintail.adbc.internal.cdriver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.cdata.SchemaImport;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcOptions;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A struct AdbcDatabase, AdbcConnection or AdbcStatement, with its options. */
abstract class Handle extends Resource implements AdbcOptions, AutoCloseable {
    private static final int SIZE = 16;
    private static final int PRIVATE_DRIVER = 8;
    private static final int FIRST_OPTION_BUFFER = 256;

    final DriverTable driver;
    final BufferAllocator allocator;
    final long address = CMemory.allocate(SIZE);
    private final HandleKind kind;

    /** Read-locked by the calls that may overlap another, write-locked to release the struct. */
    private final ReadWriteLock lifetime = new ReentrantReadWriteLock();

    private boolean created;

    Handle(HandleKind kind, @Nullable Resource parent, CallLock lock, DriverTable driver, BufferAllocator allocator) {
        super(kind.name(), parent, lock);
        this.kind = kind;
        this.driver = driver;
        this.allocator = allocator;
    }

    /** Records that the driver's New function succeeded, so that its Release function is due. */
    final void markCreated() {
        created = true;
        putLong(address + PRIVATE_DRIVER, driver.address);
    }

    @Override
    void release() throws AdbcException {
        boolean due;
        lifetime.writeLock().lock();
        try {
            due = created;
            created = false;
        } finally {
            lifetime.writeLock().unlock();
        }
        try {
            if (due) {
                driver.call(kind.release(), address);
            }
        } finally {
            CMemory.free(address);
        }
    }

    @Override
    public final void close() throws AdbcException {
        closeTree();
    }

    /** Makes a call that has only the handle as its argument. */
    final void call(Slot slot) throws AdbcException {
        try (Call call = enter()) {
            driver.call(slot, address);
        }
    }

    /** Makes a call that the specification allows during another one. */
    final void callAlongside(Slot slot, Object... arguments) throws AdbcException {
        Lock alive = lifetime.readLock();
        alive.lock();
        try {
            if (!created) {
                throw AdbcException.invalidState("the " + kind.name() + " is closed");
            }
            driver.call(slot, address, arguments);
        } finally {
            alive.unlock();
        }
    }

    @Override
    final void cancelQuietly() {
        try {
            if (kind.cancel() != null) {
                callAlongside(kind.cancel());
            }
        } catch (AdbcException idleOrUnable) {
            // The caller waits for the call to end either way.
        }
    }

    /** Inside a call, makes one whose last argument receives a schema. */
    final Schema fetchSchema(Call call, Slot slot, Object... arguments) throws AdbcException {
        long schema = call.arena.allocate(CStruct.SCHEMA_SIZE);
        driver.call(slot, address, append(arguments, schema));
        return SchemaImport.take(schema);
    }

    static Object[] append(Object[] arguments, long last) {
        Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = last;
        return all;
    }

    @Override
    public final <T> void setOption(TypedKey<T> key, T value) throws AdbcException {
        set(key.getKey(), value);
    }

    /** Sets an option with the function for its value's type. Null is passed as empty text. */
    void set(String key, @Nullable Object value) throws AdbcException {
        try (Call call = enter()) {
            long name = optionName(call.arena, key);
            if (value == null || value instanceof String || value instanceof Boolean || isNumberWithoutSetter(value)) {
                long text = call.arena.text(value == null ? "" : value.toString(), "the option '" + key + "'");
                driver.call(kind.set().text(), address, name, text);
            } else if (value instanceof byte[] bytes) {
                driver.call(kind.set().bytes(), address, name, call.arena.bytes(bytes), (long) bytes.length);
            } else if (value instanceof Long || value instanceof Integer || value instanceof Short) {
                driver.call(kind.set().integer(), address, name, ((Number) value).longValue());
            } else if (value instanceof Double || value instanceof Float) {
                driver.call(kind.set().real(), address, name, ((Number) value).doubleValue());
            } else {
                throw AdbcException.invalidArgument("the option '" + key + "' cannot be a "
                        + value.getClass().getName() + "; use String, Boolean, Long, Double or byte[]");
            }
        }
    }

    /** A driver of version 1.0.0 takes numbers as text. */
    private boolean isNumberWithoutSetter(Object value) {
        boolean real = value instanceof Double || value instanceof Float;
        return value instanceof Number
                && driver.optional(real ? kind.set().real() : kind.set().integer()) == null;
    }

    @Override
    public final <T> T getOption(TypedKey<T> key) throws AdbcException {
        String name = key.getKey();
        Object value;
        if (hasType(key, String.class)) {
            value = getText(name);
        } else if (hasType(key, Boolean.class)) {
            value = getBoolean(name);
        } else if (hasType(key, byte[].class)) {
            value = getSized(kind.get().bytes(), name);
        } else if (hasType(key, Long.class)) {
            value = getWord(kind.get().integer(), name);
        } else if (hasType(key, Integer.class)) {
            long wide = getWord(kind.get().integer(), name);
            if (wide != (int) wide) {
                throw AdbcException.invalidArgument("the option '" + name + "' does not fit an Integer; use Long");
            }
            value = (int) wide;
        } else if (hasType(key, Double.class)) {
            value = Double.longBitsToDouble(getWord(kind.get().real(), name));
        } else {
            throw AdbcException.invalidArgument(
                    "the option '" + name + "' can be read as String, Boolean, Long, Integer, Double or byte[]");
        }
        return key.get(Map.of(name, value));
    }

    /** A key does not tell its type, but equality compares it. */
    private static boolean hasType(TypedKey<?> key, Class<?> type) {
        return key.equals(new TypedKey<>(key.getKey(), type));
    }

    final String getText(String key) throws AdbcException {
        byte[] terminated = getSized(kind.get().text(), key);
        int length = terminated.length;
        return new String(terminated, 0, length > 0 && terminated[length - 1] == 0 ? length - 1 : length, UTF_8);
    }

    final boolean getBoolean(String key) throws AdbcException {
        String text = getText(key);
        if (!text.equals("true") && !text.equals("false")) {
            throw AdbcException.invalidArgument("the option '" + key + "' is neither true nor false");
        }
        return text.equals("true");
    }

    private byte[] getSized(Slot slot, String key) throws AdbcException {
        try (Call call = enter()) {
            long name = optionName(call.arena, key);
            long length = call.arena.allocate(Long.BYTES);
            for (long room = FIRST_OPTION_BUFFER; ; room = getLong(length)) {
                long buffer = call.arena.allocate(room);
                putLong(length, room);
                driver.call(slot, address, name, buffer, length);
                if (getLong(length) <= room) {
                    return CMemory.bytes(buffer, getLong(length));
                }
            }
        }
    }

    private long getWord(Slot slot, String key) throws AdbcException {
        try (Call call = enter()) {
            long value = call.arena.allocate(Long.BYTES);
            driver.call(slot, address, optionName(call.arena, key), value);
            return getLong(value);
        }
    }

    static long optionName(Arena arena, String key) throws AdbcException {
        return requiredText(arena, key, "an option's name");
    }

    /** Drivers do not check for null where the specification does not allow it. */
    static long requiredText(Arena arena, @Nullable String text, String what) throws AdbcException {
        if (text == null) {
            throw AdbcException.invalidArgument(what + " is null");
        }
        return arena.text(text, what);
    }
}
