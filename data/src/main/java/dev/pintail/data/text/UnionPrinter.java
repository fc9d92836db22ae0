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

/** The text of the member that a row holds; in JSON an object with that one member, if it is {@code tagged}. */
final class UnionPrinter extends Printer {
    /**
     * Arrow's unions have no nulls of their own. DuckDB, whose unions are sparse, sends a null union as a null in the
     * first member, so a null in any other is a union that {@code holdsNulls}.
     */
    private record Member(Printer printer, byte[] jsonKey, boolean holdsNulls) {}

    private final @Nullable Member[] membersByTypeId = new Member[Byte.MAX_VALUE + 1];
    private final ArrowBuf typeIds;
    /** Present in a dense union. */
    private final @Nullable ArrowBuf offsets;

    private final boolean tagged;

    UnionPrinter(FieldVector vector, DictionaryProvider dictionaries, boolean tagged) {
        this.tagged = tagged;
        if (vector instanceof DenseUnionVector dense) {
            typeIds = dense.getTypeBuffer();
            offsets = dense.getOffsetBuffer();
            // A dense vector's field does not list its type ids in the order of its children.
            for (int id : ((ArrowType.Union) vector.getField().getType()).getTypeIds()) {
                if (dense.getVectorByType((byte) id) instanceof FieldVector child) {
                    addMember(id, child, false, dictionaries);
                }
            }
        } else {
            typeIds = ((UnionVector) vector).getTypeBuffer();
            offsets = null;
            int[] ids = ((ArrowType.Union) vector.getField().getType()).getTypeIds();
            List<FieldVector> children = vector.getChildrenFromFields();
            for (int i = 0; i < children.size(); i++) {
                addMember(ids == null || i >= ids.length ? i : ids[i], children.get(i), i > 0, dictionaries);
            }
        }
    }

    private void addMember(int id, FieldVector child, boolean holdsNulls, DictionaryProvider dictionaries) {
        Printer printer = Printers.of(child, dictionaries);
        membersByTypeId[id] =
                new Member(printer, JsonText.key(child.getName()), holdsNulls && !(printer instanceof NullPrinter));
    }

    private @Nullable Member member(int row) {
        byte id = typeIds.getByte(row);
        return id < 0 ? null : membersByTypeId[id];
    }

    /** Whether it is a column of mixed types, whose members' names mean nothing. */
    boolean isMixed() {
        return !tagged;
    }

    /** For a row that is not null: the printer of the member that it holds, at its {@link #index}. */
    Printer held(int row) {
        return Objects.requireNonNull(member(row)).printer;
    }

    int index(int row) {
        return offsets == null ? row : offsets.getInt(4L * row);
    }

    @Override
    boolean isNull(int row) {
        Member member = member(row);
        return member == null || (!member.holdsNulls && member.printer.isNull(index(row)));
    }

    @Override
    void append(int row, Utf8Buffer out) {
        Printer printer = held(row);
        if (printer.isNull(index(row))) {
            out.append("NULL");
        } else {
            printer.append(index(row), out);
        }
    }

    @Override
    void appendJson(int row, Utf8Buffer out) {
        Member member = Objects.requireNonNull(member(row));
        if (!tagged) {
            member.printer.appendJsonOrNull(index(row), out);
            return;
        }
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
