package dev.pintail.data.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.output.Compression;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Encodes and writes one row group at a time on other threads. They leave a core to the caller, which fetches the next
 * group meanwhile and takes on what is left of the encoding when it is ahead. For one calling thread.
 */
final class GroupWriter implements AutoCloseable {
    /** One reader cannot feed more. */
    private static final int MOST_THREADS = 4;

    private final Compression compression;
    private final OutputStream stream;
    private final Queue<PageEncoder> idleEncoders = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(
            Math.max(1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1)), work -> {
                Thread thread = new Thread(work, "pintail-parquet");
                thread.setDaemon(true);
                return thread;
            });

    private final List<Thrift> written = new ArrayList<>();
    private List<FutureTask<PageEncoder.Encoded>> encodings = List.of();
    private @Nullable Future<Thrift> writing;

    /** Only the thread that is writing uses it. */
    private long position;

    GroupWriter(Compression compression, OutputStream stream) {
        this.compression = compression;
        this.stream = stream;
    }

    /** Takes the group until the next call returns, and leaves it empty. */
    void start(RowGroup group) throws IOException {
        awaitGroup();
        if (group.rows() == 0) {
            return;
        }
        List<FutureTask<PageEncoder.Encoded>> started = new ArrayList<>();
        for (Chunk chunk : group.chunks()) {
            started.add(new FutureTask<>(() -> encode(chunk)));
        }
        started.forEach(threads::execute);
        encodings = started;
        writing = threads.submit(() -> write(group, started));
    }

    /** Returns the RowGroup struct of each group, once all are in the stream. */
    List<Thrift> finish() throws IOException {
        awaitGroup();
        writeMagic();
        return written;
    }

    private void awaitGroup() throws IOException {
        if (writing != null) {
            // A task that another thread has begun returns at once.
            for (int i = encodings.size() - 1; i >= 0; i--) {
                encodings.get(i).run();
            }
            written.add(await(writing));
            writing = null;
        }
    }

    private PageEncoder.Encoded encode(Chunk chunk) throws IOException {
        PageEncoder encoder = Objects.requireNonNullElseGet(idleEncoders.poll(), () -> new PageEncoder(compression));
        try {
            return encoder.encode(chunk);
        } catch (UnwritableValueException e) {
            throw RowGroup.inColumn(chunk.path.get(0), e);
        } finally {
            idleEncoders.add(encoder);
        }
    }

    private void writeMagic() throws IOException {
        if (position == 0) {
            stream.write(ParquetFile.MAGIC.getBytes(UTF_8));
            position = ParquetFile.MAGIC.length();
        }
    }

    private Thrift write(RowGroup group, List<FutureTask<PageEncoder.Encoded>> chunks) throws IOException {
        writeMagic();
        long start = position;
        long uncompressed = 0;
        List<Thrift> columns = new ArrayList<>();
        for (Future<PageEncoder.Encoded> future : chunks) {
            PageEncoder.Encoded encoded = await(future);
            columns.add(encoded.describe(position));
            encoded.chunk().pages.writeTo(stream);
            position += encoded.chunk().pages.length();
            uncompressed += encoded.uncompressedBytes();
        }
        int rows = group.rows();
        group.clear();
        return new Thrift()
                .structs(1, columns)
                .i64(2, uncompressed)
                .i64(3, rows)
                .i64(5, start)
                .i64(6, position - start);
    }

    private static <T> T await(Future<T> future) throws IOException {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while writing rows");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getMessage(), e);
        }
    }

    /** Returns once no thread uses the stream, even if interrupted. */
    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = false;
        while (!threads.isTerminated()) {
            try {
                threads.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
