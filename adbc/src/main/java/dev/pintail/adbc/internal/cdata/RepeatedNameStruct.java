package dev.pintail.adbc.internal.cdata;

import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BitVectorHelper;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.util.CallBack;
import org.apache.arrow.vector.util.TransferPair;
import org.jspecify.annotations.Nullable;

/** A struct that keeps every child although their names repeat. Read them through {@link #getChildrenFromFields}. */
final class RepeatedNameStruct extends StructVector {
    RepeatedNameStruct(String name, BufferAllocator allocator, FieldType type, @Nullable CallBack callBack) {
        super(name, allocator, type, callBack, ConflictPolicy.CONFLICT_APPEND, true);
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
        StructVector struct = (StructVector) target;
        return new PositionalTransfer(this, struct) {
            @Override
            void copyOwn(int fromIndex, int toIndex) {
                struct.setIndexDefined(toIndex);
                BitVectorHelper.setValidityBit(struct.getValidityBuffer(), toIndex, isSet(fromIndex));
            }
        };
    }

    @Override
    public void copyFrom(int fromIndex, int toIndex, ValueVector from) {
        from.makeTransferPair(this).copyValueSafe(fromIndex, toIndex);
    }
}
