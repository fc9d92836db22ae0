package dev.pintail.spi.internal;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** A statement's parameters as the one-row batch that ADBC binds. */
public final class ParameterRow {
    private static final int MAX_DECIMAL_DIGITS = 38;

    private static final Pattern PLAIN_NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,17}|-?(0|[1-9][0-9]*)\\.[0-9]+");

    private ParameterRow() {}

    /** Text, or a number where the text is one and the driver expects a number or does not say what it expects. */
    public static List<Object> valuesFor(AdbcStatement prepared, List<String> typed) {
        List<Field> expected;
        try {
            expected = prepared.getParameterSchema().getFields();
        } catch (AdbcException doesNotSay) {
            expected = List.of();
        }
        List<Object> values = new ArrayList<>();
        for (String text : typed) {
            Field field = values.size() < expected.size() ? expected.get(values.size()) : null;
            values.add(PLAIN_NUMBER.matcher(text).matches() ? numberFor(field, text) : text);
        }
        return values;
    }

    private static Object numberFor(@Nullable Field field, String text) {
        BigDecimal exact = new BigDecimal(text);
        if (field == null || field.getType() instanceof ArrowType.Null) {
            // Not every driver binds decimals. A double will do if it keeps each digit.
            double near = exact.doubleValue();
            return exact.scale() == 0
                    ? exact
                    : Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0 ? near : text;
        }
        return ArrowTypeLabels.of(field).matches("[u#.]+") ? exact : text;
    }

    /** A {@code BigDecimal} takes the narrowest type that holds it; a {@code Double} stays one, and the rest is text. The caller closes the row. */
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
        if (value instanceof Double number) {
            Float8Vector vector = new Float8Vector(name, allocator);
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
