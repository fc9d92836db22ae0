package dev.pintail.data.engine;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.RunEndEncodedVector;
import org.apache.arrow.vector.complex.UnionVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * One batch of a column, with what each value is. Its type does not say that for a union, an encoding, or numbers that
 * were sent as text.
 */
final class ColumnValues {
    private static final Pattern NUMBER_TYPE =
            Pattern.compile("(?i)(numeric|decimal|number|decfloat|bignumeric|u?hugeint)\\b.*");

    /** How a value that may be a number is read. */
    private enum Spelling {
        NONE,
        EXACT,
        REAL,
        /** SQLite's integers among reals. */
        WHOLE_OR_REAL,
        /** A variant, whose JSON tells a number from a text. */
        JSON
    }

    private final FieldVector vector;
    private final DictionaryProvider dictionaries;
    private final ValueText texts;
    private final Spelling spelling;
    private final boolean indirect;
    private final Utf8Buffer text = new Utf8Buffer();
    /** A union's members by type id; for an encoding, its values. */
    private final @Nullable ColumnValues[] sources;

    private @Nullable List<ColumnValues> children;

    ColumnValues(FieldVector vector, DictionaryProvider dictionaries) {
        this.vector = vector;
        this.dictionaries = dictionaries;
        texts = ValueText.of(vector, dictionaries).inUtc();
        Field field = vector.getField();
        boolean union = field.getType() instanceof ArrowType.Union;
        indirect = union
                || vector instanceof RunEndEncodedVector
                || (field.getDictionary() != null && vector instanceof BaseIntVector);
        sources = new ColumnValues[union ? Byte.MAX_VALUE + 1 : 1];
        spelling = switch (texts.kind()) {
            case INTEGER, DECIMAL -> Spelling.EXACT;
            case FLOAT, DOUBLE ->
                Extensions.nameOf(field).equals("pintail.number") ? Spelling.WHOLE_OR_REAL : Spelling.REAL;
            default ->
                Extensions.nameOf(field).equals("arrow.parquet.variant")
                        ? Spelling.JSON
                        : isNumberText(field) || isOpaque(field, "bignum") ? Spelling.EXACT : Spelling.NONE;
        };
    }

    /** Whether the field holds numbers that no Arrow decimal can, such as PostgreSQL's {@code numeric}. */
    static boolean isNumberText(Field field) {
        Map<String, String> metadata = field.getMetadata();
        String declared = metadata.getOrDefault("JDBC:type", metadata.getOrDefault("ADBC:postgresql:typname", ""));
        return field.getType() instanceof ArrowType.Utf8
                && (isOpaque(field, "numeric") || NUMBER_TYPE.matcher(declared).matches());
    }

    /** Whether the field is of an opaque type that has this name or this vendor. */
    static boolean isOpaque(Field field, String name) {
        return Extensions.nameOf(field).equals("arrow.opaque")
                && Extensions.parametersOf(field).contains('"' + name + '"');
    }

    FieldVector vector() {
        return vector;
    }

    /** Instants are in UTC. */
    ValueText texts() {
        return texts;
    }

    boolean isNull(int row) {
        return texts.isNull(row);
    }

    /** The text of a row that is not null, on loan until the next call. */
    Utf8Buffer text(int row) {
        text.truncate(0);
        texts.append(row, text);
        return text;
    }

    /** Reads a row that is not null, and returns whether it is a number. */
    boolean readNumber(int row, Numeral into) {
        if (indirect) {
            ColumnValues source = source(row);
            return !source.isNull(place(row)) && source.readNumber(place(row), into);
        } else if (spelling == Spelling.NONE) {
            return false;
        } else if (spelling == Spelling.JSON) {
            text.truncate(0);
            texts.appendJson(row, text);
        }
        boolean number = into.read(spelling == Spelling.JSON ? text : text(row));
        into.real = spelling == Spelling.REAL || (spelling == Spelling.WHOLE_OR_REAL && into.scale != 0);
        return number;
    }

    /** Whether each row points at a value: at its {@link #place} in its {@link #source}. */
    boolean isIndirect() {
        return indirect;
    }

    int place(int row) {
        if (vector instanceof DenseUnionVector dense) {
            return dense.getOffset(row);
        } else if (vector instanceof RunEndEncodedVector runs) {
            return runs.getPhysicalIndex(row);
        }
        return vector instanceof BaseIntVector indexes ? (int) indexes.getValueAsLong(row) : row;
    }

    ColumnValues source(int row) {
        int id = vector instanceof DenseUnionVector dense
                ? dense.getTypeId(row)
                : vector instanceof UnionVector sparse ? sparse.getTypeBuffer().getByte(row) : 0;
        ColumnValues source = sources[id];
        if (source == null) {
            source = new ColumnValues(sourceVector(id), dictionaries);
            sources[id] = source;
        }
        return source;
    }

    private FieldVector sourceVector(int id) {
        if (vector instanceof DenseUnionVector dense) {
            return (FieldVector) dense.getVectorByType((byte) id);
        } else if (vector instanceof RunEndEncodedVector runs) {
            return runs.getValuesVector();
        } else if (vector.getField().getType() instanceof ArrowType.Union union) {
            int[] ids = union.getTypeIds();
            int member = id;
            for (int i = 0; ids != null && i < ids.length; i++) {
                member = ids[i] == id ? i : member;
            }
            return vector.getChildrenFromFields().get(member);
        }
        return dictionaries.lookup(vector.getField().getDictionary().getId()).getVector();
    }

    /** A struct's fields, a list's items or a map's entries. */
    List<ColumnValues> children() {
        if (children == null) {
            children = vector.getChildrenFromFields().stream()
                    .map(child -> new ColumnValues(child, dictionaries))
                    .toList();
        }
        return children;
    }
}
