package dev.pintail.data.store;

import java.util.Objects;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.util.MemoryUtil;

/**
 * Bytes or bits that are only appended to. The loops over indexes check bounds themselves and use addresses, because a
 * buffer's own accessors keep the processor from fetching several scattered values at once.
 */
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
        long to = bytes.memoryAddress() + at;
        long first = source.memoryAddress();
        long count = width == 0 ? Long.MAX_VALUE : source.capacity() / width;
        for (int index : indexes) {
            long from = first + width * Objects.checkIndex(index, count);
            switch (width) {
                case Byte.BYTES -> MemoryUtil.putByte(to, MemoryUtil.getByte(from));
                case Integer.BYTES -> MemoryUtil.putInt(to, MemoryUtil.getInt(from));
                case Long.BYTES -> MemoryUtil.putLong(to, MemoryUtil.getLong(from));
                case 2 * Long.BYTES -> {
                    MemoryUtil.putLong(to, MemoryUtil.getLong(from));
                    MemoryUtil.putLong(to + Long.BYTES, MemoryUtil.getLong(from + Long.BYTES));
                }
                default -> MemoryUtil.copyMemory(from, to, width);
            }
            to += width;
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
        long from = source.memoryAddress();
        long to = bytes.memoryAddress();
        long count = source.capacity() * Byte.SIZE;
        for (int index : indexes) {
            int bit = MemoryUtil.getByte(from + (Objects.checkIndex(index, count) >> 3)) >> (index & 7) & 1;
            MemoryUtil.putByte(to + (at >> 3), (byte) (MemoryUtil.getByte(to + (at >> 3)) | bit << (at & 7)));
            zeros += 1 - bit;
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
