package dev.pintail.data.parquet;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.parquet.Bounds.Order;
import dev.pintail.data.parquet.LeafType.Copier;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.memory.util.MemoryUtil;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The table from Arrow's flat types to Parquet's. */
final class LeafTypes {
    private static final long MILLIS_PER_DAY = 86_400_000;

    private LeafTypes() {}

    static LeafType of(Field field) {
        ArrowType type = field.getType();
        return switch (type.getTypeID()) {
            case Null -> int32(Annotation.ALWAYS_NULL, same(Integer.BYTES));
            case Bool -> new LeafType(Physical.BOOLEAN, 1, Annotation.NONE, Order.FLAGS, LeafTypes::copyBits);
            case Int -> integer((ArrowType.Int) type);
            case FloatingPoint ->
                switch (((ArrowType.FloatingPoint) type).getPrecision()) {
                    case SINGLE -> new LeafType(Physical.FLOAT, 4, Annotation.NONE, Order.FLOATING, same(4));
                    case DOUBLE -> new LeafType(Physical.DOUBLE, 8, Annotation.NONE, Order.FLOATING, same(8));
                    case HALF -> throw unknown(type);
                };
            case Decimal -> decimal((ArrowType.Decimal) type);
            case Utf8, LargeUtf8 ->
                variable(
                        field,
                        Extensions.nameOf(field).equals("arrow.json") ? Annotation.JSON : Annotation.STRING,
                        Order.UNSIGNED_BYTES);
            case Binary, LargeBinary ->
                Extensions.nameOf(field).equals("geoarrow.wkb")
                        ? variable(field, Annotation.geometry(Extensions.parametersOf(field)), Order.NONE)
                        : variable(field, Annotation.NONE, Order.UNSIGNED_BYTES);
            case FixedSizeBinary -> fixed(((ArrowType.FixedSizeBinary) type).getByteWidth(), Extensions.nameOf(field));
            case Date ->
                int32(
                        Annotation.DATE,
                        ((ArrowType.Date) type).getUnit() == DateUnit.DAY ? same(4) : LeafTypes::copyMillisAsDays);
            case Time -> time(((ArrowType.Time) type).getUnit());
            case Timestamp -> timestamp((ArrowType.Timestamp) type);
            default -> throw unknown(type);
        };
    }

    private static UnwritableValueException unknown(ArrowType type) {
        return new UnwritableValueException("its type, " + type + ", is not supported; cast it to text in the query");
    }

    private static LeafType int32(Annotation annotation, Copier copier) {
        return new LeafType(Physical.INT32, Integer.BYTES, annotation, Order.SIGNED, copier);
    }

    private static LeafType int64(Annotation annotation, Copier copier) {
        return new LeafType(Physical.INT64, Long.BYTES, annotation, Order.SIGNED, copier);
    }

    private static Copier same(int width) {
        return (values, unused, from, to, out) -> out.add(values, from * width, (to - from) * width);
    }

    private static void copyBits(ArrowBuf bits, ArrowBuf unused, long from, long to, Bytes out) {
        long address = checked(bits, from >> 3, (to + 7) >> 3);
        int count = Math.toIntExact(to - from);
        int start = out.extend(count);
        byte[] flags = out.array();
        for (int i = 0; i < count; i++) {
            long row = from + i;
            flags[start + i] = (byte) ((MemoryUtil.getByte(address + (row >> 3)) >> (row & 7)) & 1);
        }
    }

    /** The buffer's address, for a loop that reads only this range of it. Checking each read would take most of its time. */
    private static long checked(ArrowBuf buffer, long start, long end) {
        buffer.checkBytes(start, end);
        return buffer.memoryAddress();
    }

    private static LeafType integer(ArrowType.Int type) {
        int bits = type.getBitWidth();
        int mask = type.getIsSigned() ? -1 : (1 << bits) - 1;
        Copier widening = (values, unused, from, to, out) -> {
            for (long row = from; row < to; row++) {
                out.addInt(mask & (bits == Byte.SIZE ? values.getByte(row) : values.getShort(2 * row)));
            }
        };
        return new LeafType(
                bits == Long.SIZE ? Physical.INT64 : Physical.INT32,
                bits == Long.SIZE ? Long.BYTES : Integer.BYTES,
                Annotation.integer(bits, type.getIsSigned()),
                type.getIsSigned() ? Order.SIGNED : Order.UNSIGNED,
                bits < Integer.SIZE ? widening : same(bits / Byte.SIZE));
    }

    private static LeafType decimal(ArrowType.Decimal type) {
        if (type.getBitWidth() != 128) {
            throw unknown(type);
        }
        Annotation annotation = Annotation.decimal(type.getPrecision(), type.getScale());
        if (type.getPrecision() > 18) {
            return new LeafType(
                    Physical.FIXED_LEN_BYTE_ARRAY,
                    16,
                    annotation,
                    Order.SIGNED_BYTES,
                    (values, unused, from, to, out) -> {
                        for (long row = from; row < to; row++) {
                            out.addLong(Long.reverseBytes(values.getLong(16 * row + 8)));
                            out.addLong(Long.reverseBytes(values.getLong(16 * row)));
                        }
                    });
        }
        boolean small = type.getPrecision() <= 9;
        Copier narrowing = (values, unused, from, to, out) -> {
            long address = checked(values, 16 * from, 16 * to);
            for (long row = from; row < to; row++) {
                long low = MemoryUtil.getLong(address + 16 * row);
                if (MemoryUtil.getLong(address + 16 * row + 8) != low >> 63 || (small && low != (int) low)) {
                    throw new UnwritableValueException(
                            "a value has more digits than its type's " + type.getPrecision());
                } else if (small) {
                    out.addInt((int) low);
                } else {
                    out.addLong(low);
                }
            }
        };
        return small ? int32(annotation, narrowing) : int64(annotation, narrowing);
    }

    private static LeafType variable(Field field, Annotation annotation, Order order) {
        boolean large =
                field.getType() instanceof ArrowType.LargeUtf8 || field.getType() instanceof ArrowType.LargeBinary;
        return new LeafType(
                Physical.BYTE_ARRAY,
                0,
                annotation,
                order,
                (offsets, data, from, to, out) -> copyVariable(offsets, large, data, from, to, out));
    }

    /** Fetches all the values at once, behind room for their lengths, and then moves each forward into its place. */
    private static void copyVariable(ArrowBuf offsets, boolean large, ArrowBuf data, long from, long to, Bytes out) {
        int width = large ? Long.BYTES : Integer.BYTES;
        long address = checked(offsets, width * from, width * (to + 1));
        long start = offset(offsets, from, large);
        int place = out.extend(Integer.BYTES * (to - from));
        int source = out.length();
        out.add(data, start, offset(offsets, to, large) - start);
        byte[] array = out.array();
        for (long next = from + 1; next <= to; next++) {
            long end = large ? MemoryUtil.getLong(address + 8 * next) : MemoryUtil.getInt(address + 4 * next);
            int length = Math.toIntExact(end - start);
            out.setInt(place, length);
            System.arraycopy(array, source, array, place + Integer.BYTES, length);
            place += Integer.BYTES + length;
            source += length;
            start = end;
        }
    }

    static long offset(ArrowBuf offsets, long row, boolean large) {
        return large ? offsets.getLong(8 * row) : offsets.getInt(4 * row);
    }

    private static LeafType fixed(int width, String extension) {
        if (width == 0) {
            throw unknown(new ArrowType.FixedSizeBinary(0));
        }
        Annotation annotation = extension.equals("arrow.uuid") ? Annotation.UUID : Annotation.NONE;
        return new LeafType(Physical.FIXED_LEN_BYTE_ARRAY, width, annotation, Order.UNSIGNED_BYTES, same(width));
    }

    private static void copyMillisAsDays(ArrowBuf values, ArrowBuf unused, long from, long to, Bytes out) {
        for (long row = from; row < to; row++) {
            long millis = values.getLong(8 * row);
            int days = (int) (millis / MILLIS_PER_DAY);
            if (days * MILLIS_PER_DAY != millis) {
                throw new UnwritableValueException(
                        "a date, " + millis + " ms from 1970, is out of range or has a time");
            }
            out.addInt(days);
        }
    }

    private static LeafType time(TimeUnit unit) {
        Annotation annotation = Annotation.time(unit);
        return switch (unit) {
            case SECOND ->
                int32(annotation, (values, unused, from, to, out) -> {
                    for (long row = from; row < to; row++) {
                        out.addInt((int) millis(values.getInt(4 * row), Integer.MAX_VALUE));
                    }
                });
            case MILLISECOND -> int32(annotation, same(4));
            case MICROSECOND, NANOSECOND -> int64(annotation, same(8));
        };
    }

    private static LeafType timestamp(ArrowType.Timestamp type) {
        boolean zoned = type.getTimezone() != null && !type.getTimezone().isEmpty();
        Copier scaling = (values, unused, from, to, out) -> {
            for (long row = from; row < to; row++) {
                long seconds = values.getLong(8 * row);
                boolean infinite = seconds == Long.MAX_VALUE || seconds == -Long.MAX_VALUE;
                out.addLong(infinite ? seconds : millis(seconds, Long.MAX_VALUE));
            }
        };
        return int64(
                Annotation.timestamp(type.getUnit(), zoned), type.getUnit() == TimeUnit.SECOND ? scaling : same(8));
    }

    private static long millis(long seconds, long most) {
        if (seconds > most / 1000 || seconds < -most / 1000) {
            throw new UnwritableValueException(seconds + " seconds are beyond Parquet's range");
        }
        return seconds * 1000;
    }
}
