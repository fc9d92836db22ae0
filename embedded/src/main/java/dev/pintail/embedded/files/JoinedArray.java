package dev.pintail.embedded.files;

import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import dev.pintail.adbc.internal.cdata.CStruct;
import dev.pintail.adbc.internal.ffi.Arena;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BufferLayout;
import org.apache.arrow.vector.TypeLayout;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The values of one field from many batches, end to end in native memory that is used again after a clear. */
final class JoinedArray implements AutoCloseable {
    private final List<GrowingBuffer> buffers = new ArrayList<>();
    private final List<JoinedArray> children = new ArrayList<>();
    /** In bytes; 0 for a type without offsets. */
    private final int offsetWidth;
    /** 0 for a type without values of its own. */
    private final int valueBits;

    private final Arena arena = new Arena();
    private final long bufferPointers;
    private final long childPointers;
    private final long childStructs;
    private long length;
    /** The last offset. */
    private long extent;

    private boolean nulls;

    JoinedArray(Field field) {
        ArrowType type = field.getType();
        offsetWidth = switch (type.getTypeID()) {
            case Utf8, Binary, List, Map -> Integer.BYTES;
            case LargeUtf8, LargeBinary, LargeList -> Long.BYTES;
            case Utf8View, BinaryView, ListView, LargeListView, FixedSizeList, Union, RunEndEncoded ->
                throw new IllegalArgumentException("arrays of " + type + " cannot be joined");
            default -> 0;
        };
        List<BufferLayout> layouts = TypeLayout.getTypeLayout(type).getBufferLayouts();
        valueBits = type.isComplex() || layouts.isEmpty()
                ? 0
                : layouts.get(layouts.size() - 1).getTypeBitWidth();
        for (int i = 0; i < layouts.size(); i++) {
            buffers.add(new GrowingBuffer());
        }
        for (Field child : field.getChildren()) {
            children.add(new JoinedArray(child));
        }
        bufferPointers = arena.allocate((long) buffers.size() * Long.BYTES);
        childPointers = arena.allocate((long) children.size() * Long.BYTES);
        childStructs = arena.allocate((long) children.size() * CStruct.ARRAY_SIZE);
    }

    long length() {
        return length;
    }

    /** The bytes of values and offsets, with those of the children. */
    long size() {
        long size = length * offsetWidth + (offsetWidth > 0 ? extent : length) * valueBits / Byte.SIZE;
        for (JoinedArray child : children) {
            size += child.size();
        }
        return size;
    }

    /** Appends the columns of a batch to this struct. */
    void appendRows(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> source, int count) {
        for (JoinedArray child : children) {
            child.append(nodes, source, 0, count);
        }
        length += count;
    }

    /** Takes this field's node and buffers and its children's, and appends a range of the values in them. */
    private void append(Iterator<ArrowFieldNode> nodes, Iterator<ArrowBuf> source, long from, int count) {
        boolean allValid = nodes.next().getNullCount() == 0;
        nulls |= !allValid;
        if (!buffers.isEmpty()) {
            ArrowBuf validity = source.next();
            if (allValid) {
                buffers.get(0).putOnes(length, count);
            } else {
                buffers.get(0).putBits(length, validity, from, count);
            }
        }
        long position = offsetWidth > 0 ? extent : length;
        long start = from;
        long span = count;
        if (offsetWidth > 0) {
            ArrowBuf offsets = source.next();
            start = count == 0 ? 0 : offset(offsets, from);
            if (count > 0) {
                span = offset(offsets, from + count) - start;
                buffers.get(1).putOffsets(length + 1, offsets, from + 1, count, offsetWidth, extent - start);
                extent += span;
            }
        }
        if (valueBits == 1) {
            buffers.get(1).putBits(position, source.next(), start, span);
        } else if (valueBits > 1) {
            int width = valueBits / Byte.SIZE;
            buffers.get(buffers.size() - 1).putBytes(position * width, source.next(), start * width, span * width);
        }
        for (JoinedArray child : children) {
            child.append(nodes, source, start, Math.toIntExact(span));
        }
        length += count;
    }

    private long offset(ArrowBuf offsets, long index) {
        return offsetWidth == Integer.BYTES ? offsets.getInt(index * 4) : offsets.getLong(index * 8);
    }

    /** Fills an ArrowArray with pointers into this, and each level with the same release callback. */
    void export(long out, long release, long privateData) {
        for (int i = 0; i < buffers.size(); i++) {
            putLong(
                    bufferPointers + 8L * i,
                    i == 0 && !nulls ? 0 : buffers.get(i).address());
        }
        for (int i = 0; i < children.size(); i++) {
            long child = childStructs + (long) i * CStruct.ARRAY_SIZE;
            putLong(childPointers + 8L * i, child);
            children.get(i).export(child, release, 0);
        }
        long nullCount = buffers.isEmpty() ? length : nulls ? -1 : 0;
        // In the order of the C struct, with 0 for the offset and the dictionary.
        long[] members = {
            length,
            nullCount,
            0,
            buffers.size(),
            children.size(),
            bufferPointers,
            childPointers,
            0,
            release,
            privateData
        };
        for (int i = 0; i < members.length; i++) {
            putLong(out + 8L * i, members[i]);
        }
    }

    void clear() {
        length = 0;
        extent = 0;
        nulls = false;
        children.forEach(JoinedArray::clear);
    }

    @Override
    public void close() {
        buffers.forEach(GrowingBuffer::close);
        children.forEach(JoinedArray::close);
        arena.close();
    }
}
