package dev.pintail.data.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.arrow.memory.ArrowBuf;

/** A growable run of bytes for one thread. Numbers are little-endian. */
final class Bytes {
    /** Leaves room for a page that grows when it is compressed. */
    private static final int MAX_LENGTH = 1_500_000_000;

    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] array = new byte[64];
    private int length;

    int length() {
        return length;
    }

    /** The storage, valid until the next addition. */
    byte[] array() {
        return array;
    }

    void truncate(int position) {
        length = position;
    }

    /** Adds {@code count} bytes to be filled and returns where they start. A word can be read at any of them, and at the end. */
    int extend(long count) {
        int start = length;
        if (count > array.length - Long.BYTES - start) {
            if (start + count > MAX_LENGTH) {
                throw new UnwritableValueException("a batch of it is larger than the limit of 1.5 GB");
            }
            reserve(Math.max(start + count + count / 16, array.length * 3L / 2));
        }
        length = start + (int) count;
        return start;
    }

    /** Makes room for that many bytes in all. */
    void reserve(long size) {
        if (size > array.length - Long.BYTES) {
            array = Arrays.copyOf(array, (int) Math.min(MAX_LENGTH, size) + Long.BYTES);
        }
    }

    void addByte(int value) {
        int at = extend(1);
        array[at] = (byte) value;
    }

    void addInt(int value) {
        setInt(extend(Integer.BYTES), value);
    }

    void addLong(long value) {
        int at = extend(Long.BYTES);
        LONGS.set(array, at, value);
    }

    /** Seven bits to a byte, lowest first. */
    void addVarint(long unsigned) {
        long rest = unsigned;
        while ((rest & ~0x7FL) != 0) {
            addByte((int) (rest | 0x80));
            rest >>>= 7;
        }
        addByte((int) rest);
    }

    void add(byte[] source, int from, int count) {
        int at = extend(count);
        System.arraycopy(source, from, array, at, count);
    }

    void add(Bytes source) {
        add(source.array, 0, source.length);
    }

    void add(ArrowBuf source, long from, long count) {
        int at = extend(count);
        source.getBytes(from, array, at, (int) count);
    }

    void setInt(int position, int value) {
        INTS.set(array, position, value);
    }

    int intAt(int position) {
        return (int) INTS.get(array, position);
    }

    long longAt(int position) {
        return (long) LONGS.get(array, position);
    }

    /** A stream that adds to these bytes. */
    OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                addByte(value);
            }

            @Override
            public void write(byte[] source, int from, int count) {
                add(source, from, count);
            }
        };
    }

    void writeTo(OutputStream stream) throws IOException {
        // A file stream copies each write whole into native memory.
        int piece = 1 << 20;
        for (int at = 0; at < length; at += piece) {
            stream.write(array, at, Math.min(piece, length - at));
        }
    }
}
