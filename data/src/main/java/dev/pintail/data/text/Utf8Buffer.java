package dev.pintail.data.text;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.arrow.memory.ArrowBuf;

/** A growable run of UTF-8 bytes for one thread. Positions and lengths count bytes. */
public final class Utf8Buffer {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;
    /** The storage always has room for a word beyond the content. */
    private static final int SLACK = Long.BYTES;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long ONES = 0x0101_0101_0101_0101L;
    private static final long HIGH_BITS = ONES << 7;

    private byte[] bytes;
    private int length;
    private byte[] spare = new byte[0];
    private boolean fixed;

    /** A fixed buffer has no room for more. */
    static final class Full extends RuntimeException {
        Full() {
            super(null, null, false, false);
        }
    }

    public Utf8Buffer() {
        this(64);
    }

    public Utf8Buffer(int capacity) {
        bytes = new byte[capacity + SLACK];
    }

    /** One that throws {@link Full} instead of growing. */
    static Utf8Buffer fixed(int capacity) {
        Utf8Buffer buffer = new Utf8Buffer(capacity);
        buffer.fixed = true;
        return buffer;
    }

    public int length() {
        return length;
    }

    /** The storage, valid up to {@link #length} and until the next append. */
    public byte[] array() {
        return bytes;
    }

    /** Drops everything from {@code position} on. */
    public void truncate(int position) {
        length = position;
    }

    /** Removes the bytes from {@code start} on and returns them at the front of an array that the next cut reuses. */
    public byte[] cut(int start) {
        int count = length - start;
        if (spare.length < count) {
            spare = new byte[count + Math.min(count, 4096)];
        }
        System.arraycopy(bytes, start, spare, 0, count);
        length = start;
        return spare;
    }

    /** Appends an ASCII character or one byte of a longer sequence. */
    public void append(int unit) {
        int at = extend(1);
        bytes[at] = (byte) unit;
    }

    public void append(byte[] source) {
        append(source, 0, source.length);
    }

    public void append(byte[] source, int from, int to) {
        int at = extend(to - from);
        System.arraycopy(source, from, bytes, at, to - from);
    }

    public void append(String text) {
        int start = extend(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                length = start;
                append(text.getBytes(StandardCharsets.UTF_8));
                return;
            }
            bytes[start + i] = (byte) c;
        }
    }

    void append(ArrowBuf source, long offset, long count) {
        int at = extend(count);
        source.getBytes(offset, bytes, at, (int) count);
    }

    /** Appends up to eight bytes of a word, lowest first. */
    void appendWord(long word, int count) {
        int at = extend(count);
        WORDS.set(bytes, at, word);
    }

    /** The eight bytes at a position in the content, lowest first. Those beyond its end read as {@code A}. */
    long wordAt(int position) {
        long word = (long) WORDS.get(bytes, position);
        int left = length - position;
        long beyond = left >= Long.BYTES ? 0 : -1L << (8 * left);
        return (word & ~beyond) | ((ONES * 'A') & beyond);
    }

    /** Whether any byte from {@code start} on is a C0 control character or one of three other ASCII characters, not {@code A}. */
    public boolean hasControlOr(int start, char first, char second, char third) {
        long found = 0;
        for (int at = start; at < length && found == 0; at += Long.BYTES) {
            long word = wordAt(at);
            found = below(word, ' ')
                    | below(word ^ (ONES * first), 1)
                    | below(word ^ (ONES * second), 1)
                    | below(word ^ (ONES * third), 1);
        }
        return found != 0;
    }

    /** Whether every byte from {@code start} on is ASCII. */
    public boolean isAscii(int start) {
        long seen = 0;
        for (int at = start; at < length; at += Long.BYTES) {
            seen |= wordAt(at);
        }
        return (seen & HIGH_BITS) == 0;
    }

    /** Not zero if some byte of the word is less than {@code limit}, which is at most 128. */
    private static long below(long word, int limit) {
        return (word - ONES * limit) & ~word & HIGH_BITS;
    }

    /** Appends nothing if {@code count} is not positive. */
    public void repeat(char ascii, int count) {
        if (count > 0) {
            int at = extend(count);
            Arrays.fill(bytes, at, length, (byte) ascii);
        }
    }

    /** Appends {@code prefix} and the low {@code digits} hexadecimal digits of {@code value}, in upper case. */
    void appendHex(String prefix, int value, int digits) {
        append(prefix);
        for (int shift = 4 * digits - 4; shift >= 0; shift -= 4) {
            append("0123456789ABCDEF".charAt(value >> shift & 15));
        }
    }

    /** Puts an ASCII character before and after the bytes from {@code start} on. */
    public void enclose(int start, char ascii) {
        int end = extend(2);
        System.arraycopy(bytes, start, bytes, start + 1, end - start);
        bytes[start] = (byte) ascii;
        bytes[end + 1] = (byte) ascii;
    }

    /** Opens a gap of {@code count} copies of a character at {@code position}. */
    void insert(int position, char ascii, int count) {
        int end = extend(count);
        System.arraycopy(bytes, position, bytes, position + count, end - position);
        Arrays.fill(bytes, position, position + count, (byte) ascii);
    }

    /** Adds {@code count} bytes to be filled and returns where they start. It may replace the storage. */
    private int extend(long count) {
        int start = length;
        if (count > bytes.length - SLACK - start) {
            grow(start + count);
        }
        length = start + (int) count;
        return start;
    }

    private void grow(long needed) {
        if (fixed) {
            throw new Full();
        }
        if (needed > MAX_LENGTH) {
            throw new UnprintableValueException("its text is longer than the limit of 2 GB");
        }
        bytes = Arrays.copyOf(
                bytes, (int) Math.min(MAX_LENGTH + SLACK, Math.max(needed + 4096, bytes.length * 3L / 2)));
    }

    /** Whether the bytes from {@code start} on are exactly {@code other}. */
    public boolean tailEquals(int start, byte[] other) {
        return length - start == other.length && Arrays.equals(bytes, start, length, other, 0, other.length);
    }

    /** Writes the content and leaves the buffer empty. */
    public void drainTo(OutputStream stream) throws IOException {
        // A file stream copies each write whole into native memory.
        int piece = 1 << 20;
        for (int at = 0; at < length; at += Math.min(piece, length - at)) {
            stream.write(bytes, at, Math.min(piece, length - at));
        }
        length = 0;
    }

    public String toString(int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        return toString(0, length);
    }
}
