package dev.pintail.core.export;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.Recast;
import dev.pintail.driverkit.values.MixedTypes;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;

/**
 * A column that arrived as a union because its types were not known in time. Once it has seen every value, it gives
 * the plainest type that changes none: the one that a look-ahead to the last row would have chosen.
 */
final class MixedColumn {

    final int index;
    private final Field field;
    private final Map<Byte, Field> members = new TreeMap<>();
    private boolean exactAsDouble = true;

    MixedColumn(int index, Field field) {
        this.index = index;
        this.field = field;
    }

    static boolean isMixed(Field field) {
        return field.getType() instanceof ArrowType.Union union
                && union.getMode() == UnionMode.Dense
                && MixedTypes.VALUE.equals(Extensions.nameOf(field));
    }

    void see(VectorSchemaRoot batch) {
        DenseUnionVector union = (DenseUnionVector) batch.getVector(index);
        int last = -1;
        for (int row = 0; row < batch.getRowCount(); row++) {
            byte id = union.getTypeId(row);
            ValueVector member = union.getVectorByType(id);
            int at = union.getOffset(row);
            if (member.isNull(at)) {
                continue;
            }
            if (id != last) {
                members.computeIfAbsent(id, absent -> member.getField());
                last = id;
            }
            exactAsDouble &= member instanceof BigIntVector integers
                    ? MixedTypes.fitsDouble(integers.get(at))
                    : member instanceof Float8Vector reals && !MixedTypes.standsForInteger(reals.get(at));
        }
    }

    Recast narrowed() {
        List<Field> seen = List.copyOf(members.values());
        if (seen.isEmpty()) {
            return as(ArrowType.Utf8.INSTANCE, Map.of());
        } else if (seen.size() == 1 && !seen.get(0).getMetadata().containsKey(Extensions.NAME)) {
            return as(seen.get(0).getType(), Map.of());
        } else if (exactAsDouble) {
            return as(
                    new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE),
                    Map.of(Extensions.NAME, MixedTypes.NUMBER));
        }
        return new Recast(field, null);
    }

    private Recast as(ArrowType type, Map<String, String> metadata) {
        Field plain = new Field(field.getName(), new FieldType(true, type, null, metadata), List.of());
        return new Recast(plain, MixedColumn::unwrap);
    }

    private static void unwrap(FieldVector source, DictionaryProvider unused, FieldVector out) {
        DenseUnionVector union = (DenseUnionVector) source;
        for (int row = 0; row < union.getValueCount(); row++) {
            ValueVector member = union.getVectorByType(union.getTypeId(row));
            int at = union.getOffset(row);
            if (member.isNull(at)) {
                continue;
            }
            if (member instanceof BigIntVector integers && out instanceof Float8Vector reals) {
                reals.setSafe(row, (double) integers.get(at));
            } else {
                out.copyFromSafe(at, row, member);
            }
        }
    }
}
