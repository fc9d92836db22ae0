package dev.pintail.postgres.read;

import dev.pintail.postgres.types.BinaryText;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.Numerics;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.types.TimeText;
import dev.pintail.postgres.wire.Bytes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Objects;
import java.util.UUID;

/** From each scalar's binary form to the layout of its Arrow type. */
final class ScalarDecoders {
    /** The largest count and its negation are the infinities, as in DuckDB. */
    private static final long MAX_TIMESTAMP = Long.MAX_VALUE - 1 - TimeText.EPOCH_MICROS;

    private static final long MAX_INTERVAL_MICROS = Long.MAX_VALUE / 1000;
    private static final int MAX_ZONE_SECONDS = 16 * 3600 - 1;

    /** Adds the Arrow form of one value. */
    @FunctionalInterface
    private interface Conversion {
        void add(byte[] in, int at, int length, Bytes out);
    }

    private ScalarDecoders() {}

    static Decoder of(PgType type) {
        return switch (Objects.requireNonNull(type.scalar())) {
            case BOOL -> new Flags();
            case INT2 -> new Fixed(2, (in, at, length, out) -> out.addShort(Short.reverseBytes(Bytes.shortAt(in, at))));
            case INT4, OID, FLOAT4 ->
                new Fixed(4, (in, at, length, out) -> out.addLittleEndianInt(Bytes.intAt(in, at)));
            case INT8, FLOAT8, TIME ->
                new Fixed(8, (in, at, length, out) -> out.addLittleEndianLong(Bytes.longAt(in, at)));
            case NUMERIC -> type.isDecimal() ? decimal(type.precision(), type.scale()) : asText(type);
            case TEXT, VARCHAR, BPCHAR, NAME, ENUM, JSON, BYTEA ->
                new Varying((in, at, length, out) -> out.add(in, at, length));
            case JSONB -> new Varying((in, at, length, out) -> out.add(in, at + 1, length - 1));
            case UUID -> new Fixed(16, (in, at, length, out) -> out.add(in, at, 16));
            case BIT, VARBIT -> new Varying(ScalarDecoders::bits);
            case DATE -> new Fixed(4, (in, at, length, out) -> date(Bytes.intAt(in, at), out));
            case TIMETZ ->
                new Fixed(
                        8,
                        (in, at, length, out) -> out.addLittleEndianLong(
                                Bytes.longAt(in, at) << 24 | (MAX_ZONE_SECONDS + Bytes.intAt(in, at + 8))));
            case TIMESTAMP, TIMESTAMPTZ -> new Fixed(8, (in, at, length, out) -> timestamp(Bytes.longAt(in, at), out));
            case INTERVAL -> new Fixed(16, (in, at, length, out) -> interval(in, at, out));
        };
    }

    static Decoder asText(PgType type) {
        return type.scalar() == Scalar.NUMERIC
                ? new Varying((in, at, length, out) -> Numerics.addText(in, at, out))
                : new Varying((in, at, length, out) -> out.addText(BinaryText.of(type, in, at, length)));
    }

    /** Whether the decoder {@link #of} the type takes this value. */
    static boolean fits(PgType type, byte[] in, int at) {
        return switch (Objects.requireNonNull(type.scalar())) {
            case NUMERIC -> !type.isDecimal() || Numerics.digitsAtScale(in, at, type.scale()) <= type.precision();
            case TIMESTAMP, TIMESTAMPTZ -> fitsTimestamp(Bytes.longAt(in, at));
            case INTERVAL -> fitsInterval(Bytes.longAt(in, at));
            default -> true;
        };
    }

    private static boolean fitsTimestamp(long micros) {
        return micros <= MAX_TIMESTAMP || micros == Long.MAX_VALUE;
    }

    private static boolean fitsInterval(long micros) {
        return micros <= MAX_INTERVAL_MICROS && micros >= -MAX_INTERVAL_MICROS;
    }

    private static Decoder decimal(int precision, int scale) {
        return new Fixed(16, (in, at, length, out) -> {
            int digits = Numerics.digitsAtScale(in, at, scale);
            if (digits > precision) {
                throw new Misfit();
            } else if (digits <= Numerics.LONG_DIGITS) {
                long value = Numerics.unscaled(in, at, scale);
                out.addLittleEndianLong(value);
                out.addLong(value >> 63);
            } else {
                BigInteger value = new BigDecimal(Numerics.text(in, at))
                        .movePointRight(scale)
                        .toBigIntegerExact();
                out.addLittleEndianLong(value.longValue());
                out.addLittleEndianLong(value.shiftRight(Long.SIZE).longValue());
            }
        });
    }

    private static void date(int days, Bytes out) {
        out.addLittleEndianInt(
                days == Integer.MAX_VALUE ? days : days == Integer.MIN_VALUE ? days + 1 : days + TimeText.EPOCH_DAYS);
    }

    private static void timestamp(long micros, Bytes out) {
        if (!fitsTimestamp(micros)) {
            throw new Misfit();
        }
        out.addLittleEndianLong(
                micros == Long.MAX_VALUE
                        ? micros
                        : micros == Long.MIN_VALUE ? micros + 1 : micros + TimeText.EPOCH_MICROS);
    }

    private static void interval(byte[] in, int at, Bytes out) {
        long micros = Bytes.longAt(in, at);
        if (!fitsInterval(micros)) {
            throw new Misfit();
        }
        out.addLittleEndianInt(Bytes.intAt(in, at + 12));
        out.addLittleEndianInt(Bytes.intAt(in, at + 8));
        out.addLittleEndianLong(micros * 1000);
    }

    /** The server pads the last byte with zeros. DuckDB pads the first with ones, after a byte that counts them. */
    private static void bits(byte[] in, int at, int length, Bytes out) {
        int padding = -Bytes.intAt(in, at) & 7;
        out.addByte(padding);
        int before = 0xFF;
        for (int i = at + 4; i < at + length; i++) {
            out.addByte((before << 8 | (in[i] & 0xFF)) >> padding);
            before = in[i];
        }
    }

    private static final class Fixed extends Decoder {
        private final Bytes values = new Bytes();
        private final byte[] blank;
        private final Conversion conversion;

        Fixed(int width, Conversion conversion) {
            this.blank = new byte[width];
            this.conversion = conversion;
        }

        @Override
        void addValue(byte[] in, int at, int length) {
            conversion.add(in, at, length, values);
        }

        @Override
        void addBlank() {
            values.add(blank);
        }

        @Override
        void drainValues(BatchBuffers batch) {
            batch.add(values);
        }
    }

    private static final class Varying extends Decoder {
        private final Bytes offsets = new Bytes();
        private final Bytes values = new Bytes();
        private final Conversion conversion;

        Varying(Conversion conversion) {
            this.conversion = conversion;
            offsets.addInt(0);
        }

        @Override
        void addValue(byte[] in, int at, int length) {
            conversion.add(in, at, length, values);
            offsets.addLittleEndianInt(values.length());
        }

        @Override
        void addBlank() {
            offsets.addLittleEndianInt(values.length());
        }

        @Override
        void drainValues(BatchBuffers batch) {
            batch.addOffsets(offsets);
            batch.add(values);
        }
    }

    private static final class Flags extends Decoder {
        private final BitSet values = new BitSet();

        @Override
        void addValue(byte[] in, int at, int length) {
            if (in[at] != 0) {
                values.set(count());
            }
        }

        @Override
        void addBlank() {}

        @Override
        void drainValues(BatchBuffers batch) {
            batch.addBits(values, count());
        }
    }
}
