package dev.pintail.data.text;

import java.util.List;
import java.util.Objects;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.complex.UnionVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** The text of the member that a row holds; in JSON an object with that one member. */
final class UnionPrinter extends Printer {
    private record Member(Printer printer, byte[] jsonKey) {}

    private final @Nullable Member[] membersByTypeId = new Member[Byte.MAX_VALUE + 1];
    private final ArrowBuf typeIds;
    /** Present in a dense union. */
    private final @Nullable ArrowBuf offsets;

    UnionPrinter(FieldVector vector, DictionaryProvider dictionaries) {
        if (vector instanceof DenseUnionVector dense) {
            typeIds = dense.getTypeBuffer();
            offsets = dense.getOffsetBuffer();
        } else {
            typeIds = ((UnionVector) vector).getTypeBuffer();
            offsets = null;
        }
        int[] ids = ((ArrowType.Union) vector.getField().getType()).getTypeIds();
        List<FieldVector> children = vector.getChildrenFromFields();
        for (int i = 0; i < children.size(); i++) {
            FieldVector child = children.get(i);
            membersByTypeId[ids == null || i >= ids.length ? i : ids[i]] =
                    new Member(Printers.of(child, dictionaries), JsonText.key(child.getName()));
        }
    }

    private @Nullable Member member(int row) {
        byte id = typeIds.getByte(row);
        return id < 0 ? null : membersByTypeId[id];
    }

    private int index(int row) {
        return offsets == null ? row : offsets.getInt(4L * row);
    }

    @Override
    boolean isNull(int row) {
        Member member = member(row);
        return member == null || member.printer.isNull(index(row));
    }

    @Override
    void append(int row, Utf8Buffer out) {
        Objects.requireNonNull(member(row)).printer.append(index(row), out);
    }

    @Override
    void appendJson(int row, Utf8Buffer out) {
        Member member = Objects.requireNonNull(member(row));
        out.append('{');
        out.append(member.jsonKey);
        member.printer.appendJsonOrNull(index(row), out);
        out.append('}');
    }

    @Override
    boolean isNested() {
        return true;
    }
}
