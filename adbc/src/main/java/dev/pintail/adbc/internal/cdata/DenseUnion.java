package dev.pintail.adbc.internal.cdata;

import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.util.CallBack;
import org.jspecify.annotations.Nullable;

/** A dense union whose members may hold values that no row points to, as those of a slice do. */
final class DenseUnion extends DenseUnionVector {
    DenseUnion(String name, BufferAllocator allocator, FieldType type, @Nullable CallBack callBack) {
        super(name, allocator, type, callBack);
    }

    /** Shortening leaves the members whole, where Arrow would cut each to the number of rows that use it. */
    @Override
    public void setValueCount(int count) {
        if (count > getValueCount()) {
            super.setValueCount(count);
        } else if (count < getValueCount()) {
            List<ArrowBuf> own = getFieldBuffers();
            own.forEach(buffer -> buffer.getReferenceManager().retain());
            loadFieldBuffers(new ArrowFieldNode(count, 0), own);
            own.forEach(ArrowBuf::close);
        }
    }
}
