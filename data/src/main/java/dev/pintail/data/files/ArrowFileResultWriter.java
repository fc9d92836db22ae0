package dev.pintail.data.files;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Compression;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.Tuning;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.store.Rebatched;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.arrow.compression.ZstdCompressionCodec;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.compression.CompressionCodec;
import org.apache.arrow.vector.compression.CompressionUtil;
import org.apache.arrow.vector.ipc.ArrowStreamWriter;
import org.apache.arrow.vector.ipc.WriteChannel;
import org.apache.arrow.vector.ipc.message.ArrowBlock;
import org.apache.arrow.vector.ipc.message.ArrowDictionaryBatch;
import org.apache.arrow.vector.ipc.message.ArrowFooter;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.ipc.message.IpcOption;
import org.apache.arrow.vector.ipc.message.MessageSerializer;
import org.jspecify.annotations.Nullable;

/** The Arrow IPC file format, written front to back. Dictionaries follow the last batch. */
public final class ArrowFileResultWriter implements ResultWriter {
    private static final String MAGIC = "ARROW1";
    private static final int ZSTD_LEVEL = 3;

    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        OptionalInt batchRows = options.wholeTuning(Tuning.CHUNKSIZE);
        if (batchRows.isEmpty()) {
            writeAsBatched(rows, destination, options);
            return;
        }
        try (Rebatched batches = new Rebatched(rows, batchRows.getAsInt())) {
            writeAsBatched(new RowStream(batches, RowStream.NO_LIMIT, rows.allocator()), destination, options);
        }
    }

    private static void writeAsBatched(RowStream rows, Destination destination, WriteOptions options)
            throws IOException {
        FileBatches batches = new FileBatches(rows, FileKind.ARROW, options.notes());
        OutputStream stream = new BufferedOutputStream(destination.stream(), 1 << 18);
        WriteChannel out = new WriteChannel(new StreamChannel(stream));
        out.write(MAGIC.getBytes(StandardCharsets.US_ASCII));
        out.align();
        MessageSerializer.serialize(out, batches.schema());
        List<ArrowBlock> blocks = new ArrayList<>();
        CompressionCodec codec = codec(options);
        batches.forEach(batch -> blocks.add(
                codec != null
                        ? writeCompressed(batch, codec, rows.allocator(), out)
                        : MessageSerializer.serialize(out, batch)));
        List<ArrowBlock> dictionaries = new ArrayList<>();
        for (CategoryForm category : batches.categories()) {
            try (BatchParts parts = new BatchParts(rows.allocator(), rows)) {
                ArrowRecordBatch values = parts.toBatch(category.appendDictionary(parts));
                dictionaries.add(
                        MessageSerializer.serialize(out, new ArrowDictionaryBatch(dictionaries.size(), values, false)));
            }
        }
        ArrowStreamWriter.writeEndOfStream(out, IpcOption.DEFAULT);
        long footerLength = out.write(new ArrowFooter(batches.schema(), dictionaries, blocks), false);
        out.writeIntLittleEndian(Math.toIntExact(footerLength));
        out.write(MAGIC.getBytes(StandardCharsets.US_ASCII));
        stream.flush();
    }

    private static @Nullable CompressionCodec codec(WriteOptions options) {
        return switch (options.compression(Compression.NONE)) {
            case ZSTD ->
                new ZstdCompressionCodec(
                        options.wholeTuning(Tuning.COMPRESSION_LEVEL).orElse(ZSTD_LEVEL));
            case LZ4 -> new Lz4FrameCodec();
            default -> null;
        };
    }

    private static ArrowBlock writeCompressed(
            ArrowRecordBatch batch, CompressionCodec codec, BufferAllocator allocator, WriteChannel out)
            throws IOException {

        List<ArrowBuf> packed = new ArrayList<>();
        try {
            for (ArrowBuf buffer : batch.getBuffers()) {
                // The codec closes what it is given. Its form of an empty buffer is no LZ4 to Arrow's C++ reader.
                buffer.getReferenceManager().retain();
                packed.add(buffer.writerIndex() == 0 ? buffer : codec.compress(allocator, buffer));
            }
            return MessageSerializer.serialize(
                    out,
                    new ArrowRecordBatch(
                            batch.getLength(),
                            batch.getNodes(),
                            packed,
                            CompressionUtil.createBodyCompression(codec),
                            batch.getVariadicBufferCounts(),
                            true,
                            false));
        } finally {
            packed.forEach(ArrowBuf::close);
        }
    }

    /** Unlike the JDK's adapter, it does not close the stream when the thread is interrupted. */
    private static final class StreamChannel implements WritableByteChannel {
        private final OutputStream stream;
        private final byte[] piece = new byte[1 << 16];

        StreamChannel(OutputStream stream) {
            this.stream = stream;
        }

        @Override
        public int write(ByteBuffer source) throws IOException {
            int length = Math.min(piece.length, source.remaining());
            source.get(piece, 0, length);
            stream.write(piece, 0, length);
            return length;
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {}
    }
}
