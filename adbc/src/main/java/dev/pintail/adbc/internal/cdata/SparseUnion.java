package dev.pintail.adbc.internal.cdata;

import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.complex.UnionVector;
import org.apache.arrow.vector.types.Types;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.util.CallBack;
import org.apache.arrow.vector.util.TransferPair;
import org.jspecify.annotations.Nullable;

/** A sparse union that keeps its declared type ids, and so may have several members of one type. */
final class SparseUnion extends UnionVector {
    private final FieldVector[] membersById = new FieldVector[Byte.MAX_VALUE + 1];
    private Field field;

    SparseUnion(String name, BufferAllocator allocator, FieldType type, @Nullable CallBack callBack) {
        super(name, allocator, type, callBack);
        field = new Field(name, type, null);
    }

    @Override
    public void initializeChildrenFromFields(List<Field> children) {
        super.initializeChildrenFromFields(children);
        field = new Field(name, field.getFieldType(), children);
        List<FieldVector> members = getChildrenFromFields();
        for (int i = 0; i < members.size(); i++) {
            membersById[TypeFormat.typeId((ArrowType.Union) field.getType(), i)] = members.get(i);
        }
    }

    @Override
    public Field getField() {
        return field;
    }

    @Override
    public ValueVector getVectorByType(int typeId, @Nullable ArrowType unused) {
        return membersById[typeId];
    }

    @Override
    public TransferPair getTransferPair(BufferAllocator target) {
        return getTransferPair(name, target);
    }

    @Override
    public TransferPair getTransferPair(String newName, BufferAllocator target) {
        return makeTransferPair(PositionalTransfer.sibling(this, newName, target));
    }

    @Override
    public TransferPair getTransferPair(String newName, BufferAllocator target, CallBack unused) {
        return getTransferPair(newName, target);
    }

    @Override
    public TransferPair getTransferPair(Field newField, BufferAllocator target) {
        return getTransferPair(newField.getName(), target);
    }

    @Override
    public TransferPair getTransferPair(Field newField, BufferAllocator target, CallBack unused) {
        return getTransferPair(newField.getName(), target);
    }

    @Override
    public TransferPair makeTransferPair(ValueVector target) {
        UnionVector union = (UnionVector) target;
        return new PositionalTransfer(this, union) {
            @Override
            void copyOwn(int fromIndex, int toIndex) {
                union.setType(toIndex, Types.MinorType.NULL); // Makes room for the id.
                ArrowBuf ids = union.getTypeBuffer();
                ids.setByte(toIndex, getTypeValue(fromIndex));
            }
        };
    }

    @Override
    public void copyFrom(int fromIndex, int toIndex, ValueVector from) {
        from.makeTransferPair(this).copyValueSafe(fromIndex, toIndex);
    }
}
