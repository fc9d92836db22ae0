package dev.pintail.postgres.write;

import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.types.Numerics;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TimeText;
import dev.pintail.postgres.wire.Bytes;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/**
 * Writes the common pairs of Arrow type and column type straight from a vector's buffers. Make one for each batch.
 *
 * <p>The buffers' sizes are checked once, and the forms are cases of one class: a check for each read and a virtual call
 * for each value would take most of the time.
 */
final class Shortcut {
    private enum Form {
        BIT,
        /** DuckDB's booleans take a byte each. */
        FLAG,
        NUMBER,
        BYTES,
        DECIMAL,
        DATE,
        TIMESTAMP
    }

    private static final long ONES = 0x0101_0101_0101_0101L;

    private final Form form;
    private final long data;
    /** Zero if no row is null. */
    private final long validity;

    /** The bytes of a number, or the places of a decimal or of a timestamp's seconds. */
    private final int size;
    /** A length or a magnitude of this or more needs a closer look. */
    private final long bound;

    private long offsets;
    private long dataBytes;
    /** A timestamp that is no multiple of this would be rounded. */
    private long step = 1;

    private Shortcut(Form form, FieldVector vector, int size, long bound) {
        this.form = form;
        this.size = size;
        this.bound = bound;
        long rows = vector.getValueCount();
        long bitmap = (rows + 7) >> 3;
        validity = vector.getNullCount() == 0 ? 0 : address(vector.getValidityBuffer(), bitmap);
        if (vector instanceof BaseFixedWidthVector fixed) {
            data = address(vector.getDataBuffer(), form == Form.BIT ? bitmap : rows * fixed.getTypeWidth());
        } else {
            offsets = address(vector.getOffsetBuffer(), Integer.BYTES * (rows + 1));
            dataBytes = MemoryUtil.getInt(offsets + Integer.BYTES * rows);
            data = address(vector.getDataBuffer(), dataBytes);
        }
    }

    private static long address(ArrowBuf buffer, long bytes) {
        buffer.checkBytes(0, bytes);
        return buffer.memoryAddress();
    }

    /** Null if there is none for this pair. */
    static @Nullable Shortcut of(FieldVector vector, ValueType source, PgType target) {
        Scalar scalar = target.scalar();
        if (scalar == null
                || vector.getValueCount() == 0
                || vector.getField().getDictionary() != null
                || !(vector instanceof BaseFixedWidthVector || vector instanceof BaseVariableWidthVector)) {
            return null;
        }
        ArrowType type = vector.getField().getType();
        boolean same = type.equals(scalar.arrowType());
        return switch (source.kind()) {
            case BOOLEAN ->
                scalar == Scalar.BOOL
                        ? new Shortcut(type instanceof ArrowType.Bool ? Form.BIT : Form.FLAG, vector, 1, 0)
                        : null;
            case INTEGER, FLOAT, DOUBLE ->
                same ? new Shortcut(Form.NUMBER, vector, ((BaseFixedWidthVector) vector).getTypeWidth(), 0) : null;
            case TEXT, JSON -> scalar == Scalar.TEXT || scalar == Scalar.VARCHAR ? text(vector, target) : null;
            case BINARY -> same && scalar == Scalar.BYTEA ? new Shortcut(Form.BYTES, vector, 0, Long.MAX_VALUE) : null;
            case DECIMAL ->
                type instanceof ArrowType.Decimal decimal && decimal.getBitWidth() == 128 && scalar == Scalar.NUMERIC
                        ? decimal(vector, decimal.getScale(), target)
                        : null;
            case DATE -> same ? new Shortcut(Form.DATE, vector, 0, 0) : null;
            case TIMESTAMP -> scalar == Scalar.TIMESTAMP ? timestamp(vector, source.scale(), target) : null;
            case TIMESTAMP_TZ -> scalar == Scalar.TIMESTAMPTZ ? timestamp(vector, source.scale(), target) : null;
            default -> null;
        };
    }

    /** PostgreSQL's text cannot hold a NUL, so a batch with one gets the closer look. */
    private static @Nullable Shortcut text(FieldVector vector, PgType target) {
        Shortcut shortcut = new Shortcut(Form.BYTES, vector, 0, target.maxLength() + 1L);
        long at = shortcut.data + Math.max(0, MemoryUtil.getInt(shortcut.offsets));
        long end = shortcut.data + shortcut.dataBytes;
        long zeros = 0;
        for (; at + Long.BYTES <= end; at += Long.BYTES) {
            long word = MemoryUtil.getLong(at);
            zeros |= (word - ONES) & ~word & (ONES << 7);
        }
        for (; at < end; at++) {
            zeros |= MemoryUtil.getByte(at) == 0 ? 1 : 0;
        }
        return zeros == 0 ? shortcut : null;
    }

    private static @Nullable Shortcut decimal(FieldVector vector, int scale, PgType target) {
        boolean bounded = target.modifier() >= 0;
        int digits = bounded ? target.precision() - target.scale() + scale : Numerics.LONG_DIGITS;
        if (scale < 0 || digits < 0 || (bounded && target.scale() < scale)) {
            return null;
        }
        return new Shortcut(Form.DECIMAL, vector, scale, Numerics.tenTo(Math.min(digits, Numerics.LONG_DIGITS)));
    }

    private static Shortcut timestamp(FieldVector vector, int digits, PgType target) {
        long bound = digits > 6
                ? Long.MAX_VALUE
                : -(TimeValues.MIN_MICROS + TimeText.EPOCH_MICROS) / Numerics.tenTo(6 - digits);
        Shortcut shortcut = new Shortcut(Form.TIMESTAMP, vector, digits, bound);
        shortcut.step = Numerics.tenTo(Math.max(0, digits - target.secondDigits()));
        return shortcut;
    }

    /** Writes the length and value of one of the vector's rows, or nothing and false if it needs a closer look. */
    boolean write(int row, Bytes out) {
        if (validity != 0 && bit(validity, row) == 0) {
            out.addInt(-1);
            return true;
        }
        return switch (form) {
            case BIT -> writeFlag(bit(data, row), out);
            case FLAG -> writeFlag(MemoryUtil.getByte(data + row) == 0 ? 0 : 1, out);
            case NUMBER -> writeNumber(data + (long) size * row, out);
            case BYTES -> writeBytes(offsets + (long) Integer.BYTES * row, out);
            case DECIMAL -> writeDecimal(data + 16L * row, out);
            case DATE -> writeDate(MemoryUtil.getInt(data + (long) Integer.BYTES * row), out);
            case TIMESTAMP -> writeTimestamp(MemoryUtil.getLong(data + (long) Long.BYTES * row), out);
        };
    }

    private static int bit(long bitmap, int row) {
        return MemoryUtil.getByte(bitmap + (row >> 3)) >> (row & 7) & 1;
    }

    private static boolean writeFlag(int flag, Bytes out) {
        out.addInt(1);
        out.addByte(flag);
        return true;
    }

    private boolean writeNumber(long at, Bytes out) {
        out.addInt(size);
        switch (size) {
            case Short.BYTES -> out.addShort(MemoryUtil.getShort(at));
            case Integer.BYTES -> out.addInt(MemoryUtil.getInt(at));
            default -> out.addLong(MemoryUtil.getLong(at));
        }
        return true;
    }

    private boolean writeBytes(long offset, Bytes out) {
        int start = MemoryUtil.getInt(offset);
        int end = MemoryUtil.getInt(offset + Integer.BYTES);
        if (start < 0 || end < start || end > dataBytes || end - start >= bound) {
            return false;
        }
        out.addInt(end - start);
        int at = out.extend(end - start);
        MemoryUtil.copyFromMemory(data + start, out.array(), at, end - start);
        return true;
    }

    private boolean writeDecimal(long at, Bytes out) {
        long value = MemoryUtil.getLong(at);
        if (MemoryUtil.getLong(at + Long.BYTES) != value >> 63 || value >= bound || value <= -bound) {
            return false;
        }
        int length = out.extend(Integer.BYTES);
        Numerics.write(value, size, out);
        out.setLengthAt(length);
        return true;
    }

    private static boolean writeDate(long since1970, Bytes out) {
        long days = since1970 - TimeText.EPOCH_DAYS;
        if (days < TimeValues.MIN_DAYS || days >= TimeValues.END_DAYS) {
            return false;
        }
        out.addInt(Integer.BYTES);
        out.addInt((int) days);
        return true;
    }

    private boolean writeTimestamp(long count, Bytes out) {
        if (count >= bound || count <= -bound || (step > 1 && count % step != 0)) {
            return false;
        }
        out.addInt(Long.BYTES);
        out.addLong((size > 6 ? count / 1000 : count * Numerics.tenTo(6 - size)) - TimeText.EPOCH_MICROS);
        return true;
    }
}
