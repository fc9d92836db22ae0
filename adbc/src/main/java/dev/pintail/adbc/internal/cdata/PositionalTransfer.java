package dev.pintail.adbc.internal.cdata;

import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.util.TransferPair;

/** Moves, slices and copies the values of a struct or a sparse union, pairing the children by position. */
abstract class PositionalTransfer implements TransferPair {
    private final FieldVector from;
    private final FieldVector to;
    private final List<TransferPair> children = new ArrayList<>();

    PositionalTransfer(FieldVector from, FieldVector to) {
        this.from = from;
        this.to = to;
        if (to.getChildrenFromFields().isEmpty()) {
            to.initializeChildrenFromFields(from.getField().getChildren());
        }
        List<FieldVector> targets = to.getChildrenFromFields();
        for (FieldVector child : from.getChildrenFromFields()) {
            children.add(child.makeTransferPair(targets.get(children.size())));
        }
    }

    /** An empty vector of the same type. */
    static FieldVector sibling(FieldVector vector, String name, BufferAllocator allocator) {
        return vector.getField().getFieldType().createNewSingleVector(name, allocator, null);
    }

    /** Copies what the vector itself holds for a row: its validity or its type id. */
    abstract void copyOwn(int fromIndex, int toIndex);

    @Override
    public void transfer() {
        List<ArrowBuf> moved = new ArrayList<>();
        ArrowFieldNode node = new ArrowFieldNode(from.getValueCount(), from.getNullCount());
        for (ArrowBuf buffer : from.getFieldBuffers()) {
            moved.add(buffer.getReferenceManager()
                    .transferOwnership(buffer, to.getAllocator())
                    .getTransferredBuffer());
        }
        to.loadFieldBuffers(node, moved);
        moved.forEach(ArrowBuf::close);
        children.forEach(TransferPair::transfer);
        from.clear();
    }

    @Override
    public void splitAndTransfer(int start, int length) {
        to.clear();
        for (int i = 0; i < length; i++) {
            copyOwn(start + i, i);
        }
        for (TransferPair child : children) {
            child.splitAndTransfer(start, length);
        }
        to.setValueCount(length);
    }

    @Override
    public void copyValueSafe(int fromIndex, int toIndex) {
        copyOwn(fromIndex, toIndex);
        for (TransferPair child : children) {
            child.copyValueSafe(fromIndex, toIndex);
        }
    }

    @Override
    public ValueVector getTo() {
        return to;
    }
}
