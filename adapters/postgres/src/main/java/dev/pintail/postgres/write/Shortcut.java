package dev.pintail.postgres.write;

import dev.pintail.driverkit.values.ValueType;
import dev.pintail.postgres.types.Numerics;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TimeText;
import dev.pintail.postgres.wire.Bytes;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** Writes the common pairs of Arrow type and column type straight from a vector's buffers. Make one for each batch. */
@FunctionalInterface
interface Shortcut {
    /** Writes the length and value of a row that is not null, or nothing and false if it needs a closer look. */
    boolean write(int row, Bytes out);

    /** Null if there is none for this pair. */
    static @Nullable Shortcut of(FieldVector vector, ValueType source, PgType target) {
        Scalar scalar = target.scalar();
        boolean fixed = vector instanceof BaseFixedWidthVector;
        if (scalar == null
                || vector.getField().getDictionary() != null
                || !(fixed || vector instanceof BaseVariableWidthVector)) {
            return null;
        }
        ArrowBuf data = vector.getDataBuffer();
        ArrowType type = vector.getField().getType();
        boolean same = type.equals(scalar.arrowType());
        return switch (source.kind()) {
            case BOOLEAN -> scalar == Scalar.BOOL ? flag(data, type instanceof ArrowType.Bool) : null;
            case INTEGER, FLOAT, DOUBLE -> same ? swapped(data, ((BaseFixedWidthVector) vector).getTypeWidth()) : null;
            case TEXT, JSON ->
                scalar == Scalar.TEXT || scalar == Scalar.VARCHAR ? bytes(vector, target.maxLength(), true) : null;
            case BINARY -> same && scalar == Scalar.BYTEA ? bytes(vector, Integer.MAX_VALUE, false) : null;
            case DECIMAL ->
                type instanceof ArrowType.Decimal decimal && decimal.getBitWidth() == 128 && scalar == Scalar.NUMERIC
                        ? decimal(data, decimal.getScale(), target)
                        : null;
            case DATE -> same ? date(data) : null;
            case TIMESTAMP -> scalar == Scalar.TIMESTAMP ? timestamp(data, source.scale(), target) : null;
            case TIMESTAMP_TZ -> scalar == Scalar.TIMESTAMPTZ ? timestamp(data, source.scale(), target) : null;
            default -> null;
        };
    }

    /** DuckDB's booleans take a byte each. */
    private static Shortcut flag(ArrowBuf data, boolean packed) {
        return (row, out) -> {
            out.addInt(1);
            out.addByte(packed ? data.getByte(row >> 3) >> (row & 7) & 1 : data.getByte(row) == 0 ? 0 : 1);
            return true;
        };
    }

    private static Shortcut swapped(ArrowBuf data, int width) {
        return (row, out) -> {
            out.addInt(width);
            switch (width) {
                case Short.BYTES -> out.addShort(data.getShort(2L * row));
                case Integer.BYTES -> out.addInt(data.getInt(4L * row));
                default -> out.addLong(data.getLong(8L * row));
            }
            return true;
        };
    }

    private static Shortcut bytes(FieldVector vector, int maxLength, boolean text) {
        ArrowBuf offsets = vector.getOffsetBuffer();
        ArrowBuf data = vector.getDataBuffer();
        return (row, out) -> {
            int start = offsets.getInt(4L * row);
            int length = offsets.getInt(4L * row + 4) - start;
            if (length > maxLength) {
                return false;
            }
            out.addInt(length);
            int at = out.extend(length);
            byte[] array = out.array();
            data.getBytes(start, array, at, length);
            for (int i = at; text && i < at + length; i++) {
                if (array[i] == 0) {
                    out.truncate(at - Integer.BYTES);
                    return false;
                }
            }
            return true;
        };
    }

    private static @Nullable Shortcut decimal(ArrowBuf data, int scale, PgType target) {
        boolean bounded = target.modifier() >= 0;
        int digits = bounded ? target.precision() - target.scale() + scale : Numerics.LONG_DIGITS;
        if (scale < 0 || digits < 0 || (bounded && target.scale() < scale)) {
            return null;
        }
        long bound = Numerics.tenTo(Math.min(digits, Numerics.LONG_DIGITS));
        return (row, out) -> {
            long value = data.getLong(16L * row);
            if (data.getLong(16L * row + 8) != value >> 63 || value >= bound || value <= -bound) {
                return false;
            }
            int at = out.extend(Integer.BYTES);
            Numerics.write(value, scale, out);
            out.setLengthAt(at);
            return true;
        };
    }

    private static Shortcut date(ArrowBuf data) {
        return (row, out) -> {
            long days = (long) data.getInt(4L * row) - TimeText.EPOCH_DAYS;
            if (days < TimeValues.MIN_DAYS || days >= TimeValues.END_DAYS) {
                return false;
            }
            out.addInt(Integer.BYTES);
            out.addInt((int) days);
            return true;
        };
    }

    private static Shortcut timestamp(ArrowBuf data, int digits, PgType target) {
        long dropped = Numerics.tenTo(Math.max(0, digits - target.secondDigits()));
        long factor = Numerics.tenTo(Math.abs(6 - digits));
        long bound = digits > 6 ? Long.MAX_VALUE : -(TimeValues.MIN_MICROS + TimeText.EPOCH_MICROS) / factor;
        return (row, out) -> {
            long count = data.getLong(8L * row);
            if (count >= bound || count <= -bound || (dropped > 1 && count % dropped != 0)) {
                return false;
            }
            out.addInt(Long.BYTES);
            out.addLong((digits > 6 ? count / 1000 : count * factor) - TimeText.EPOCH_MICROS);
            return true;
        };
    }
}
