package dev.pintail.driverkit.metadata;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.complex.StructVector;
import org.jspecify.annotations.Nullable;

/** Writes plain Java values into the vectors of a metadata result. A row, a struct and a list are each a {@code List}. */
public final class NestedRows {
    private NestedRows() {}

    public static void write(List<? extends List<?>> rows, VectorSchemaRoot batch) {
        for (int row = 0; row < rows.size(); row++) {
            writeFields(batch.getFieldVectors(), row, rows.get(row));
        }
        batch.setRowCount(rows.size());
    }

    private static void writeFields(List<FieldVector> vectors, int row, List<?> values) {
        for (int i = 0; i < vectors.size(); i++) {
            write(vectors.get(i), row, values.get(i));
        }
    }

    static void write(ValueVector vector, int row, @Nullable Object value) {
        if (value == null) {
            return;
        }
        if (vector instanceof VarCharVector text) {
            text.setSafe(row, value.toString().getBytes(UTF_8));
        } else if (vector instanceof VarBinaryVector bytes) {
            bytes.setSafe(row, (byte[]) value);
        } else if (vector instanceof BitVector flags) {
            flags.setSafe(row, (Boolean) value ? 1 : 0);
        } else if (vector instanceof BaseIntVector numbers) {
            numbers.setWithPossibleTruncate(row, ((Number) value).longValue());
        } else if (vector instanceof StructVector struct) {
            struct.setIndexDefined(row);
            writeFields(struct.getChildrenFromFields(), row, (List<?>) value);
        } else {
            ListVector list = (ListVector) vector;
            List<?> items = (List<?>) value;
            int start = list.startNewValue(row);
            for (int i = 0; i < items.size(); i++) {
                write(list.getDataVector(), start + i, items.get(i));
            }
            list.endValue(row, items.size());
        }
    }
}
