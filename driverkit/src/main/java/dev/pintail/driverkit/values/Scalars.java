package dev.pintail.driverkit.values;

import dev.pintail.driverkit.values.ColumnValues.Getter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.DateMilliVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FixedSizeBinaryVector;
import org.apache.arrow.vector.Float2Vector;
import org.apache.arrow.vector.Float4Vector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntervalDayVector;
import org.apache.arrow.vector.IntervalMonthDayNanoVector;
import org.apache.arrow.vector.IntervalYearVector;
import org.apache.arrow.vector.UInt8Vector;
import org.apache.arrow.vector.VariableWidthFieldVector;

/** Reads values that are neither null nor nested straight from their buffers, since Arrow's getters lose some. */
final class Scalars {
    private static final int BIGNUM_HEADER = 3;
    private static final long INVERSE_OF_125 = 0x1CAC083126E978D5L;
    private static final int MAX_TIME_OFFSET = 16 * 3600 - 1;

    private Scalars() {}

    static Getter getter(ValueType type, FieldVector vector) {
        return switch (type.kind()) {
            case BOOLEAN ->
                vector instanceof BitVector bits
                        ? row -> bits.get(row) != 0
                        : row -> vector.getDataBuffer().getByte(row) != 0;
            case INTEGER -> ((BaseIntVector) vector)::getValueAsLong;
            case DECIMAL -> decimal(type, vector);
            case FLOAT -> vector instanceof Float2Vector half ? half::getValueAsFloat : ((Float4Vector) vector)::get;
            case DOUBLE -> ((Float8Vector) vector)::get;
            case TEXT, JSON -> row -> InvalidText.orString(bytes(vector, row));
            case BINARY -> row -> bytes(vector, row);
            case BITS -> row -> bits(bytes(vector, row));
            case UUID -> row -> uuid(bytes(vector, row));
            case DATE -> row -> date(vector, row);
            case TIME -> row -> new TimeOfDay(duration(count(vector, row), type.scale()), null);
            case TIME_TZ -> row -> zonedTime(count(vector, row));
            case TIMESTAMP -> row -> timestamp(count(vector, row), type.scale());
            case TIMESTAMP_TZ -> row -> inUtc(timestamp(count(vector, row), type.scale()));
            case INTERVAL -> row -> interval(type, vector, row);
            default -> row -> null;
        };
    }

    private static long count(FieldVector vector, int row) {
        return ((BaseFixedWidthVector) vector).getTypeWidth() == Integer.BYTES
                ? vector.getDataBuffer().getInt(4L * row)
                : vector.getDataBuffer().getLong(8L * row);
    }

    private static byte[] bytes(FieldVector vector, int row) {
        return vector instanceof FixedSizeBinaryVector fixed
                ? fixed.get(row)
                : ((VariableWidthFieldVector) vector).get(row);
    }

    private static Getter decimal(ValueType type, FieldVector vector) {
        if (!(vector instanceof BaseFixedWidthVector fixed)) {
            return row -> bigNumber(bytes(vector, row));
        }
        boolean unsigned = vector instanceof UInt8Vector
                || ValueType.extension(type.storage()).equals("DuckDB.uhugeint");
        int width = fixed.getTypeWidth();
        return row -> {
            ArrowBuf data = fixed.getDataBuffer();
            byte[] bigEndian = new byte[width];
            for (int i = 0; i < width; i++) {
                bigEndian[width - 1 - i] = data.getByte((long) width * row + i);
            }
            return new BigDecimal(unsigned ? new BigInteger(1, bigEndian) : new BigInteger(bigEndian), type.scale());
        };
    }

    /** DuckDB's BIGNUM: a header whose first bit is the sign, then the magnitude, inverted if negative. */
    private static BigDecimal bigNumber(byte[] raw) {
        boolean negative = raw[0] >= 0;
        for (int i = BIGNUM_HEADER; negative && i < raw.length; i++) {
            raw[i] = (byte) ~raw[i];
        }
        BigInteger magnitude = new BigInteger(1, raw, BIGNUM_HEADER, raw.length - BIGNUM_HEADER);
        return new BigDecimal(negative ? magnitude.negate() : magnitude);
    }

    /** DuckDB's BIT: a byte that counts the unused bits at the front, then the bits. */
    private static String bits(byte[] raw) {
        StringBuilder digits = new StringBuilder();
        for (long bit = raw.length == 0 ? 0 : 8 + (raw[0] & 7); bit < 8L * raw.length; bit++) {
            digits.append(raw[(int) (bit / 8)] >> (7 - (int) (bit % 8)) & 1);
        }
        return digits.toString();
    }

    private static UUID uuid(byte[] raw) {
        ByteBuffer halves = ByteBuffer.wrap(raw);
        return new UUID(halves.getLong(0), halves.getLong(8));
    }

    private static LocalDate date(FieldVector vector, int row) {
        long count = count(vector, row);
        if (vector instanceof DateMilliVector) {
            return LocalDate.ofEpochDay(Math.floorDiv(count, 86_400_000L));
        } else if (count == Integer.MAX_VALUE || count == -Integer.MAX_VALUE) {
            return count > 0 ? LocalDate.MAX : LocalDate.MIN;
        }
        return LocalDate.ofEpochDay(count);
    }

    private static Duration duration(long count, int digits) {
        return switch (digits) {
            case 0 -> Duration.ofSeconds(count);
            case 3 -> Duration.ofMillis(count);
            case 6 -> Duration.ofSeconds(count / 1_000_000, count % 1_000_000 * 1000);
            default -> Duration.ofNanos(count);
        };
    }

    /** DuckDB's TIMETZ: microseconds in the upper 40 bits, and below them how far the offset is under its maximum. */
    private static TimeOfDay zonedTime(long bits) {
        return new TimeOfDay(
                duration(bits >>> 24, 6), ZoneOffset.ofTotalSeconds(MAX_TIME_OFFSET - (int) (bits & 0xFF_FFFF)));
    }

    @SuppressWarnings("JavaDurationGetSecondsToToSeconds")
    private static LocalDateTime timestamp(long count, int digits) {
        if (count == Long.MAX_VALUE || count == -Long.MAX_VALUE) {
            return count > 0 ? LocalDateTime.MAX : LocalDateTime.MIN;
        }
        Duration sinceEpoch = duration(count, digits);
        return LocalDateTime.ofEpochSecond(sinceEpoch.getSeconds(), sinceEpoch.getNano(), ZoneOffset.UTC);
    }

    private static OffsetDateTime inUtc(LocalDateTime time) {
        if (time.equals(LocalDateTime.MAX) || time.equals(LocalDateTime.MIN)) {
            return time.getYear() > 0 ? OffsetDateTime.MAX : OffsetDateTime.MIN;
        }
        return time.atOffset(ZoneOffset.UTC);
    }

    /**
     * DuckDB multiplies its microseconds by 1000 and lets the product overflow beyond 292 years. A count that shows the
     * marks of this is divided again, modulo 2^64, so that the value written is the one that is printed.
     */
    private static Duration intervalTime(long nanos) {
        boolean wrapped = nanos % 1000 != 0 && nanos % 8 == 0 && nanos / 86_400_000_000_000L != 0;
        return wrapped ? duration((nanos * INVERSE_OF_125) >> 3, 6) : Duration.ofNanos(nanos);
    }

    private static Interval interval(ValueType type, FieldVector vector, int row) {
        ArrowBuf data = vector.getDataBuffer();
        if (vector instanceof IntervalYearVector) {
            return new Interval(data.getInt(4L * row), 0, Duration.ZERO);
        } else if (vector instanceof IntervalDayVector) {
            return new Interval(0, data.getInt(8L * row), Duration.ofMillis(data.getInt(8L * row + 4)));
        } else if (vector instanceof IntervalMonthDayNanoVector) {
            long at = 16L * row;
            return new Interval(data.getInt(at), data.getInt(at + 4), intervalTime(data.getLong(at + 8)));
        }
        return new Interval(0, 0, duration(count(vector, row), type.scale()));
    }
}
