package dev.pintail.spi.internal;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;

/** A statement's parameters as the one-row batch that ADBC binds. */
public final class ParameterRow {
    private static final int MAX_DECIMAL_DIGITS = 38;

    private ParameterRow() {}

    /** A {@code BigDecimal} takes the narrowest type that holds it; anything else is text. The caller closes the row. */
    public static VectorSchemaRoot of(List<?> values, BufferAllocator allocator) {
        List<FieldVector> vectors = new ArrayList<>();
        for (Object value : values) {
            FieldVector vector = vectorOf(String.valueOf(vectors.size() + 1), value, allocator);
            vector.setValueCount(1);
            vectors.add(vector);
        }
        return new VectorSchemaRoot(vectors);
    }

    private static FieldVector vectorOf(String name, Object value, BufferAllocator allocator) {
        if (value instanceof BigDecimal number && digits(number) <= MAX_DECIMAL_DIGITS) {
            int bits = number.scale() == 0 ? number.unscaledValue().bitLength() : Integer.MAX_VALUE;
            if (bits < Integer.SIZE) {
                IntVector vector = new IntVector(name, allocator);
                vector.setSafe(0, number.intValueExact());
                return vector;
            }
            if (bits < Long.SIZE) {
                BigIntVector vector = new BigIntVector(name, allocator);
                vector.setSafe(0, number.longValueExact());
                return vector;
            }
            DecimalVector vector = new DecimalVector(name, allocator, digits(number), number.scale());
            vector.setSafe(0, number);
            return vector;
        }
        VarCharVector vector = new VarCharVector(name, allocator);
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        vector.setSafe(0, text.getBytes(StandardCharsets.UTF_8));
        return vector;
    }

    /** Counts the zero before the point, as in 0.05. */
    private static int digits(BigDecimal number) {
        return Math.max(number.precision(), number.scale() + 1);
    }
}
