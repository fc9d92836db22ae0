package dev.pintail.spi.internal.rows;

import dev.pintail.adbc.internal.cdata.Extensions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.DateDayVector;
import org.apache.arrow.vector.Decimal256Vector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FixedSizeBinaryVector;
import org.apache.arrow.vector.Float4Vector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.TimeMicroVector;
import org.apache.arrow.vector.TimeStampVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.Types.MinorType;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.jspecify.annotations.Nullable;

/** The Java types that a row may hold, and what each becomes in Arrow. */
public enum JavaType {
    BOOLEAN(Boolean.class),
    INTEGER(Integer.class),
    LONG(Long.class),
    FLOAT(Float.class),
    DOUBLE(Double.class),
    DECIMAL(BigDecimal.class),
    TEXT(String.class),
    BYTES(byte[].class),
    ID(UUID.class),
    DATE(LocalDate.class),
    TIME(LocalTime.class),
    DATE_TIME(LocalDateTime.class),
    INSTANT(Instant.class);

    static final int MAX_DIGITS = 76;
    private static final int MAX_NARROW_DIGITS = 38;

    private final Class<?> javaClass;

    JavaType(Class<?> javaClass) {
        this.javaClass = javaClass;
    }

    public static @Nullable JavaType of(Class<?> type) {
        for (JavaType candidate : values()) {
            if (candidate.javaClass == type) {
                return candidate;
            }
        }
        return type == Byte.class || type == Short.class ? INTEGER : type == BigInteger.class ? DECIMAL : null;
    }

    Class<?> javaClass() {
        return javaClass;
    }

    public Field field(String name) {
        ArrowType type = switch (this) {
            case BOOLEAN -> MinorType.BIT.getType();
            case INTEGER -> MinorType.INT.getType();
            case LONG -> MinorType.BIGINT.getType();
            case FLOAT -> MinorType.FLOAT4.getType();
            case DOUBLE -> MinorType.FLOAT8.getType();
            case DECIMAL -> throw new IllegalStateException("a decimal needs a precision");
            case TEXT -> MinorType.VARCHAR.getType();
            case BYTES -> MinorType.VARBINARY.getType();
            case ID -> new ArrowType.FixedSizeBinary(16);
            case DATE -> MinorType.DATEDAY.getType();
            case TIME -> MinorType.TIMEMICRO.getType();
            case DATE_TIME -> MinorType.TIMESTAMPMICRO.getType();
            case INSTANT -> new ArrowType.Timestamp(TimeUnit.MICROSECOND, "UTC");
        };
        Map<String, String> metadata = this == ID ? Map.of(Extensions.NAME, "arrow.uuid") : Map.of();
        return new Field(name, new FieldType(true, type, null, metadata), List.of());
    }

    public static Field decimalField(String name, int precision, int scale) {
        if (precision < 1 || precision > MAX_DIGITS || scale < 0 || scale > precision) {
            throw new IllegalArgumentException(
                    "column \"" + name + "\" cannot be a decimal(" + precision + "," + scale + ")");
        }
        return Field.nullable(name, new ArrowType.Decimal(precision, scale, precision > MAX_NARROW_DIGITS ? 256 : 128));
    }

    /** Whether a column of this type takes values of the other: its own, and the numbers that it holds exactly. */
    boolean takes(@Nullable JavaType other) {
        return other == this
                || (this == LONG && other == INTEGER)
                || (this == DOUBLE && (other == FLOAT || other == INTEGER))
                || (this == DECIMAL && (other == INTEGER || other == LONG));
    }

    /**
     * Stores a value that this type {@linkplain #takes takes}.
     *
     * @throws ArithmeticException if it would not be stored exactly
     */
    void write(FieldVector vector, int row, Object value) {
        switch (this) {
            case BOOLEAN -> ((BitVector) vector).setSafe(row, (Boolean) value ? 1 : 0);
            case INTEGER -> ((IntVector) vector).setSafe(row, ((Number) value).intValue());
            case LONG -> ((BigIntVector) vector).setSafe(row, ((Number) value).longValue());
            case FLOAT -> ((Float4Vector) vector).setSafe(row, (Float) value);
            case DOUBLE -> ((Float8Vector) vector).setSafe(row, ((Number) value).doubleValue());
            case DECIMAL -> writeDecimal(vector, row, decimal(value));
            case TEXT -> {
                ByteBuffer bytes = utf8((String) value);
                ((VarCharVector) vector).setSafe(row, bytes, 0, bytes.limit());
            }
            case BYTES -> ((VarBinaryVector) vector).setSafe(row, (byte[]) value);
            case ID -> ((FixedSizeBinaryVector) vector).setSafe(row, bytes((UUID) value));
            case DATE -> ((DateDayVector) vector).setSafe(row, Math.toIntExact(((LocalDate) value).toEpochDay()));
            case TIME -> ((TimeMicroVector) vector).setSafe(row, micros(((LocalTime) value).toNanoOfDay()));
            case DATE_TIME ->
                ((TimeStampVector) vector).setSafe(row, micros(((LocalDateTime) value).toInstant(ZoneOffset.UTC)));
            case INSTANT -> ((TimeStampVector) vector).setSafe(row, micros((Instant) value));
        }
    }

    static BigDecimal decimal(Object number) {
        return number instanceof BigDecimal exact ? exact : new BigDecimal(number.toString());
    }

    private static void writeDecimal(FieldVector vector, int row, BigDecimal value) {
        ArrowType.Decimal type = (ArrowType.Decimal) vector.getField().getType();
        BigDecimal scaled = value.setScale(type.getScale());
        if (scaled.precision() > type.getPrecision()) {
            throw new ArithmeticException("it has more than " + type.getPrecision() + " digits");
        }
        if (vector instanceof DecimalVector narrow) {
            narrow.setSafe(row, scaled);
        } else {
            ((Decimal256Vector) vector).setSafe(row, scaled);
        }
    }

    private static ByteBuffer utf8(String text) {
        try {
            return StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text));
        } catch (CharacterCodingException e) {
            throw new ArithmeticException("it has half of a surrogate pair");
        }
    }

    private static byte[] bytes(UUID id) {
        return ByteBuffer.allocate(16)
                .putLong(id.getMostSignificantBits())
                .putLong(id.getLeastSignificantBits())
                .array();
    }

    private static long micros(Instant instant) {
        return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), 1_000_000L), micros(instant.getNano()));
    }

    private static long micros(long nanos) {
        if (nanos % 1000 != 0) {
            throw new ArithmeticException("it is finer than a microsecond");
        }
        return nanos / 1000;
    }
}
