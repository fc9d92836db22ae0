package dev.pintail.data.orc;

import com.github.luben.zstd.Zstd;
import dev.pintail.data.output.Compression;
import dev.pintail.data.text.Utf8Buffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.xerial.snappy.Snappy;

/** An ORC file of version 0.12 with direct encodings and without indexes. It holds one stripe in memory. */
public final class OrcFile {
    private static final String MAGIC = "ORC";
    private static final int BLOCK = 1 << 18;
    private static final long STRIPE_BYTES = 16 << 20;
    private static final int ROWS_BETWEEN_CHECKS = 64;
    private static final int PROLEPTIC_GREGORIAN = 2;

    /** Tells readers that timestamps are in UTC, and that the faults of earlier writers need no undoing. */
    private static final int WRITER_VERSION = 6;

    private final OutputStream stream;
    private final Compression compression;
    private final List<OrcColumn> columns = new ArrayList<>();
    private final OrcColumn root;
    private final List<Message> stripes = new ArrayList<>();
    private final Utf8Buffer out = new Utf8Buffer();
    private long position = MAGIC.length();
    private long rowsInStripe;
    private long rows;

    /** Never closes the stream. The schema has only what {@link OrcType} lists, and no dictionaries. */
    public OrcFile(Schema schema, Compression compression, OutputStream stream) {
        this.stream = stream;
        this.compression = compression;
        root = new OrcColumn(
                new Field("", FieldType.notNullable(ArrowType.Struct.INSTANCE), schema.getFields()), null, columns);
        out.append(MAGIC);
    }

    /** Copies what it needs of the batch. */
    public void append(ArrowRecordBatch batch) throws IOException {
        root.bind(batch.getNodes().iterator(), batch.getBuffers().iterator());
        for (int row = 0; row < batch.getLength(); row++) {
            root.add(row);
            if (++rowsInStripe % ROWS_BETWEEN_CHECKS == 0
                    && columns.stream().mapToLong(OrcColumn::bytes).sum() >= STRIPE_BYTES) {
                endStripe();
            }
        }
    }

    private void endStripe() throws IOException {
        long start = position;
        Message footer = new Message();
        for (OrcColumn column : columns) {
            for (Map.Entry<Integer, Utf8Buffer> part : column.endStripe().entrySet()) {
                footer.message(
                        1,
                        new Message()
                                .number(1, part.getKey())
                                .number(2, column.id)
                                .number(3, write(part.getValue())));
            }
        }
        columns.forEach(column -> footer.message(2, new Message().number(1, 0)));
        long data = position - start;
        long footerLength = write(footer.text(3, "GMT").bytes);
        stripes.add(new Message()
                .number(1, start)
                .number(2, 0)
                .number(3, data)
                .number(4, footerLength)
                .number(5, rowsInStripe));
        rows += rowsInStripe;
        rowsInStripe = 0;
    }

    /** Writes the remaining rows and the footer, without which no reader accepts the file. */
    public void finish() throws IOException {
        if (rowsInStripe > 0) {
            endStripe();
        }
        Message footer = new Message().number(1, MAGIC.length()).number(2, position);
        stripes.forEach(stripe -> footer.message(3, stripe));
        columns.forEach(column -> footer.message(4, column.describe()));
        footer.number(6, rows);
        columns.forEach(column -> footer.message(7, column.statistics()));
        footer.number(8, 0).number(11, PROLEPTIC_GREGORIAN);
        int codec = switch (compression) {
            case NONE -> 0;
            case GZIP -> 1;
            case SNAPPY -> 2;
            case ZSTD -> 5;
        };
        Utf8Buffer postscript = new Message()
                .number(1, write(footer.bytes))
                .number(2, codec)
                .number(3, BLOCK)
                .packed(4, List.of(0, 12))
                .number(5, 0)
                .number(6, WRITER_VERSION)
                .text(8000, MAGIC)
                .bytes;
        out.append(postscript.array(), 0, postscript.length());
        out.append(postscript.length());
        out.drainTo(stream);
    }

    /** Writes and empties the content, in blocks that are each compressed if that pays. Returns the bytes written. */
    private long write(Utf8Buffer content) throws IOException {
        long start = position;
        for (int at = 0; at < content.length(); at += BLOCK) {
            byte[] plain = Arrays.copyOfRange(content.array(), at, Math.min(content.length(), at + BLOCK));
            byte[] packed = compress(plain);
            byte[] block = packed.length < plain.length ? packed : plain;
            if (compression != Compression.NONE) {
                int header = block.length * 2 + (packed.length < plain.length ? 0 : 1);
                out.append(new byte[] {(byte) header, (byte) (header >> 8), (byte) (header >> 16)});
                position += 3;
            }
            out.append(block);
            position += block.length;
            if (out.length() >= BLOCK) {
                out.drainTo(stream);
            }
        }
        content.truncate(0);
        return position - start;
    }

    private byte[] compress(byte[] plain) throws IOException {
        return switch (compression) {
            case NONE -> plain;
            case ZSTD -> Zstd.compress(plain);
            case SNAPPY -> Snappy.compress(plain);
            case GZIP -> deflate(plain);
        };
    }

    private static byte[] deflate(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try (OutputStream deflating = new DeflaterOutputStream(packed, deflater, 1 << 14)) {
            deflating.write(plain);
        } finally {
            deflater.end();
        }
        return packed.toByteArray();
    }
}
