package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.ipc.ReadChannel;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.MessageSerializer;

/**
 * Batches as Arrow IPC messages in a file that only its owner can read. On Unix it has no name while it is open, so not
 * even a killed process leaves it behind. Not thread-safe.
 */
final class SpillFile implements AutoCloseable {
    private final FileChannel channel;

    private SpillFile(FileChannel channel) {
        this.channel = channel;
    }

    static SpillFile create() throws IOException {
        try {
            return new SpillFile(FileChannel.open(
                    Files.createTempFile("pintail-result-", ".arrows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE));
        } catch (IOException e) {
            throw cannotKeep(e);
        }
    }

    /** Writes the batch with its dictionaries and returns where it starts. */
    long append(Batch batch) throws IOException {
        try {
            long offset = channel.size();
            WriteChannel out = new WriteChannel(channel.position(offset));
            for (VectorSchemaRoot part : batch.parts()) {
                try (ArrowRecordBatch buffers = new VectorUnloader(part).getRecordBatch()) {
                    MessageSerializer.serialize(out, buffers);
                }
            }
            return offset;
        } catch (IOException e) {
            throw cannotKeep(e);
        }
    }

    /** Reads a batch with the fields of {@code shape}. The caller closes it. */
    Batch read(long offset, Batch shape, BufferAllocator allocator) throws IOException {
        Batch batch = Batch.emptyLike(shape.root().getSchema(), shape, allocator);
        try {
            ReadChannel in = new ReadChannel(channel.position(offset));
            for (VectorSchemaRoot part : batch.parts()) {
                try (ArrowRecordBatch buffers = MessageSerializer.deserializeRecordBatch(in, allocator)) {
                    new VectorLoader(part).load(buffers);
                }
            }
            return batch;
        } catch (IOException | RuntimeException e) {
            batch.close();
            throw e;
        }
    }

    private static IOException cannotKeep(IOException cause) {
        return new IOException(
                "cannot keep more rows in " + System.getProperty("java.io.tmpdir") + ": " + cause.getMessage(), cause);
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
