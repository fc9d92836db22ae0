package dev.pintail.data.store;

import dev.pintail.data.Batch;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;
import org.apache.arrow.flatbuf.Message;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.VectorLoader;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.VectorUnloader;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.MessageSerializer;

/** Batches as Arrow IPC messages in a temporary file. One thread appends while any others read. */
final class SpillFile implements AutoCloseable {
    /** The marker and the length in front of a message. */
    private static final int PREFIX_BYTES = 8;

    /** Where a batch is. */
    record Extent(long offset, int size) {}

    private final TemporaryFile file;
    private final ByteBuffer pending = ByteBuffer.allocateDirect(512 << 10);
    private long end;

    SpillFile(TemporaryFile file) {
        this.file = file;
    }

    /** Writes the batch with its dictionaries. After a failure it may be tried again. */
    Extent append(Batch batch) throws IOException {
        Output output = new Output();
        WriteChannel out = new WriteChannel(output);
        for (VectorSchemaRoot part : batch.parts()) {
            try (ArrowRecordBatch buffers = new VectorUnloader(part).getRecordBatch()) {
                MessageSerializer.serialize(out, buffers);
            }
        }
        output.flush();
        if (output.position - end > Integer.MAX_VALUE) {
            throw new IOException("cannot keep a batch of more than 2 GB in a temporary file");
        }
        Extent extent = new Extent(end, (int) (output.position - end));
        end = output.position;
        return extent;
    }

    /** A batch with the fields of {@code shape}, whose buffers are the file's pages. The caller closes it. */
    Batch read(Extent extent, Batch shape, BufferAllocator allocator) throws IOException {
        Batch batch = Batch.emptyLike(shape.root().getSchema(), shape, allocator);
        try (ArrowBuf bytes = file.map(extent.offset(), extent.size(), allocator)) {
            long at = 0;
            for (VectorSchemaRoot part : batch.parts()) {
                int headerSize = bytes.getInt(at + Integer.BYTES);
                at += PREFIX_BYTES;
                Message header =
                        Message.getRootAsMessage(bytes.nioBuffer(at, headerSize).order(ByteOrder.LITTLE_ENDIAN));
                at += headerSize;
                ArrowBuf body = bytes.slice(at, header.bodyLength());
                at += header.bodyLength();
                body.getReferenceManager().retain(); // Deserializing takes a reference over.
                try (ArrowRecordBatch buffers = MessageSerializer.deserializeRecordBatch(header, body)) {
                    new VectorLoader(part).load(buffers);
                }
            }
            return batch;
        } catch (IOException | RuntimeException e) {
            batch.close();
            throw e;
        }
    }

    /** Joins a message's many small pieces into few writes. */
    private final class Output implements WritableByteChannel {
        private long position = end;

        Output() {
            pending.clear();
        }

        @Override
        public int write(ByteBuffer bytes) throws IOException {
            int count = Math.min(bytes.remaining(), pending.remaining());
            pending.put(bytes.slice(bytes.position(), count));
            bytes.position(bytes.position() + count);
            if (!pending.hasRemaining()) {
                flush();
            }
            return count;
        }

        void flush() throws IOException {
            file.write(pending.flip(), position);
            position += pending.limit();
            pending.clear();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }

    @Override
    public void close() {
        file.close();
    }
}
