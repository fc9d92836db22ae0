package dev.pintail.adbc.internal.cdata;

import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BitVectorHelper;
import org.apache.arrow.vector.ExtensionTypeVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.Types;
import org.apache.arrow.vector.types.UnionMode;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/**
 * Writes an ArrowArray. The driver gets a copy, because it may keep a batch while Java refills or frees the vectors,
 * and the copy is checked, because the driver follows offsets and indexes blindly.
 */
public final class BatchExport {
    private static final int VIEW_WIDTH = 16;
    private static final int VIEW_INLINE_BYTES = 12;

    private final @Nullable DictionaryProvider dictionaries;
    private final long out;
    private final Exports owned;
    private final String name;
    private final int length;
    private final List<Long> buffers = new ArrayList<>();

    private BatchExport(long out, String name, int length, @Nullable DictionaryProvider dictionaries) {
        this.dictionaries = dictionaries;
        this.out = out;
        this.name = name;
        this.length = length;
        owned = Exports.attach(out, CStruct.ARRAY_RELEASE);
        putLong(out + CStruct.ARRAY_LENGTH, length);
    }

    /**
     * Fills a zeroed struct, which the caller or the driver releases. After a failure it is left released.
     *
     * @param fields the columns that the driver was told of
     */
    public static void write(
            List<Field> fields, VectorSchemaRoot batch, @Nullable DictionaryProvider dictionaries, long out)
            throws AdbcException {
        try {
            BatchExport root = new BatchExport(out, "the batch", batch.getRowCount(), dictionaries);
            root.check(root.length >= 0, "has a negative row count");
            root.buffers.add(0L);
            root.children(fields, batch.getFieldVectors(), root.length);
            root.finish();
        } catch (AdbcException | RuntimeException | Error e) {
            Exports.release(out, CStruct.ARRAY_RELEASE);
            throw e;
        }
    }

    private void write(Field field, FieldVector given) throws AdbcException {
        FieldVector vector =
                given instanceof ExtensionTypeVector<?> extension ? extension.getUnderlyingVector() : given;
        ArrowType type = SchemaExport.storageType(field);
        check(
                length <= vector.getValueCount(),
                "has fewer values than the batch needs; set the row count after filling it");
        check(sameLayout(type, vector), "is not of the type that the schema declares");
        List<ArrowBuf> own = vector.getFieldBuffers();
        List<Field> fields = field.getChildren();
        List<FieldVector> children = vector.getChildrenFromFields();
        if (type instanceof ArrowType.Null) {
            putLong(out + CStruct.ARRAY_NULL_COUNT, length);
        } else if (!(type instanceof ArrowType.Union || type instanceof ArrowType.RunEndEncoded)) {
            copy(own.get(0), (length + 7L) / 8);
            putLong(out + CStruct.ARRAY_NULL_COUNT, BitVectorHelper.getNullCount(own.get(0), length));
        }
        switch (type.getTypeID()) {
            case Null -> {}
            case Bool -> copy(own.get(1), (length + 7L) / 8);
            case Utf8, Binary -> copy(own.get(2), offsets(own.get(1), 4));
            case LargeUtf8, LargeBinary -> copy(own.get(2), offsets(own.get(1), 8));
            case Utf8View, BinaryView -> views(own);
            case List, Map -> children(fields, children, offsets(own.get(1), 4));
            case LargeList -> children(fields, children, offsets(own.get(1), 8));
            case ListView -> children(fields, children, listViews(own, 4));
            case LargeListView -> children(fields, children, listViews(own, 8));
            case FixedSizeList ->
                children(fields, children, (long) length * ((ArrowType.FixedSizeList) type).getListSize());
            case Struct -> children(fields, children, length);
            case Union -> union((ArrowType.Union) type, own, fields, children);
            case RunEndEncoded -> runs(fields, children);
            default -> copy(own.get(1), (long) length * TypeFormat.byteWidth(type));
        }
        if (field.getDictionary() != null) {
            dictionary(SchemaExport.dictionary(field, dictionaries), (BaseIntVector) vector);
        }
        finish();
    }

    private static boolean sameLayout(ArrowType type, FieldVector vector) {
        return (type.isComplex() && !(type instanceof ArrowType.FixedSizeList))
                ? Types.getMinorTypeForArrowType(type) == vector.getMinorType()
                : type.equals(vector.getField().getType());
    }

    /** Exports so many values of each child, or all of them if the count is negative. */
    private void children(List<Field> fields, List<FieldVector> vectors, long count) throws AdbcException {
        check(fields.size() == vectors.size(), "does not have the children that the schema declares");
        check(count <= Integer.MAX_VALUE, "has too many values");
        long pointers = owned.arena.allocate((long) fields.size() * Long.BYTES);
        putLong(out + CStruct.ARRAY_CHILD_COUNT, fields.size());
        putLong(out + CStruct.ARRAY_CHILDREN, pointers);
        for (int i = 0; i < fields.size(); i++) {
            FieldVector vector = vectors.get(i);
            child(
                    fields.get(i),
                    vector,
                    count < 0 ? vector.getValueCount() : (int) count,
                    pointers + (long) i * Long.BYTES);
        }
    }

    private void child(Field field, FieldVector vector, int count, long pointer) throws AdbcException {
        long struct = owned.child(CStruct.ARRAY_SIZE, pointer);
        new BatchExport(struct, "'" + field.getName() + "'", count, dictionaries).write(field, vector);
    }

    /** Copies the offsets and returns the last. */
    private long offsets(ArrowBuf offsets, int width) throws AdbcException {
        copy(offsets, length == 0 ? 0 : (length + 1L) * width);
        long last = 0;
        for (long i = 0; length > 0 && i <= length; i++) {
            long offset = integer(offsets, i, width);
            check(offset >= last, "has offsets that decrease");
            last = offset;
        }
        return last;
    }

    /** Copies the offsets and sizes and returns the number of elements that they reach. */
    private long listViews(List<ArrowBuf> own, int width) throws AdbcException {
        copy(own.get(1), (long) length * width);
        copy(own.get(2), (long) length * width);
        long end = 0;
        for (long i = 0; i < length; i++) {
            long offset = integer(own.get(1), i, width);
            long size = integer(own.get(2), i, width);
            check(offset >= 0 && size >= 0 && offset + size >= 0, "has a negative offset or size");
            end = Math.max(end, offset + size);
        }
        return end;
    }

    private void views(List<ArrowBuf> own) throws AdbcException {
        ArrowBuf views = own.get(1);
        copy(views, (long) length * VIEW_WIDTH);
        long[] used = new long[own.size() - 2];
        for (int i = 0; i < length; i++) {
            long view = (long) i * VIEW_WIDTH;
            int size = BitVectorHelper.get(own.get(0), i) == 0 ? 0 : views.getInt(view);
            check(size >= 0, "has a negative size");
            if (size > VIEW_INLINE_BYTES) {
                int buffer = views.getInt(view + 8);
                long offset = views.getInt(view + 12);
                check(buffer >= 0 && buffer < used.length && offset >= 0, "has a view outside its buffers");
                used[buffer] = Math.max(used[buffer], offset + size);
            }
        }
        long sizes = owned.arena.allocate((long) used.length * Long.BYTES);
        for (int i = 0; i < used.length; i++) {
            copy(own.get(i + 2), used[i]);
            putLong(sizes + (long) i * Long.BYTES, used[i]);
        }
        buffers.add(sizes);
    }

    private void union(ArrowType.Union type, List<ArrowBuf> own, List<Field> fields, List<FieldVector> members)
            throws AdbcException {
        boolean dense = type.getMode() == UnionMode.Dense;
        children(fields, members, dense ? -1 : length);
        copy(own.get(0), length);
        if (dense) {
            copy(own.get(1), length * 4L);
        }
        int[] countsById = new int[256];
        Arrays.fill(countsById, -1);
        for (int i = 0; i < members.size(); i++) {
            countsById[TypeFormat.typeId(type, i)] = members.get(i).getValueCount();
        }
        for (int i = 0; i < length; i++) {
            int index = dense ? own.get(1).getInt(i * 4L) : i;
            check(
                    index >= 0 && index < countsById[own.get(0).getByte(i) & 0xFF],
                    "has a row that is in none of its members");
        }
    }

    private void runs(List<Field> fields, List<FieldVector> children) throws AdbcException {
        BaseIntVector ends = (BaseIntVector) children.get(0);
        children(fields, children, ends.getValueCount());
        long last = 0;
        for (int i = 0; i < ends.getValueCount(); i++) {
            check(ends.getValueAsLong(i) > last, "has run ends that do not increase");
            last = ends.getValueAsLong(i);
        }
        check(last >= length, "has rows after its last run");
    }

    private void dictionary(FieldVector values, BaseIntVector indexes) throws AdbcException {
        for (int i = 0; i < length; i++) {
            if (!indexes.isNull(i)) {
                long index = indexes.getValueAsLong(i);
                check(index >= 0 && index < values.getValueCount(), "has an index outside its dictionary");
            }
        }
        child(values.getField(), values, values.getValueCount(), out + CStruct.ARRAY_DICTIONARY);
    }

    private void copy(ArrowBuf buffer, long size) throws AdbcException {
        check(size <= buffer.capacity(), "has a buffer that is too short for its values");
        check(size == 0 || buffer.refCnt() > 0, "has a buffer that was freed");
        buffers.add(owned.arena.copy(buffer.memoryAddress(), size));
    }

    private void finish() {
        long pointers = owned.arena.allocate((long) buffers.size() * Long.BYTES);
        for (int i = 0; i < buffers.size(); i++) {
            putLong(pointers + (long) i * Long.BYTES, buffers.get(i));
        }
        putLong(out + CStruct.ARRAY_BUFFER_COUNT, buffers.size());
        putLong(out + CStruct.ARRAY_BUFFERS, pointers);
    }

    private static long integer(ArrowBuf buffer, long index, int width) {
        return width == 8 ? buffer.getLong(index * 8) : buffer.getInt(index * 4);
    }

    private void check(boolean condition, String flaw) throws AdbcException {
        if (!condition) {
            throw AdbcException.invalidArgument("cannot bind: " + name + " " + flaw);
        }
    }
}
