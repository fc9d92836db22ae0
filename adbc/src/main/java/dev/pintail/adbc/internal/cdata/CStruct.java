package dev.pintail.adbc.internal.cdata;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;

import dev.pintail.adbc.internal.ffi.CFunction;

/** Sizes and field offsets, in bytes, of the structs of the Arrow C interfaces. */
public final class CStruct {
    public static final int SCHEMA_SIZE = 72;
    static final int SCHEMA_FORMAT = 0;
    static final int SCHEMA_NAME = 8;
    static final int SCHEMA_METADATA = 16;
    static final int SCHEMA_FLAGS = 24;
    static final int SCHEMA_CHILD_COUNT = 32;
    static final int SCHEMA_CHILDREN = 40;
    static final int SCHEMA_DICTIONARY = 48;
    public static final int SCHEMA_RELEASE = 56;

    static final long FLAG_ORDERED = 1;
    static final long FLAG_NULLABLE = 2;
    static final long FLAG_KEYS_SORTED = 4;

    public static final int ARRAY_SIZE = 80;
    static final int ARRAY_LENGTH = 0;
    static final int ARRAY_NULL_COUNT = 8;
    static final int ARRAY_OFFSET = 16;
    static final int ARRAY_BUFFER_COUNT = 24;
    static final int ARRAY_CHILD_COUNT = 32;
    static final int ARRAY_BUFFERS = 40;
    static final int ARRAY_CHILDREN = 48;
    static final int ARRAY_DICTIONARY = 56;
    public static final int ARRAY_RELEASE = 64;

    public static final int STREAM_SIZE = 40;
    public static final int STREAM_GET_SCHEMA = 0;
    public static final int STREAM_GET_NEXT = 8;
    public static final int STREAM_GET_LAST_ERROR = 16;
    public static final int STREAM_RELEASE = 24;

    /** In each struct the producer's private pointer follows the release callback. */
    static final int PRIVATE_AFTER_RELEASE = 8;

    private CStruct() {}

    /** Calls the release callback at the given offset of a struct, unless it is already released. */
    public static void release(long struct, int releaseOffset) {
        long callback = getLong(struct + releaseOffset);
        if (callback != 0) {
            CFunction.at(callback).call(struct);
        }
    }

    /** An element of the array of pointers that a struct's field points to. */
    static long element(long field, long index) {
        return getLong(getLong(field) + index * Long.BYTES);
    }
}
