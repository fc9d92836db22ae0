package dev.pintail.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Holds on to a reader's buffers while it loads more, as Pintail's sinks do, to see that it leaves them alone. */
final class KeptBatches implements AutoCloseable {
    private record Kept(ArrowBuf buffer, byte[] asLoaded) {}

    private final List<Kept> kept = new ArrayList<>();

    private KeptBatches() {}

    /** Reads the rest of a result of flat columns, and fails if a later batch was written over an earlier one. */
    static void assertUntouched(ArrowReader reader) throws IOException {
        try (KeptBatches batches = new KeptBatches()) {
            while (reader.loadNextBatch()) {
                for (FieldVector column : reader.getVectorSchemaRoot().getFieldVectors()) {
                    column.getFieldBuffers().forEach(batches::keep);
                }
            }
            assertThat(batches.kept.stream().allMatch(KeptBatches::isUntouched))
                    .withFailMessage(
                            "the reader wrote over a batch that Pintail may still hold;"
                                    + " start each batch with VectorSchemaRoot.allocateNew() or clear(), and not by resetting its vectors")
                    .isTrue();
        }
    }

    private void keep(ArrowBuf buffer) {
        byte[] bytes = bytes(buffer, Math.toIntExact(buffer.writerIndex()));
        buffer.getReferenceManager().retain();
        kept.add(new Kept(buffer, bytes));
    }

    private static boolean isUntouched(Kept one) {
        return Arrays.equals(one.asLoaded, bytes(one.buffer, one.asLoaded.length));
    }

    private static byte[] bytes(ArrowBuf buffer, int length) {
        byte[] bytes = new byte[length];
        buffer.getBytes(0, bytes);
        return bytes;
    }

    @Override
    public void close() {
        kept.forEach(one -> one.buffer.getReferenceManager().release());
    }
}
