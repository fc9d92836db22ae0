package dev.pintail.adbc.internal.cdata;

import static org.apache.arrow.memory.util.MemoryUtil.getByte;
import static org.apache.arrow.memory.util.MemoryUtil.getInt;
import static org.apache.arrow.memory.util.MemoryUtil.getLong;
import static org.apache.arrow.memory.util.MemoryUtil.getShort;

import dev.pintail.adbc.internal.ffi.CMemory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.Dictionary;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;

/**
 * Follows the layout of one ArrowArray, so that vectors can point into the driver's memory. Only what Java cannot address
 * in place is copied: bits that start inside a byte, the run ends of a slice, and small decimals.
 */
final class BatchImport {
    private static final int VIEW_WIDTH = 16;

    private final ImportedBuffers buffers;
    private final Map<Long, Dictionary> dictionaries;

    private BatchImport(ImportedBuffers buffers, Map<Long, Dictionary> dictionaries) {
        this.buffers = buffers;
        this.dictionaries = dictionaries;
    }

    /** Takes over {@code array}, a struct from {@link CMemory#allocate}, also when it fails. Returns its size in bytes. */
    static long load(
            long array,
            Column columns,
            VectorSchemaRoot root,
            Map<Long, Dictionary> dictionaries,
            BufferAllocator allocator)
            throws AdbcException {
        try (ImportedBuffers buffers = new ImportedBuffers(array, allocator)) {
            int rows = length(array);
            new BatchImport(buffers, dictionaries)
                    .planChildren(array, columns, root.getFieldVectors(), getLong(array + CStruct.ARRAY_OFFSET), rows);
            long bytes = buffers.fill();
            root.setRowCount(rows);
            return bytes;
        }
    }

    /** Plans the children's values from {@code skip} on; a negative length means all of each child. */
    private void planChildren(long array, Column parent, List<FieldVector> vectors, long skip, long length)
            throws AdbcException {
        int count = parent.children().size();
        if (getLong(array + CStruct.ARRAY_CHILD_COUNT) != count) {
            throw malformed(parent, "does not have the children that its type declares");
        }
        for (int i = 0; i < count; i++) {
            long child = CStruct.element(array + CStruct.ARRAY_CHILDREN, i);
            plan(child, parent.children().get(i), vectors.get(i), skip, length < 0 ? length(child) : count(length));
        }
    }

    private void plan(long array, Column column, FieldVector vector, long skip, int length) throws AdbcException {
        if (length > 0 && skip + length > getLong(array + CStruct.ARRAY_LENGTH)) {
            throw malformed(column, "has fewer values than its parent needs");
        }
        Node node = new Node(array, column, getLong(array + CStruct.ARRAY_OFFSET) + skip, length);
        buffers.assign(vector, length, node.parts);
        ArrowType type = column.sentType();
        switch (type.getTypeID()) {
            case Null -> {}
            case Bool -> node.validity().bits(1);
            case Utf8, Binary -> node.validity().variableWidth(4);
            case LargeUtf8, LargeBinary -> node.validity().variableWidth(8);
            case Utf8View, BinaryView -> node.validity().views();
            case List, Map -> node.validity().offsets(4).wholeChildren(vector);
            case LargeList -> node.validity().offsets(8).wholeChildren(vector);
            case ListView -> node.validity().values(1, 4).values(2, 4).wholeChildren(vector);
            case LargeListView -> node.validity().values(1, 8).values(2, 8).wholeChildren(vector);
            case FixedSizeList ->
                node.validity().alignedChildren(vector, ((ArrowType.FixedSizeList) type).getListSize());
            case Struct -> node.validity().alignedChildren(vector, 1);
            case Union -> node.union(vector, ((ArrowType.Union) type).getMode());
            case RunEndEncoded -> node.runs(vector);
            case Decimal -> node.validity().decimals(TypeFormat.byteWidth(type));
            default -> node.validity().values(1, TypeFormat.byteWidth(type));
        }
        Column values = column.dictionary();
        if (values != null) {
            long dictionary = getLong(array + CStruct.ARRAY_DICTIONARY);
            if (dictionary == 0) {
                throw malformed(column, "lacks its dictionary");
            }
            Dictionary target = dictionaries.get(column.field().getDictionary().getId());
            plan(dictionary, values, Objects.requireNonNull(target).getVector(), 0, length(dictionary));
        }
    }

    /** The buffers of one array, for the {@code length} values from {@code start} on. */
    private final class Node {
        final List<ImportedBuffers.Part> parts = new ArrayList<>(3);
        private final long array;
        private final Column column;
        private final long start;
        private final int length;

        Node(long array, Column column, long start, int length) {
            this.array = array;
            this.column = column;
            this.start = start;
            this.length = length;
        }

        Node validity() throws AdbcException {
            if (buffer(0) == 0) {
                range(0, 0, 0);
            } else {
                bits(0);
            }
            return this;
        }

        void bits(int index) throws AdbcException {
            int shift = (int) (start % 8);
            long size = (length + 7L) / 8;
            if (shift == 0 || length == 0) {
                range(index, start / 8, size);
                return;
            }
            long source = required(index) + start / 8;
            long last = (shift + length - 1L) / 8;
            ArrowBuf copy = buffers.copy(size, parts);
            for (long i = 0; i < size; i++) {
                int next = i < last ? getByte(source + i + 1) : 0;
                copy.setByte(i, ((getByte(source + i) & 0xFF) >>> shift) | (next << (8 - shift)));
            }
        }

        Node values(int index, int width) throws AdbcException {
            range(index, start * width, (long) length * width);
            return this;
        }

        Node offsets(int width) throws AdbcException {
            range(1, start * width, length == 0 ? 0 : (length + 1L) * width);
            return this;
        }

        void variableWidth(int width) throws AdbcException {
            offsets(width);
            range(2, 0, length == 0 ? 0 : integer(buffer(1), start + length, width));
        }

        void views() throws AdbcException {
            values(1, VIEW_WIDTH);
            int sizes = (int) getLong(array + CStruct.ARRAY_BUFFER_COUNT) - 1;
            for (int i = 2; i < sizes; i++) {
                range(i, 0, integer(required(sizes), i - 2L, 8));
            }
        }

        void decimals(int width) throws AdbcException {
            if (width >= 16 || length == 0) {
                values(1, width);
                return;
            }
            long source = required(1);
            ArrowBuf copy = buffers.copy(length * 16L, parts);
            for (long i = 0; i < length; i++) {
                long value = integer(source, start + i, width);
                copy.setLong(i * 16, value);
                copy.setLong(i * 16 + 8, value >> 63);
            }
        }

        void wholeChildren(FieldVector vector) throws AdbcException {
            planChildren(array, column, vector.getChildrenFromFields(), 0, -1);
        }

        void alignedChildren(FieldVector vector, int perValue) throws AdbcException {
            planChildren(array, column, vector.getChildrenFromFields(), start * perValue, (long) length * perValue);
        }

        void union(FieldVector vector, UnionMode mode) throws AdbcException {
            // Producers older than Arrow 1.0 put an unused validity buffer first.
            int first = (int) getLong(array + CStruct.ARRAY_BUFFER_COUNT) - (mode == UnionMode.Dense ? 2 : 1);
            values(first, 1);
            if (mode == UnionMode.Dense) {
                values(first + 1, 4).wholeChildren(vector);
            } else {
                alignedChildren(vector, 1);
            }
        }

        /** Keeps the runs that the slice touches, with their ends counted from its start. */
        void runs(FieldVector vector) throws AdbcException {
            if (getLong(array + CStruct.ARRAY_CHILD_COUNT) != 2) {
                throw malformed(column, "lacks its run ends or values");
            }
            long ends = CStruct.element(array + CStruct.ARRAY_CHILDREN, 0);
            Column endColumn = column.children().get(0);
            int width = TypeFormat.byteWidth(endColumn.sentType());
            int total = length == 0 ? 0 : length(ends);
            Node all = new Node(ends, endColumn, getLong(ends + CStruct.ARRAY_OFFSET), total);
            long source = total == 0 ? 0 : all.required(1) + all.start * width;
            int first = 0;
            while (first < total && integer(source, first, width) <= start) {
                first++;
            }
            int count = 0;
            while (first + count < total
                    && (count == 0 || integer(source, first + count - 1L, width) < start + length)) {
                count++;
            }
            all.range(0, 0, 0);
            ArrowBuf copy = buffers.copy((long) count * width, all.parts);
            for (int i = 0; i < count; i++) {
                long end = Math.min(integer(source, (long) first + i, width) - start, length);
                for (int b = 0; b < width; b++) {
                    copy.setByte((long) i * width + b, (int) (end >>> (8 * b)));
                }
            }
            List<FieldVector> children = vector.getChildrenFromFields();
            buffers.assign(children.get(0), count, all.parts);
            long values = CStruct.element(array + CStruct.ARRAY_CHILDREN, 1);
            plan(values, column.children().get(1), children.get(1), first, count);
        }

        private void range(int index, long from, long size) throws AdbcException {
            if (size < 0) {
                throw malformed(column, "has a negative offset");
            }
            parts.add(buffers.range(size == 0 ? 0 : required(index) + from, size));
        }

        private long buffer(int index) {
            boolean present = index >= 0 && index < getLong(array + CStruct.ARRAY_BUFFER_COUNT);
            return present ? CStruct.element(array + CStruct.ARRAY_BUFFERS, index) : 0;
        }

        private long required(int index) throws AdbcException {
            long buffer = buffer(index);
            if (buffer == 0) {
                throw malformed(column, "lacks a buffer");
            }
            return buffer;
        }
    }

    private static long integer(long buffer, long index, int width) {
        long address = buffer + index * width;
        return width == 8 ? getLong(address) : width == 4 ? getInt(address) : getShort(address);
    }

    private static int length(long array) throws AdbcException {
        return count(getLong(array + CStruct.ARRAY_LENGTH));
    }

    private static int count(long values) throws AdbcException {
        if (values < 0 || values > Integer.MAX_VALUE) {
            throw AdbcException.notImplemented("a vector cannot hold the " + values + " values that the driver sent");
        }
        return (int) values;
    }

    private static AdbcException malformed(Column column, String flaw) {
        String name = column.field().getName();
        String subject = name.isEmpty() ? "a batch that " : "a batch in which '" + name + "' ";
        return new AdbcException("the driver sent " + subject + flaw, null, AdbcStatusCode.INVALID_DATA, null, 0);
    }
}
