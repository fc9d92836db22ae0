package dev.pintail.sqlite.result;

import java.util.Arrays;
import java.util.List;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.apache.arrow.vector.ipc.message.ArrowFieldNode;

/** Where the parts of a {@link ColumnBuffer} lie in a chunk, and how they become a vector. */
record PackedColumn(int rows, int seen, long classes, long numbers, long offsets, long bytes, long end) {
    private static final int HEADER = 2 * Integer.BYTES;

    static PackedColumn at(long start, int rows, int seen, int stringBytes) {
        long classes = start + HEADER;
        long numbers = classes + padded(rows);
        long offsets = numbers + ((seen & StorageClass.NUMBERS) == 0 ? 0 : (long) rows * Long.BYTES);
        long bytes = offsets + ((seen & StorageClass.STRINGS) == 0 ? 0 : padded((rows + 1L) * Integer.BYTES));
        return new PackedColumn(rows, seen, classes, numbers, offsets, bytes, bytes + padded(stringBytes));
    }

    static PackedColumn read(ArrowBuf chunk, long start, int rows) {
        return at(start, rows, chunk.getInt(start), chunk.getInt(start + Integer.BYTES));
    }

    private static long padded(long size) {
        return (size + 7) & -8L;
    }

    /** The vector's type is one that {@link ColumnTypes} chose for these values. It may share the chunk's memory. */
    void load(ArrowBuf chunk, FieldVector vector) {
        byte[] storage = new byte[rows];
        chunk.getBytes(classes, storage);
        if (vector instanceof DenseUnionVector union) {
            loadMixed(chunk, storage, union);
        } else if (seen == 1 << StorageClass.NULL) {
            vector.setInitialCapacity(rows);
            vector.allocateNew();
        } else {
            if (vector instanceof Float8Vector && (seen & 1 << StorageClass.INTEGER) != 0) {
                widenIntegers(chunk, storage);
            }
            loadPlain(chunk, storage, vector);
        }
    }

    private void widenIntegers(ArrowBuf chunk, byte[] storage) {
        for (int row = 0; row < rows; row++) {
            if (storage[row] == StorageClass.INTEGER) {
                long at = numbers + (long) row * Long.BYTES;
                chunk.setDouble(at, (double) chunk.getLong(at));
            }
        }
    }

    private void loadPlain(ArrowBuf chunk, byte[] storage, FieldVector vector) {
        byte[] bits = new byte[(rows + 7) / 8];
        Arrays.fill(bits, (byte) -1);
        bits[bits.length - 1] = (byte) (0xFF >> (-rows & 7));
        int nulls = 0;
        for (int row = 0; (seen & 1 << StorageClass.NULL) != 0 && row < rows; row++) {
            if (storage[row] == StorageClass.NULL) {
                bits[row >> 3] &= (byte) ~(1 << (row & 7));
                nulls++;
            }
        }
        try (ArrowBuf validity = vector.getAllocator().buffer(bits.length)) {
            validity.setBytes(0, bits);
            vector.loadFieldBuffers(
                    new ArrowFieldNode(rows, nulls),
                    vector instanceof BaseFixedWidthVector
                            ? List.of(validity, chunk.slice(numbers, offsets - numbers))
                            : List.of(
                                    validity, chunk.slice(offsets, bytes - offsets), chunk.slice(bytes, end - bytes)));
        }
    }

    /** A member's type id is one less than its storage class. A null is one in the first member. */
    private void loadMixed(ArrowBuf chunk, byte[] storage, DenseUnionVector union) {
        int[] counts = new int[StorageClass.INVALID_TEXT];
        try (ArrowBuf ids = union.getAllocator().buffer(rows);
                ArrowBuf places = union.getAllocator().buffer((long) rows * Integer.BYTES)) {
            for (int row = 0; row < rows; row++) {
                byte id = (byte) Math.max(storage[row] - 1, 0);
                ids.setByte(row, id);
                places.setInt((long) row * Integer.BYTES, counts[id]++);
            }
            union.loadFieldBuffers(new ArrowFieldNode(rows, 0), List.of(ids, places));
        }
        for (byte id = 0; id < counts.length; id++) {
            if (counts[id] > 0) {
                loadMember(chunk, storage, id + 1, counts[id], union.getVectorByType(id));
            }
        }
    }

    private void loadMember(ArrowBuf chunk, byte[] storage, int wanted, int count, ValueVector member) {
        if (member instanceof BaseFixedWidthVector fixed) {
            fixed.allocateNew(count);
        } else {
            ((BaseVariableWidthVector) member).allocateNew(Math.max(1, end - bytes), count);
        }
        for (int row = 0, index = 0; row < rows; row++) {
            if (storage[row] == StorageClass.NULL && wanted == StorageClass.INTEGER) {
                index++;
            } else if (storage[row] == wanted && member instanceof BaseFixedWidthVector fixed) {
                fixed.setIndexDefined(index);
                fixed.getDataBuffer()
                        .setLong((long) index++ * Long.BYTES, chunk.getLong(numbers + (long) row * Long.BYTES));
            } else if (storage[row] == wanted) {
                BaseVariableWidthVector strings = (BaseVariableWidthVector) member;
                int from = chunk.getInt(offsets + (long) row * Integer.BYTES);
                int size = chunk.getInt(offsets + (row + 1L) * Integer.BYTES) - from;
                int to = strings.getOffsetBuffer().getInt((long) index * Integer.BYTES);
                strings.getDataBuffer().setBytes(to, chunk, bytes + from, size);
                strings.getOffsetBuffer().setInt((index + 1L) * Integer.BYTES, to + size);
                strings.setIndexDefined(index);
                strings.setLastSet(index++);
            }
        }
    }
}
