package dev.pintail.postgres.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The server's messages, each read in place from one buffer and valid until the next. */
public final class Inbox {
    /** A deadline that never comes. Any other is a value of {@link System#nanoTime}. */
    public static final long NEVER = Long.MAX_VALUE;

    /** In place of a message's type when the deadline has passed. */
    public static final int NOTHING = 0;

    private static final int HEADER = 5;
    private static final int CAPACITY = 256 << 10;

    private final Socket socket;
    private final InputStream in;
    private byte[] buffer = new byte[CAPACITY];
    private int start;
    private int end;
    private int filled;
    private int timeoutMillis = -1;

    Inbox(Socket socket) throws IOException {
        this.socket = socket;
        this.in = socket.getInputStream();
    }

    public byte[] buffer() {
        return buffer;
    }

    /** Where the unread part of the message's body starts. */
    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    /** Moves to the next message and returns its type. The deadline counts only if the message has yet to arrive. */
    int next(long deadline) throws IOException {
        if (filled - end < HEADER && !fill(HEADER, deadline)) {
            return NOTHING;
        }
        int size = Bytes.intAt(buffer, end + 1) + 1;
        if (size < HEADER) {
            throw new IOException("the server sent a malformed message");
        }
        if (filled - end < size && !fill(size, deadline)) {
            return NOTHING;
        }
        int type = buffer[end];
        start = end + HEADER;
        end += size;
        return type;
    }

    private boolean fill(int size, long deadline) throws IOException {
        int kept = filled - end;
        int capacity = Math.max(CAPACITY, Math.max(size, kept));
        byte[] target = capacity > buffer.length || capacity < buffer.length / 8 ? new byte[capacity] : buffer;
        System.arraycopy(buffer, end, target, 0, kept);
        buffer = target;
        start = 0;
        end = 0;
        filled = kept;
        while (filled < size) {
            long nanos = deadline - System.nanoTime();
            if (deadline != NEVER && nanos <= 0) {
                return false;
            }
            int millis = deadline == NEVER ? 0 : (int) (nanos / 1_000_000) + 1;
            if (millis != timeoutMillis) {
                socket.setSoTimeout(millis);
                timeoutMillis = millis;
            }
            try {
                int count = in.read(buffer, filled, buffer.length - filled);
                if (count < 0) {
                    throw new EOFException("the server closed it");
                }
                filled += count;
            } catch (SocketTimeoutException e) {
                return false;
            }
        }
        return true;
    }

    public void skip(int count) {
        start += count;
    }

    public int readByte() {
        return buffer[start++];
    }

    /** Unsigned. */
    public int readShort() {
        start += Short.BYTES;
        return Bytes.shortAt(buffer, start - Short.BYTES) & 0xFFFF;
    }

    public int readInt() {
        start += Integer.BYTES;
        return Bytes.intAt(buffer, start - Integer.BYTES);
    }

    /** Text that ends in a zero byte. */
    public String readString() {
        int from = start;
        while (buffer[start] != 0) {
            start++;
        }
        return new String(buffer, from, start++ - from, UTF_8);
    }

    /** A DataRow whose columns are all text. */
    TextRow readRow() {
        List<@Nullable String> values = new ArrayList<>();
        for (int count = readShort(); count > 0; count--) {
            int length = readInt();
            values.add(length < 0 ? null : new String(buffer, start, length, UTF_8));
            start += Math.max(0, length);
        }
        return new TextRow(values);
    }
}
