package dev.pintail.postgres.read;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.driverkit.Resource;
import dev.pintail.postgres.wire.Bytes;
import dev.pintail.postgres.wire.Inbox;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * The first rows of a result, read before its schema is fixed so that the forms can suit them, and then given again.
 * What exceeds the budget for memory waits in a private temporary file.
 */
final class LookAhead implements AutoCloseable {
    private static final int CHUNK_BYTES = 240 << 10;
    private static final long MEMORY_BYTES = 32 << 20;
    private static final long PATIENCE_NANOS = 3_000_000_000L;

    private final Deque<byte[]> held = new ArrayDeque<>();
    private long heldBytes;
    private @Nullable FileChannel file;
    private long readPosition;
    private byte[] chunk = {};
    private int start;
    private int end;

    /**
     * Reads while a form is open: up to the budget for memory or, with arrays, past it, but for no longer than a few
     * seconds after the first row.
     *
     * @param whole whether to read to the end instead
     */
    void survey(Rows rows, List<Form> forms, boolean whole, Resource owner) throws AdbcException, IOException {
        boolean[] open = new boolean[forms.size()];
        int count = 0;
        for (int i = 0; i < open.length; i++) {
            open[i] = forms.get(i).isOpen();
            count = open[i] ? i + 1 : count;
        }
        boolean spills = whole || forms.stream().anyMatch(Form::hasArrays);
        Bytes gathered = new Bytes();
        Rows.Step step = rows.advance(Inbox.NEVER);
        long deadline = whole ? Inbox.NEVER : System.nanoTime() + PATIENCE_NANOS;
        for (; step == Rows.Step.ROW; step = rows.advance(deadline)) {
            byte[] in = rows.buffer();
            for (int i = 0, at = rows.start() + 2; i < count; i++) {
                int length = forms.get(i).lengthAt(in, at, rows.end());
                if (open[i]) {
                    forms.get(i).survey(in, at + 4, length);
                }
                at += 4 + Math.max(0, length);
            }
            gathered.addInt(rows.end() - rows.start());
            gathered.add(in, rows.start(), rows.end() - rows.start());
            if (gathered.length() >= CHUNK_BYTES) {
                keep(gathered);
                owner.checkCancelled();
                if ((heldBytes >= MEMORY_BYTES && !spills) || forms.stream().noneMatch(Form::isOpen)) {
                    break;
                }
            }
            if (count == 0) {
                break;
            }
        }
        keep(gathered);
    }

    private void keep(Bytes gathered) throws IOException {
        if (gathered.length() == 0) {
            return;
        } else if (heldBytes < MEMORY_BYTES) {
            held.add(Arrays.copyOf(gathered.array(), gathered.length()));
            heldBytes += gathered.length();
        } else {
            if (file == null) {
                file = ScratchSpace.openFile("rows");
            }
            ByteBuffer[] parts = {
                ByteBuffer.allocate(4).putInt(0, gathered.length()),
                ByteBuffer.wrap(gathered.array(), 0, gathered.length())
            };
            while (parts[1].hasRemaining()) {
                file.write(parts);
            }
        }
        gathered.truncate(0);
    }

    /** Moves to the next row that was read ahead, if there is one. */
    boolean advance() throws IOException {
        if (end == chunk.length) {
            if (!held.isEmpty()) {
                chunk = held.remove();
            } else if (file != null && readPosition < file.size()) {
                chunk = read(file, Bytes.intAt(read(file, 4), 0));
            } else {
                return false;
            }
            end = 0;
        }
        start = end + 4;
        end = start + Bytes.intAt(chunk, end);
        return true;
    }

    private byte[] read(FileChannel channel, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, readPosition + bytes.position()) < 0) {
                throw new EOFException("the temporary file of rows was cut short");
            }
        }
        readPosition += length;
        return bytes.array();
    }

    byte[] buffer() {
        return chunk;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    @Override
    public void close() throws IOException {
        held.clear();
        if (file != null) {
            file.close();
        }
    }
}
