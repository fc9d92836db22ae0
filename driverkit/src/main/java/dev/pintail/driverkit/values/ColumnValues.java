package dev.pintail.driverkit.values;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.ExtensionTypeVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.FixedSizeListVector;
import org.apache.arrow.vector.complex.LargeListVector;
import org.apache.arrow.vector.complex.LargeListViewVector;
import org.apache.arrow.vector.complex.ListViewVector;
import org.apache.arrow.vector.complex.RunEndEncodedVector;
import org.apache.arrow.vector.complex.UnionVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** The exact values of one vector, in the classes that {@link ValueType.Kind} names. Make one for each batch. */
public final class ColumnValues {
    /** Reads a row. */
    @FunctionalInterface
    interface Getter {
        @Nullable
        Object get(int row);
    }

    private final String column;
    private final Getter getter;

    private ColumnValues(String column, Getter getter) {
        this.column = column;
        this.getter = getter;
    }

    public static ColumnValues of(FieldVector vector, DictionaryProvider dictionaries) throws AdbcException {
        return new ColumnValues(vector.getName(), getter(vector, dictionaries));
    }

    public @Nullable Object get(int row) throws AdbcException {
        try {
            return getter.get(row);
        } catch (DateTimeException | ArithmeticException | IndexOutOfBoundsException e) {
            String message = "the column " + column + " holds a value that is out of range: " + e.getMessage();
            throw new AdbcException(message, e, AdbcStatusCode.INVALID_DATA, "22000", 0);
        }
    }

    private static Getter getter(FieldVector vector, DictionaryProvider dictionaries) throws AdbcException {
        if (vector.getField().getDictionary() != null && vector instanceof BaseIntVector indices) {
            Getter values = ofValues(ValueType.dictionary(vector.getField(), dictionaries), dictionaries);
            return row -> indices.isNull(row) ? null : values.get(Math.toIntExact(indices.getValueAsLong(row)));
        }
        return ofValues(vector, dictionaries);
    }

    private static Getter ofValues(FieldVector outer, DictionaryProvider dictionaries) throws AdbcException {
        ValueType type = ValueType.ofValues(outer.getField(), outer.getName(), dictionaries);
        FieldVector vector = outer instanceof ExtensionTypeVector<?> extended ? extended.getUnderlyingVector() : outer;
        if (vector instanceof RunEndEncodedVector runs) {
            Getter values = getter(runs.getValuesVector(), dictionaries);
            return row -> values.get(runs.getPhysicalIndex(row));
        }
        if (type.kind() == ValueType.Kind.UNION) {
            return union(vector, dictionaries);
        }
        Getter present = switch (type.kind()) {
            case LIST -> list(vector, getter(vector.getChildrenFromFields().get(0), dictionaries));
            case STRUCT -> struct(vector.getChildrenFromFields(), dictionaries);
            case MAP -> map(vector, dictionaries);
            default -> Scalars.getter(type, vector);
        };
        return row -> vector.isNull(row) ? null : present.get(row);
    }

    private static Getter list(FieldVector vector, Getter items) {
        return row -> items(vector, row, items);
    }

    private static List<@Nullable Object> items(FieldVector vector, int row, Getter items) {
        long start;
        long end;
        if (vector instanceof FixedSizeListVector fixed) {
            start = (long) row * fixed.getListSize();
            end = start + fixed.getListSize();
        } else if (vector instanceof ListViewVector view) {
            start = view.getOffsetBuffer().getInt(4L * row);
            end = start + view.getSizeBuffer().getInt(4L * row);
        } else if (vector instanceof LargeListViewVector view) {
            start = view.getOffsetBuffer().getLong(8L * row);
            end = start + view.getSizeBuffer().getLong(8L * row);
        } else if (vector instanceof LargeListVector large) {
            start = large.getElementStartIndex(row);
            end = large.getElementEndIndex(row);
        } else {
            start = vector.getOffsetBuffer().getInt(4L * row);
            end = vector.getOffsetBuffer().getInt(4L * row + 4);
        }
        List<@Nullable Object> values = new ArrayList<>();
        for (long index = start; index < end; index++) {
            values.add(items.get(Math.toIntExact(index)));
        }
        return values;
    }

    private static Getter struct(List<FieldVector> fields, DictionaryProvider dictionaries) throws AdbcException {
        List<@Nullable Object> names = new ArrayList<>();
        List<Getter> getters = new ArrayList<>();
        for (FieldVector field : fields) {
            names.add(field.getName());
            getters.add(getter(field, dictionaries));
        }
        return row -> {
            List<@Nullable Object> values = new ArrayList<>();
            getters.forEach(field -> values.add(field.get(row)));
            return new Members(names, values);
        };
    }

    private static Getter map(FieldVector vector, DictionaryProvider dictionaries) throws AdbcException {
        List<FieldVector> entry = vector.getChildrenFromFields().get(0).getChildrenFromFields();
        Getter keys = getter(entry.get(0), dictionaries);
        Getter values = getter(entry.get(1), dictionaries);
        return row -> new Members(items(vector, row, keys), items(vector, row, values));
    }

    private static Getter union(FieldVector vector, DictionaryProvider dictionaries) throws AdbcException {
        int[] ids = ((ArrowType.Union) vector.getField().getType()).getTypeIds();
        Getter[] byId = new Getter[Byte.MAX_VALUE + 1];
        Arrays.fill(byId, (Getter) row -> null);
        if (vector instanceof DenseUnionVector dense) {
            for (int id : ids) {
                if (dense.getVectorByType((byte) id) instanceof FieldVector member) {
                    byId[id] = getter(member, dictionaries);
                }
            }
            return row -> dense.getTypeId(row) < 0 ? null : byId[dense.getTypeId(row)].get(dense.getOffset(row));
        }
        List<FieldVector> members = vector.getChildrenFromFields();
        for (int i = 0; i < members.size(); i++) {
            byId[ids == null || i >= ids.length ? i : ids[i]] = getter(members.get(i), dictionaries);
        }
        return row -> byId[((UnionVector) vector).getTypeValue(row)].get(row);
    }
}
