package dev.pintail.data.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.output.Compression;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Schema;

/** A Parquet file that is written front to back. Other threads encode a row group while the caller fills the next. */
public final class ParquetFile implements AutoCloseable {
    private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);
    private static final int GROUP_ROWS = 122_880;
    private static final long GROUP_BYTES = 32 << 20;
    private static final int SLICE_ROWS = 2048;
    private static final int SAMPLE_ROWS = 8192;

    /** One reader cannot feed more. */
    private static final int MOST_THREADS = 4;

    private final OutputStream stream;
    private final List<Thrift> written = new ArrayList<>();
    private final ExecutorService threads = Executors.newFixedThreadPool(
            Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), work -> {
                Thread thread = new Thread(work, "pintail-parquet");
                thread.setDaemon(true);
                return thread;
            });

    @SuppressWarnings("ThreadLocalUsage") // Its threads end with this file.
    private final ThreadLocal<PageEncoder> encoders;

    private RowGroup filling;
    private RowGroup encoding;
    private List<Future<PageEncoder.Encoded>> pending = List.of();
    private long position;
    private long rows;

    /**
     * Writes nothing before a row group is complete, and never closes the stream.
     *
     * @param schema has unique names, and no dictionaries, views, unions, intervals, empty structs, run-end encoding or
     *     lists of a fixed size
     */
    public ParquetFile(Schema schema, Compression compression, OutputStream stream) throws IOException {
        SnappyBlocks.useCachedLibrary();
        this.stream = stream;
        encoders = ThreadLocal.withInitial(() -> new PageEncoder(compression));
        filling = new RowGroup(schema);
        encoding = new RowGroup(schema);
    }

    /** Copies what it needs of the batch. */
    public void append(ArrowRecordBatch batch) throws IOException {
        for (int from = 0; from < batch.getLength(); ) {
            int count = Math.min(Math.min(SLICE_ROWS, batch.getLength() - from), GROUP_ROWS - filling.rows());
            filling.add(batch, from, from + count);
            from += count;
            if (filling.rows() >= SAMPLE_ROWS && filling.rows() - count < SAMPLE_ROWS && written.isEmpty()) {
                reserve();
            }
            if (filling.rows() == GROUP_ROWS || filling.bytes() >= GROUP_BYTES) {
                endGroup();
            }
        }
    }

    /** Sizes the group from its first rows. Growing step by step would take a dozen pauses of the collector. */
    private void reserve() {
        double times = Math.min((double) GROUP_ROWS / filling.rows(), (double) GROUP_BYTES / filling.bytes());
        for (Chunk chunk : filling.chunks()) {
            chunk.reserve(times * 1.05);
        }
    }

    /** Writes the remaining rows and the footer, without which no reader accepts the file. */
    public void finish() throws IOException {
        endGroup();
        writePending();
        Bytes footer = new Bytes();
        new Thrift()
                .i32(1, 1)
                .structs(2, filling.schema())
                .i64(3, rows)
                .structs(4, written)
                .text(6, "pintail version 1.0.0")
                .structs(7, Collections.nCopies(filling.chunks().size(), new Thrift().empty(1)))
                .addTo(footer);
        footer.addInt(footer.length());
        footer.add(MAGIC, 0, MAGIC.length);
        footer.writeTo(stream);
        stream.flush();
    }

    private void endGroup() throws IOException {
        RowGroup full = filling;
        List<Future<PageEncoder.Encoded>> started = new ArrayList<>();
        for (Chunk chunk : full.rows() == 0 ? List.<Chunk>of() : full.chunks()) {
            started.add(threads.submit(() -> encode(chunk)));
        }
        writePending();
        pending = started;
        filling = encoding;
        encoding = full;
    }

    private PageEncoder.Encoded encode(Chunk chunk) throws IOException {
        try {
            return encoders.get().encode(chunk);
        } catch (UnwritableValueException e) {
            throw RowGroup.inColumn(chunk.path.get(0), e);
        }
    }

    private void writePending() throws IOException {
        if (position == 0) {
            stream.write(MAGIC);
            position = MAGIC.length;
        }
        if (pending.isEmpty()) {
            return;
        }
        long start = position;
        long uncompressed = 0;
        List<Thrift> columns = new ArrayList<>();
        for (Future<PageEncoder.Encoded> future : pending) {
            PageEncoder.Encoded encoded = await(future);
            columns.add(encoded.describe(position));
            encoded.chunk().pages.writeTo(stream);
            position += encoded.chunk().pages.length();
            uncompressed += encoded.uncompressedBytes();
        }
        written.add(new Thrift()
                .structs(1, columns)
                .i64(2, uncompressed)
                .i64(3, encoding.rows())
                .i64(5, start)
                .i64(6, position - start));
        rows += encoding.rows();
        encoding.clear();
    }

    private static PageEncoder.Encoded await(Future<PageEncoder.Encoded> future) throws IOException {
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

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
