package dev.pintail.postgres.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A growing array of bytes. Numbers are big-endian, as on the wire, unless the method says little-endian. */
public final class Bytes {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

    private byte[] array = new byte[64];
    private int length;

    public static short shortAt(byte[] in, int at) {
        return (short) SHORT.get(in, at);
    }

    public static int intAt(byte[] in, int at) {
        return (int) INT.get(in, at);
    }

    public static long longAt(byte[] in, int at) {
        return (long) LONG.get(in, at);
    }

    /** Valid until more is added. */
    public byte[] array() {
        return array;
    }

    public int length() {
        return length;
    }

    public void truncate(int newLength) {
        length = newLength;
    }

    /** Adds {@code count} bytes of any content and returns where they start. */
    public int extend(int count) {
        int at = length;
        if (count > array.length - at) {
            grow(count);
        }
        length = at + count;
        return at;
    }

    private void grow(int count) {
        int needed = Math.addExact(length, count);
        array = Arrays.copyOf(array, Math.max(needed, (int) Math.min(MAX_LENGTH, 2L * array.length)));
    }

    public void addByte(int value) {
        int at = extend(1);
        array[at] = (byte) value;
    }

    public void addShort(int value) {
        int at = extend(Short.BYTES);
        SHORT.set(array, at, (short) value);
    }

    public void addInt(int value) {
        int at = extend(Integer.BYTES);
        INT.set(array, at, value);
    }

    public void addLong(long value) {
        int at = extend(Long.BYTES);
        LONG.set(array, at, value);
    }

    public void addLittleEndianInt(int value) {
        addInt(Integer.reverseBytes(value));
    }

    public void addLittleEndianLong(long value) {
        addLong(Long.reverseBytes(value));
    }

    public void add(byte[] source, int from, int count) {
        int at = extend(count);
        System.arraycopy(source, from, array, at, count);
    }

    public void add(byte[] source) {
        add(source, 0, source.length);
    }

    public void addText(String text) {
        add(text.getBytes(UTF_8));
    }

    public void setShort(int at, int value) {
        SHORT.set(array, at, (short) value);
    }

    public void setInt(int at, int value) {
        INT.set(array, at, value);
    }

    /** Fills the four bytes at {@code at} with the number of bytes that follow them. */
    public void setLengthAt(int at) {
        setInt(at, length - at - Integer.BYTES);
    }
}
