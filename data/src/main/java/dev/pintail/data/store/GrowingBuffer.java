package dev.pintail.data.store;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;

/** Bytes or bits that are only appended to. */
final class GrowingBuffer implements AutoCloseable {
    private final BufferAllocator allocator;
    private ArrowBuf bytes;
    private long size;

    GrowingBuffer(BufferAllocator allocator) {
        this.allocator = allocator;
        bytes = allocator.getEmpty();
    }

    long size() {
        return size;
    }

    /** On loan until the next append. */
    ArrowBuf contents() {
        return bytes.slice(0, size);
    }

    /** Makes room for so many more bytes, and returns where they start. */
    private long extend(long count) {
        if (size + count > bytes.capacity()) {
            ArrowBuf larger = allocator.buffer(Math.max(size + count, bytes.capacity() * 3 / 2));
            larger.setBytes(0, bytes, 0, size);
            bytes.close();
            bytes = larger;
        }
        size += count;
        return size - count;
    }

    void append(ArrowBuf source, long start, long count) {
        long at = extend(count);
        bytes.setBytes(at, source, start, count);
    }

    /** Appends the source's values of this width at the indexes. */
    void append(ArrowBuf source, int width, int[] indexes) {
        long at = extend((long) width * indexes.length);
        for (int index : indexes) {
            switch (width) {
                case Long.BYTES -> bytes.setLong(at, source.getLong((long) width * index));
                case Integer.BYTES -> bytes.setInt(at, source.getInt((long) width * index));
                default -> bytes.setBytes(at, source, (long) width * index, width);
            }
            at += width;
        }
    }

    void appendInteger(long value, int width) {
        long at = extend(width);
        switch (width) {
            case Long.BYTES -> bytes.setLong(at, value);
            case Integer.BYTES -> bytes.setInt(at, (int) value);
            case Short.BYTES -> bytes.setShort(at, (int) value);
            default -> bytes.setByte(at, (int) value);
        }
    }

    /** Appends the source's bits at the indexes to the {@code present} bits, and returns how many of them are 0. */
    int appendBits(ArrowBuf source, int[] indexes, long present) {
        long added = (present + indexes.length + 7) / 8 - size;
        long start = extend(added);
        bytes.setZero(start, added);
        int zeros = 0;
        long at = present;
        for (int index : indexes) {
            if (isSet(source, index)) {
                bytes.setByte(at >> 3, bytes.getByte(at >> 3) | 1 << (at & 7));
            } else {
                zeros++;
            }
            at++;
        }
        return zeros;
    }

    static boolean isSet(ArrowBuf bits, int index) {
        return (bits.getByte(index >> 3) >> (index & 7) & 1) != 0;
    }

    @Override
    public void close() {
        bytes.close();
        bytes = allocator.getEmpty();
    }
}
