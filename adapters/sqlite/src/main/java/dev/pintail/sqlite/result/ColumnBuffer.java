package dev.pintail.sqlite.result;

import dev.pintail.driverkit.values.InvalidText;
import dev.pintail.driverkit.values.MixedTypes;
import dev.pintail.sqlite.engine.ValueCursor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.apache.arrow.memory.ArrowBuf;
import org.sqlite.core.Codes;

/**
 * A column's values as SQLite gave them, for one chunk of rows. Packed, it is a header, a storage class for each row, a
 * number for each row if any is one, and offsets and bytes if any is a string. Those parts have Arrow's layout, so a
 * column of one class becomes a vector without a copy. {@link PackedColumn} reads them.
 */
final class ColumnBuffer {
    /** What a row takes, besides the bytes of a string. */
    static final int ROW_BYTES = 1 + Long.BYTES + Integer.BYTES;

    private static final int FIRST_CAPACITY = 16;

    private byte[] classes = new byte[FIRST_CAPACITY];
    private long[] numbers = new long[FIRST_CAPACITY];
    private int[] offsets = new int[FIRST_CAPACITY + 1];
    private byte[] bytes = new byte[FIRST_CAPACITY];
    private int length;
    private int seen;
    private int seenEarlier;

    /** Takes a value of the cursor's row, and returns the length of its string. */
    int add(int row, ValueCursor values, int column) {
        if (row == classes.length) {
            classes = Arrays.copyOf(classes, 2 * row);
            numbers = Arrays.copyOf(numbers, 2 * row);
            offsets = Arrays.copyOf(offsets, 2 * row + 1);
        }
        int start = length;
        int type = values.select(column);
        long number = values.number();
        byte storage = StorageClass.NULL;
        if (type == Codes.SQLITE_INTEGER) {
            storage = StorageClass.INTEGER;
            seen |= MixedTypes.fitsDouble(number) ? 0 : StorageClass.AMBIGUOUS_AS_DOUBLE;
        } else if (type == Codes.SQLITE_FLOAT) {
            storage = StorageClass.REAL;
            seen |= MixedTypes.standsForInteger(Double.longBitsToDouble(number)) ? StorageClass.AMBIGUOUS_AS_DOUBLE : 0;
        } else if (type != Codes.SQLITE_NULL) {
            append(values);
            storage = type == Codes.SQLITE_BLOB
                    ? StorageClass.BLOB
                    : isUtf8From(start) ? StorageClass.TEXT : StorageClass.INVALID_TEXT;
        }
        seen |= 1 << storage;
        classes[row] = storage;
        numbers[row] = number;
        offsets[row + 1] = length;
        return length - start;
    }

    private boolean isUtf8From(int start) {
        for (int i = start; i < length; i++) {
            if (bytes[i] < 0) {
                return InvalidText.orString(Arrays.copyOfRange(bytes, i, length)) instanceof String;
            }
        }
        return true;
    }

    private void append(ValueCursor values) {
        int end = Math.addExact(length, values.length());
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(end, 2 * length));
        }
        values.copyTo(bytes, length);
        length = end;
    }

    /** Every {@link StorageClass} bit of the rows so far, in all chunks. */
    int seen() {
        return seen | seenEarlier;
    }

    long packedSize(int rows) {
        return PackedColumn.at(0, rows, seen, length).end();
    }

    /** Moves the rows into a chunk, and returns where they end in it. */
    long pack(int rows, ArrowBuf chunk, long start) {
        PackedColumn parts = PackedColumn.at(start, rows, seen, length);
        chunk.setInt(start, seen);
        chunk.setInt(start + Integer.BYTES, length);
        chunk.setBytes(parts.classes(), classes, 0, rows);
        if ((seen & StorageClass.NUMBERS) != 0) {
            view(chunk, parts.numbers(), rows * Long.BYTES).asLongBuffer().put(numbers, 0, rows);
        }
        if ((seen & StorageClass.STRINGS) != 0) {
            view(chunk, parts.offsets(), (rows + 1) * Integer.BYTES)
                    .asIntBuffer()
                    .put(offsets, 0, rows + 1);
            chunk.setBytes(parts.bytes(), bytes, 0, length);
        }
        if (bytes.length > 4L * length) {
            // Otherwise each column would keep the room for its largest value.
            bytes = new byte[length];
        }
        seenEarlier |= seen;
        seen = 0;
        length = 0;
        return parts.end();
    }

    private static ByteBuffer view(ArrowBuf chunk, long start, int size) {
        return chunk.nioBuffer(start, size).order(ByteOrder.nativeOrder());
    }
}
