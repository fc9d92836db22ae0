package dev.pintail.embedded.files;

import static org.apache.arrow.memory.util.MemoryUtil.getByte;
import static org.apache.arrow.memory.util.MemoryUtil.getInt;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.putByte;
import static org.apache.arrow.memory.util.MemoryUtil.putInt;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import java.util.Objects;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.util.MemoryUtil;

/** Native memory into which pieces of Arrow buffers are joined. It grows to hold what is put at any position. */
final class GrowingBuffer implements AutoCloseable {
    /** DuckDB reads bitmaps in whole words. */
    private static final int SLACK = 64;

    private long capacity = SLACK;
    private long address = MemoryUtil.allocateMemory(capacity + SLACK);

    GrowingBuffer() {
        putLong(address, 0);
    }

    /** Valid until the next put. */
    long address() {
        return address;
    }

    void putBytes(long at, ArrowBuf source, long from, long count) {
        Objects.checkFromIndexSize(from, count, source.capacity());
        reserve(at + count);
        MemoryUtil.copyMemory(source.memoryAddress() + from, address + at, count);
    }

    /** Positions and count are in bits. The rest of the last byte is left undefined. */
    void putBits(long at, ArrowBuf source, long from, long count) {
        if (at % 8 == 0 && from % 8 == 0) {
            putBytes(at / 8, source, from / 8, (count + 7) / 8);
            return;
        }
        Objects.checkFromIndexSize(0, (from + count + 7) / 8, source.capacity());
        reserve((at + count + 7) / 8);
        long bits = source.memoryAddress();
        for (long i = 0; i < count; i++) {
            long target = address + ((at + i) >> 3);
            int shift = (int) (at + i) & 7;
            int bit = (getByte(bits + ((from + i) >> 3)) >> ((from + i) & 7)) & 1;
            putByte(target, (byte) ((getByte(target) & ~(1 << shift)) | (bit << shift)));
        }
    }

    /** Sets bits. The rest of the last byte is left undefined. */
    void putOnes(long at, long count) {
        reserve((at + count) / 8 + 1);
        long first = address + at / 8;
        putByte(first, (byte) (getByte(first) | (0xFF << (at % 8))));
        MemoryUtil.setMemory(first + 1, (at + count) / 8 - at / 8, (byte) 0xFF);
    }

    /** Puts offsets of {@code width} bytes, each plus {@code shift}. Positions and count are in offsets. */
    void putOffsets(long at, ArrowBuf source, long from, int count, int width, long shift) {
        Objects.checkFromIndexSize(from * width, (long) count * width, source.capacity());
        reserve((at + count) * width);
        long in = source.memoryAddress() + from * width;
        long out = address + at * width;
        for (int i = 0; i < count; i++) {
            if (width == Integer.BYTES) {
                putInt(out + 4L * i, Math.toIntExact(getInt(in + 4L * i) + shift));
            } else {
                putLong(out + 8L * i, getLong(in + 8L * i) + shift);
            }
        }
    }

    private void reserve(long size) {
        if (size > capacity) {
            long larger = Math.max(size, capacity * 2);
            long moved = MemoryUtil.allocateMemory(larger + SLACK);
            MemoryUtil.copyMemory(address, moved, capacity);
            MemoryUtil.freeMemory(address);
            address = moved;
            capacity = larger;
        }
    }

    @Override
    public void close() {
        MemoryUtil.freeMemory(address);
    }
}
