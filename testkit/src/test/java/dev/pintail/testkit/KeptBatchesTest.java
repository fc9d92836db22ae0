package dev.pintail.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.junit.jupiter.api.Test;

/** Closing the allocator shows that the check keeps no memory, whether it passes or fails. */
class KeptBatchesTest {
    private static void check(Consumer<IntVector> startBatch) throws IOException {
        try (BufferAllocator allocator = new RootAllocator();
                ArrowReader reader = new Counting(allocator, startBatch)) {
            KeptBatches.assertUntouched(reader);
        }
    }

    @Test
    void onlyAReaderThatReusesItsBuffersFails() throws IOException {
        check(IntVector::allocateNew);
        check(IntVector::clear);
        assertThatThrownBy(() -> check(IntVector::reset))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("wrote over a batch");
    }

    /** Three batches of one number each. */
    private static final class Counting extends ArrowReader {
        private final Consumer<IntVector> startBatch;
        private int loaded;

        Counting(BufferAllocator allocator, Consumer<IntVector> startBatch) {
            super(allocator);
            this.startBatch = startBatch;
        }

        @Override
        public boolean loadNextBatch() throws IOException {
            if (loaded == 3) {
                return false;
            }
            IntVector numbers = (IntVector) getVectorSchemaRoot().getVector(0);
            startBatch.accept(numbers);
            numbers.setSafe(0, ++loaded);
            getVectorSchemaRoot().setRowCount(1);
            return true;
        }

        @Override
        public long bytesRead() {
            return 0;
        }

        @Override
        protected void closeReadSource() {}

        @Override
        protected Schema readSchema() {
            return new Schema(List.of(Field.nullable("n", new ArrowType.Int(32, true))));
        }
    }
}
