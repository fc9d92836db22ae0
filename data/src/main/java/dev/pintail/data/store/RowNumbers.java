package dev.pintail.data.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of row numbers. All but its last block are in a temporary file. One thread adds, and then any may read. */
final class RowNumbers implements AutoCloseable {
    static final int BLOCK = 16_384;

    private final Budget budget;
    private final ByteBuffer tail = ByteBuffer.allocate(BLOCK * Long.BYTES).order(ByteOrder.nativeOrder());
    private @Nullable TemporaryFile file;
    private long written;
    private volatile boolean closed;

    RowNumbers(Budget budget) {
        this.budget = budget;
    }

    void add(long number) throws IOException {
        if (!tail.hasRemaining()) {
            file().write(tail.flip(), written * Long.BYTES);
            tail.clear();
            written += BLOCK;
        }
        tail.putLong(number);
    }

    long size() {
        return written + tail.position() / Long.BYTES;
    }

    /** The numbers from {@code from} on. */
    long[] get(long from, int count) throws IOException {
        Objects.checkFromIndexSize(from, count, size());
        int filed = (int) Math.max(0, Math.min(count, written - from));
        long[] numbers = filed == 0 ? new long[0] : file().readLongs(from, filed);
        numbers = filed == count ? numbers : Arrays.copyOf(numbers, count);
        for (int i = filed; i < count; i++) {
            numbers[i] = tail.getLong((int) (from + i - written) * Long.BYTES);
        }
        return numbers;
    }

    boolean isClosed() {
        return closed;
    }

    private synchronized TemporaryFile file() throws IOException {
        if (closed) {
            throw ResultStore.closedFailure();
        }
        if (file == null) {
            file = budget.newFile();
        }
        return file;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (file != null) {
            file.close();
        }
    }
}
