package dev.pintail.data.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;

/**
 * A column that is built from chosen rows of others. It copies bytes by Arrow's layouts and never looks at a value, so
 * it is exact for every type; Arrow's own copying finds children by name and lacks some types.
 */
final class ColumnCopy implements AutoCloseable {
    private static final int VIEW_WIDTH = 16;
    private static final int VIEW_INLINE_BYTES = 12;

    private final BufferAllocator allocator;
    private final ArrowType type;
    /** Of a value, or of an offset. */
    private final int width;

    private final List<GrowingBuffer> own = new ArrayList<>();
    private final List<ColumnCopy> children = new ArrayList<>();
    /** In a dense union, the type id of each child. */
    private final int[] typeIds;

    private int count;
    private int nulls;

    /** An empty column of the model's type. */
    ColumnCopy(FieldVector model, BufferAllocator allocator) {
        FieldVector vector = Buffers.storage(model);
        this.allocator = allocator;
        type = vector.getField().getType();
        width = switch (type.getTypeID()) {
            case LargeUtf8, LargeBinary, LargeList, LargeListView -> Long.BYTES;
            default -> vector instanceof BaseFixedWidthVector fixed ? fixed.getTypeWidth() : Integer.BYTES;
        };
        int buffers = switch (type.getTypeID()) {
            case Null, RunEndEncoded -> 0;
            case Struct, FixedSizeList -> 1;
            case Union -> ((ArrowType.Union) type).getMode() == UnionMode.Dense ? 2 : 1;
            case Utf8, Binary, LargeUtf8, LargeBinary, Utf8View, BinaryView, ListView, LargeListView -> 3;
            default -> 2;
        };
        for (int i = 0; i < buffers; i++) {
            own.add(new GrowingBuffer(allocator));
        }
        List<FieldVector> members = vector.getChildrenFromFields();
        members.forEach(member -> children.add(new ColumnCopy(member, allocator)));
        typeIds = new int[members.size()];
        if (vector instanceof DenseUnionVector dense) {
            for (int id : ((ArrowType.Union) type).getTypeIds()) {
                for (int i = 0; i < members.size(); i++) {
                    typeIds[i] = members.get(i) == dense.getVectorByType((byte) id) ? id : typeIds[i];
                }
            }
        }
        switch (type.getTypeID()) {
            case Utf8, Binary, LargeUtf8, LargeBinary, List, LargeList, Map ->
                own.get(1).appendInteger(0, width);
            default -> {}
        }
    }

    void append(Buffers source, int[] rows) throws IOException {
        if (rows.length == 0) {
            return;
        }
        List<ArrowBuf> from = source.own();
        if (!own.isEmpty() && !(type instanceof ArrowType.Union)) {
            nulls += own.get(0).appendBits(from.get(0), rows, count);
        }
        switch (type.getTypeID()) {
            case Null -> nulls += rows.length;
            case Bool -> own.get(1).appendBits(from.get(1), rows, count);
            case Utf8, Binary, LargeUtf8, LargeBinary -> appendStrings(from, rows);
            case Utf8View, BinaryView -> appendViews(from, rows);
            case List, LargeList, Map, ListView, LargeListView -> appendLists(source, rows);
            case FixedSizeList -> {
                int size = ((ArrowType.FixedSizeList) type).getListSize();
                int[] items = new int[Math.multiplyExact(rows.length, size)];
                Arrays.setAll(items, i -> rows[i / size] * size + i % size);
                appendChildren(source, items);
            }
            case Struct -> appendChildren(source, rows);
            case Union -> appendUnions(source, rows);
            case RunEndEncoded -> appendRuns(source, rows);
            default -> appendFixed(source, rows);
        }
        count = Math.addExact(count, rows.length);
    }

    private void appendFixed(Buffers source, int[] rows) throws IOException {
        Buffers.Indirection merged = source.indirection();
        if (merged == null) {
            own.get(1).append(source.own().get(1), width, rows);
            return;
        }
        for (int row : rows) {
            own.get(1).appendInteger(GrowingBuffer.isSet(source.own().get(0), row) ? merged.of(row) : 0, width);
        }
    }

    private void appendStrings(List<ArrowBuf> from, int[] rows) throws IOException {
        GrowingBuffer bytes = own.get(2);
        for (int row : rows) {
            long start = offset(from.get(1), row);
            bytes.append(from.get(2), start, offset(from.get(1), row + 1) - start);
            own.get(1).appendInteger(bytes.size(), width);
        }
        requireFit(bytes.size(), width);
    }

    private void appendViews(List<ArrowBuf> from, int[] rows) throws IOException {
        ArrowBuf source = from.get(1);
        GrowingBuffer views = own.get(1);
        for (int row : rows) {
            long at = (long) VIEW_WIDTH * row;
            int length = source.getInt(at);
            if (!GrowingBuffer.isSet(from.get(0), row)) {
                views.appendInteger(0, Long.BYTES);
                views.appendInteger(0, Long.BYTES);
            } else if (length <= VIEW_INLINE_BYTES) {
                views.append(source, at, VIEW_WIDTH);
            } else {
                views.append(source, at, Long.BYTES);
                views.appendInteger(0, Integer.BYTES);
                views.appendInteger(own.get(2).size(), Integer.BYTES);
                own.get(2).append(from.get(2 + source.getInt(at + 8)), source.getInt(at + 12), length);
            }
        }
        requireFit(own.get(2).size(), Integer.BYTES);
    }

    private void appendLists(Buffers source, int[] rows) throws IOException {
        List<ArrowBuf> from = source.own();
        boolean sized = own.size() == 3;
        IntStream.Builder items = IntStream.builder();
        long end = children.get(0).count;
        for (int row : rows) {
            long start = offset(from.get(1), row);
            long size = !GrowingBuffer.isSet(from.get(0), row)
                    ? 0
                    : sized ? offset(from.get(2), row) : offset(from.get(1), row + 1) - start;
            for (long item = start; item < start + size; item++) {
                items.add((int) item);
            }
            own.get(1).appendInteger(sized ? end : end + size, width);
            if (sized) {
                own.get(2).appendInteger(size, width);
            }
            end += size;
        }
        appendChildren(source, items.build().toArray());
    }

    private void appendChildren(Buffers source, int[] rows) throws IOException {
        for (int i = 0; i < children.size(); i++) {
            children.get(i).append(source.children().get(i), rows);
        }
    }

    private void appendUnions(Buffers source, int[] rows) throws IOException {
        ArrowBuf ids = source.own().get(0);
        own.get(0).append(ids, 1, rows);
        if (own.size() == 1) {
            appendChildren(source, rows);
            return;
        }
        int[] offsets = new int[rows.length];
        int[] picked = new int[rows.length];
        for (int member = 0; member < children.size(); member++) {
            ColumnCopy child = children.get(member);
            int found = 0;
            for (int i = 0; i < rows.length; i++) {
                if (ids.getByte(rows[i]) == typeIds[member]) {
                    offsets[i] = child.count + found;
                    picked[found++] = (int) offset(source.own().get(1), rows[i]);
                }
            }
            child.append(source.children().get(member), Arrays.copyOf(picked, found));
        }
        for (int offset : offsets) {
            own.get(1).appendInteger(offset, Integer.BYTES);
        }
    }

    /** Each row becomes a run of its own, so the ends need not be kept. */
    private void appendRuns(Buffers source, int[] rows) throws IOException {
        Buffers.Indirection run = source.indirection();
        int[] runs = rows.clone();
        for (int i = 0; run != null && i < runs.length; i++) {
            runs[i] = run.of(rows[i]);
        }
        children.get(1).append(source.children().get(1), runs);
    }

    private long offset(ArrowBuf offsets, int row) {
        return width == Long.BYTES ? offsets.getLong((long) width * row) : offsets.getInt((long) width * row);
    }

    private static void requireFit(long value, int width) throws IOException {
        if (width < Long.BYTES && value >= 1L << (Byte.SIZE * width - 1)) {
            throw new IOException("cannot regroup these rows: their values are too large for one batch");
        }
    }

    /** On loan until the next append. */
    Buffers buffers() {
        return new Buffers(
                own.stream().map(GrowingBuffer::contents).toList(),
                children.stream().map(ColumnCopy::buffers).toList(),
                null);
    }

    /** Makes the vector share what has been appended. */
    void loadInto(FieldVector target) throws IOException {
        FieldVector vector = Buffers.storage(target);
        vector.loadFieldBuffers(
                new ArrowFieldNode(count, nulls),
                own.stream().map(GrowingBuffer::contents).toList());
        List<FieldVector> members = vector.getChildrenFromFields();
        for (int i = 0; i < members.size(); i++) {
            if (i == 0 && type instanceof ArrowType.RunEndEncoded) {
                loadRunEnds(members.get(0), children.get(0).width);
            } else {
                children.get(i).loadInto(members.get(i));
            }
        }
    }

    private void loadRunEnds(FieldVector vector, int endWidth) throws IOException {
        requireFit(count, endWidth);
        try (GrowingBuffer ends = new GrowingBuffer(allocator)) {
            for (int end = 1; end <= count; end++) {
                ends.appendInteger(end, endWidth);
            }
            vector.loadFieldBuffers(new ArrowFieldNode(count, 0), List.of(allocator.getEmpty(), ends.contents()));
        }
    }

    static long bytes(List<ColumnCopy> columns) {
        long bytes = 0;
        for (ColumnCopy column : columns) {
            for (GrowingBuffer buffer : column.own) {
                bytes += buffer.size();
            }
            bytes += bytes(column.children);
        }
        return bytes;
    }

    @Override
    public void close() {
        own.forEach(GrowingBuffer::close);
        children.forEach(ColumnCopy::close);
    }
}
