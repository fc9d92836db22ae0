package dev.pintail.adbc.metadata;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.ListVector;
import org.apache.arrow.vector.complex.MapVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.complex.UnionVector;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.util.Text;
import org.jspecify.annotations.Nullable;

/** A row or struct of a metadata result, copied to the heap. A field that the driver left out reads as null. */
final class Row {
    private final Map<String, @Nullable Object> values = new HashMap<>();

    private Row(List<FieldVector> vectors, int index) {
        for (FieldVector vector : vectors) {
            values.put(vector.getName(), plain(vector, index));
        }
    }

    /** Reads a result to its end and closes it. */
    static <T> List<T> readAll(ArrowReader result, Function<Row, T> convert) throws AdbcException {
        try (result) {
            List<T> rows = new ArrayList<>();
            // Apache's Java drivers cannot load a batch before the root has been asked for.
            VectorSchemaRoot batch = result.getVectorSchemaRoot();
            while (result.loadNextBatch()) {
                for (int i = 0; i < batch.getRowCount(); i++) {
                    rows.add(convert.apply(new Row(batch.getFieldVectors(), i)));
                }
            }
            return List.copyOf(rows);
        } catch (IOException e) {
            throw e.getCause() instanceof AdbcException cause
                    ? cause
                    : new AdbcException(e.getMessage(), e, AdbcStatusCode.IO, null, 0);
        } catch (ClassCastException | IndexOutOfBoundsException | IllegalStateException e) {
            String message = "the driver's metadata does not have the standard schema: " + e.getMessage();
            throw new AdbcException(message, e, AdbcStatusCode.INVALID_DATA, null, 0);
        }
    }

    private static @Nullable Object plain(@Nullable ValueVector vector, int index) {
        if (vector == null || vector.isNull(index)) {
            return null;
        } else if (vector instanceof StructVector struct) {
            return new Row(struct.getChildrenFromFields(), index);
        } else if (vector instanceof DenseUnionVector union) {
            return plain(union.getVectorByType(union.getTypeId(index)), union.getOffset(index));
        } else if (vector instanceof UnionVector union) {
            return plain(union.getVector(index), index);
        } else if (vector instanceof MapVector map) {
            List<FieldVector> pair = map.getDataVector().getChildrenFromFields();
            Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
            for (int i = map.getElementStartIndex(index); i < map.getElementEndIndex(index); i++) {
                entries.put(plain(pair.get(0), i), plain(pair.get(1), i));
            }
            return Collections.unmodifiableMap(entries);
        } else if (vector instanceof ListVector list) {
            List<@Nullable Object> elements = new ArrayList<>();
            for (int i = list.getElementStartIndex(index); i < list.getElementEndIndex(index); i++) {
                elements.add(plain(list.getDataVector(), i));
            }
            return Collections.unmodifiableList(elements);
        } else if (vector instanceof UInt8Vector unsigned) {
            return unsigned.getObjectNoOverflow(index);
        }
        Object value = vector.getObject(index);
        return value instanceof Text ? value.toString() : value;
    }

    @Nullable
    Object value(String field) {
        return values.get(field);
    }

    @Nullable
    String text(String field) {
        return (String) value(field);
    }

    @Nullable
    Integer integer(String field) {
        return value(field) instanceof Number number ? number.intValue() : null;
    }

    @Nullable
    Boolean flag(String field) {
        return (Boolean) value(field);
    }

    String requiredText(String field) {
        return required(field, text(field));
    }

    int requiredInteger(String field) {
        return required(field, integer(field));
    }

    private static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new IllegalStateException(field + " is null");
        }
        return value;
    }

    /** The elements of a list that are not null; none if the list is null. */
    <T> List<T> list(String field, Class<T> type) {
        List<?> elements = (List<?>) value(field);
        return elements == null
                ? List.of()
                : elements.stream().filter(Objects::nonNull).map(type::cast).toList();
    }

    <T> List<T> rows(String field, Function<Row, T> convert) {
        return list(field, Row.class).stream().map(convert).toList();
    }
}
