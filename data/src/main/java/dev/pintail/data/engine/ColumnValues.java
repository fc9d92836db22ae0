package dev.pintail.data.engine;

import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import java.util.Map;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.complex.BaseListVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.UnionVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** One batch of a column, with what each value is, which for a union or for numbers sent as text its type does not say. */
final class ColumnValues {
    private final FieldVector vector;
    private final DictionaryProvider dictionaries;
    private final ValueText texts;
    private final ValueKind kind;
    private final @Nullable ColumnValues[] members;
    private @Nullable ColumnValues items;

    ColumnValues(FieldVector vector, DictionaryProvider dictionaries) {
        this.vector = vector;
        this.dictionaries = dictionaries;
        texts = ValueText.of(vector, dictionaries);
        kind = isNumberText(vector.getField()) ? ValueKind.DECIMAL : texts.kind();
        members = new ColumnValues[vector.getField().getType() instanceof ArrowType.Union ? Byte.MAX_VALUE + 1 : 0];
    }

    /** Whether the field holds numbers that no Arrow decimal can, such as PostgreSQL's {@code numeric}. */
    static boolean isNumberText(Field field) {
        Map<String, String> metadata = field.getMetadata();
        return field.getType() instanceof ArrowType.Utf8
                && ("numeric".equals(metadata.get("ADBC:postgresql:typname"))
                        || (extension(field).equals("arrow.opaque")
                                && metadata.getOrDefault("ARROW:extension:metadata", "")
                                        .contains("\"numeric\"")));
    }

    static String extension(Field field) {
        return field.getMetadata().getOrDefault("ARROW:extension:name", "");
    }

    static boolean isNumber(ValueKind kind) {
        return kind == ValueKind.INTEGER
                || kind == ValueKind.DECIMAL
                || kind == ValueKind.FLOAT
                || kind == ValueKind.DOUBLE;
    }

    ValueText texts() {
        return texts;
    }

    /** For a row that is not null. */
    ValueKind kind(int row) {
        if (members.length == 0) {
            return kind;
        }
        ColumnValues member = member(row);
        return member.texts.isNull(index(row)) ? ValueKind.OTHER : member.kind(index(row));
    }

    /** For a row that is a {@link ValueKind#BLOB}. */
    byte[] bytes(int row) {
        return members.length == 0 ? texts.bytes(row) : member(row).bytes(index(row));
    }

    boolean hasSeveralSpellings() {
        return members.length > 0 || kind != texts.kind();
    }

    /** Whether the column is a list that has {@link #items}. */
    boolean isList() {
        return kind == ValueKind.LIST && vector instanceof BaseListVector;
    }

    ColumnValues items() {
        if (items == null) {
            items = new ColumnValues(vector.getChildrenFromFields().get(0), dictionaries);
        }
        return items;
    }

    private int index(int row) {
        return vector instanceof DenseUnionVector dense ? dense.getOffset(row) : row;
    }

    private ColumnValues member(int row) {
        int id = vector instanceof DenseUnionVector dense
                ? dense.getTypeId(row)
                : ((UnionVector) vector).getTypeValue(row);
        ColumnValues member = members[id];
        if (member == null) {
            ValueVector values = vector instanceof DenseUnionVector dense
                    ? dense.getVectorByType((byte) id)
                    : ((UnionVector) vector).getVectorByType(id);
            member = new ColumnValues((FieldVector) values, dictionaries);
            members[id] = member;
        }
        return member;
    }
}
