package dev.pintail.data.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.data.output.Compression;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import org.apache.arrow.vector.ipc.message.ArrowRecordBatch;
import org.apache.arrow.vector.types.pojo.Schema;

/** A Parquet file that is written front to back. Other threads store a row group while the caller fills the next. */
public final class ParquetFile implements AutoCloseable {
    static final String MAGIC = "PAR1";
    private static final int GROUP_ROWS = 122_880;
    private static final long GROUP_BYTES = 32 << 20;
    private static final int SLICE_ROWS = 2048;
    private static final int SAMPLE_ROWS = 8192;

    private final OutputStream stream;
    private final GroupWriter groups;
    private RowGroup filling;
    private RowGroup spare;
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

        filling = new RowGroup(schema);
        spare = new RowGroup(schema);
        groups = new GroupWriter(compression, stream);
    }

    /** Copies what it needs of the batch. */
    public void append(ArrowRecordBatch batch) throws IOException {
        for (int from = 0; from < batch.getLength(); ) {
            int count = Math.min(Math.min(SLICE_ROWS, batch.getLength() - from), GROUP_ROWS - filling.rows());
            filling.add(batch, from, from + count);
            from += count;
            if (filling.rows() >= SAMPLE_ROWS && filling.rows() - count < SAMPLE_ROWS && rows < 2L * GROUP_ROWS) {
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
        List<Thrift> written = groups.finish();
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
        footer.add(MAGIC.getBytes(UTF_8), 0, MAGIC.length());
        footer.writeTo(stream);
        stream.flush();
    }

    private void endGroup() throws IOException {
        RowGroup full = filling;
        rows += full.rows();
        groups.start(full);
        filling = spare;
        spare = full;
    }

    @Override
    public void close() {
        groups.close();
    }
}
