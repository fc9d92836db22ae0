package dev.pintail.sqlite.result;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/**
 * Chunks that wait for their column types: the first in memory, the rest in a file that only its owner can read. On Unix
 * the file has no name while it is open, so not even a killed process leaves it behind. All are added before one is taken.
 */
final class Spool implements AutoCloseable {
    private static final long MEMORY_BYTES = 16 << 20;
    private static final int MAX_TRANSFER = 1 << 30;

    private final BufferAllocator allocator;
    private final Deque<ArrowBuf> inMemory = new ArrayDeque<>();
    private long addedBytes;
    private @Nullable FileChannel file;
    private long written;
    private long read;

    Spool(BufferAllocator allocator) {
        this.allocator = allocator;
    }

    /** Where SQLite's own temporary files go, if the environment says, or else Java's. */
    private static Path folder() {
        for (String variable : List.of("SQLITE_TMPDIR", "TMPDIR")) {
            String path = System.getenv(variable);
            if (path != null && !path.isEmpty() && Files.isDirectory(Path.of(path))) {
                return Path.of(path);
            }
        }
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** Takes over the chunk. */
    void add(ArrowBuf chunk) throws AdbcException {
        addedBytes += chunk.capacity();
        if (addedBytes <= MEMORY_BYTES) {
            inMemory.add(chunk);
            return;
        }
        try (chunk) {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile(folder(), "pintail-sqlite-", ".rows"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long size = Chunks.size(chunk);
            for (long done = 0; done < size; ) {
                done += file.write(rest(chunk, done, size), written + done);
            }
            written += size;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The oldest chunk, which the caller closes, or null if none is left. */
    @Nullable
    ArrowBuf take() throws AdbcException {
        if (!inMemory.isEmpty() || file == null || read == written) {
            return inMemory.poll();
        }
        try (ArrowBuf header = allocator.buffer(Chunks.HEADER)) {
            readInto(header, Chunks.HEADER, file);
            long size = Chunks.size(header);
            try (ArrowBuf chunk = allocator.buffer(size)) {
                readInto(chunk, size, file);
                read += size;
                chunk.getReferenceManager().retain();
                return chunk;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private void readInto(ArrowBuf buffer, long size, FileChannel from) throws IOException {
        for (long done = 0; done < size; ) {
            int count = from.read(rest(buffer, done, size), read + done);
            if (count < 0) {
                throw new EOFException("the file has been cut short");
            }
            done += count;
        }
    }

    private static ByteBuffer rest(ArrowBuf buffer, long done, long size) {
        return buffer.nioBuffer(done, (int) Math.min(size - done, MAX_TRANSFER));
    }

    private static AdbcException failure(IOException cause) {
        String reason = cause instanceof FileSystemException ? "no file can be made there" : cause.getMessage();
        return AdbcException.io("cannot keep the result's rows in " + folder() + ": " + reason
                        + "; set SQLITE_TMPDIR to another folder, or limit the query")
                .withCause(cause);
    }

    @Override
    public void close() throws IOException {
        inMemory.forEach(ArrowBuf::close);
        inMemory.clear();
        if (file != null) {
            file.close();
        }
    }
}
