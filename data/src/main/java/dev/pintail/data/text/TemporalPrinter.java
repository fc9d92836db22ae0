package dev.pintail.data.text;

import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** Points in time and lengths of it. */
abstract class TemporalPrinter extends Printer {
    final ArrowBuf data;

    TemporalPrinter(FieldVector vector) {
        super(vector);
        data = vector.getDataBuffer();
    }

    @Override
    final boolean isPlain() {
        return true;
    }

    static final class Date extends TemporalPrinter {
        private final boolean inDays;

        Date(FieldVector vector, ArrowType.Date type) {
            super(vector);
            inDays = type.getUnit() == DateUnit.DAY;
        }

        @Override
        void append(int row, Utf8Buffer out) {
            if (inDays) {
                TemporalText.appendDate(data.getInt(4L * row), out);
            } else {
                TemporalText.appendFiniteDate(Math.floorDiv(data.getLong(8L * row), 86_400_000L), out);
            }
        }
    }

    static final class Time extends TemporalPrinter {
        private final ArrowType.Time type;

        Time(FieldVector vector, ArrowType.Time type) {
            super(vector);
            this.type = type;
        }

        @Override
        void append(int row, Utf8Buffer out) {
            long count = type.getBitWidth() == 64 ? data.getLong(8L * row) : data.getInt(4L * row);
            TemporalText.appendTime(count, type.getUnit(), out);
        }
    }

    /** DuckDB's TIMETZ: microseconds in the upper 40 bits, and below them how far the offset is under its maximum. */
    static final class ZonedTime extends TemporalPrinter {
        private static final int MAX_OFFSET = 16 * 3600 - 1;

        ZonedTime(FieldVector vector) {
            super(vector);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            long bits = data.getLong(8L * row);
            TemporalText.appendTime(bits >>> 24, TimeUnit.MICROSECOND, out);
            TemporalText.appendOffset(MAX_OFFSET - (int) (bits & 0xFF_FFFF), out);
        }
    }

    static final class Timestamp extends TemporalPrinter {
        private final TimeUnit unit;
        final @Nullable ZoneOffsets zone;
        private final FieldVector vector;

        private Timestamp(Timestamp zoned) {
            super(zoned.vector);
            vector = zoned.vector;
            unit = zoned.unit;
            zone = ZoneOffsets.UTC;
        }

        Timestamp inUtc() {
            return zone == null ? this : new Timestamp(this);
        }

        Timestamp(FieldVector vector, ArrowType.Timestamp type) {
            super(vector);
            this.vector = vector;
            unit = type.getUnit();
            String name = type.getTimezone();
            zone = name == null || name.isEmpty() ? null : ZoneOffsets.of(name);
        }

        @Override
        void append(int row, Utf8Buffer out) {
            TemporalText.appendTimestamp(data.getLong(8L * row), unit, zone, out);
        }
    }

    static final class Duration extends TemporalPrinter {
        private final TimeUnit unit;

        Duration(FieldVector vector, ArrowType.Duration type) {
            super(vector);
            unit = type.getUnit();
        }

        @Override
        void append(int row, Utf8Buffer out) {
            TemporalText.appendTime(data.getLong(8L * row), unit, out);
        }
    }

    static final class Interval extends TemporalPrinter {
        /** The inverse of 125 in arithmetic modulo 2^64. */
        private static final long INVERSE_OF_125 = 0x1CAC083126E978D5L;

        private static final long NANOS_PER_DAY = TemporalText.SECONDS_PER_DAY * 1_000_000_000L;

        private final IntervalUnit unit;

        Interval(FieldVector vector, ArrowType.Interval type) {
            super(vector);
            unit = type.getUnit();
        }

        @Override
        void append(int row, Utf8Buffer out) {
            if (unit == IntervalUnit.YEAR_MONTH) {
                TemporalText.appendInterval(data.getInt(4L * row), 0, 0, TimeUnit.SECOND, out);
            } else if (unit == IntervalUnit.DAY_TIME) {
                long at = 8L * row;
                TemporalText.appendInterval(0, data.getInt(at), data.getInt(at + 4), TimeUnit.MILLISECOND, out);
            } else {
                long at = 16L * row;
                long nanos = data.getLong(at + 8);
                boolean wrapped = hasWrappedAround(nanos);
                TemporalText.appendInterval(
                        data.getInt(at),
                        data.getInt(at + 4),
                        wrapped ? (nanos * INVERSE_OF_125) >> 3 : nanos,
                        wrapped ? TimeUnit.MICROSECOND : TimeUnit.NANOSECOND,
                        out);
            }
        }

        /**
         * DuckDB multiplies its microseconds by 1000 and lets the product overflow beyond 292 years. That leaves a
         * multiple of 8 which is not one of 1000, and from which the low 61 bits of the microseconds follow. A source that
         * does count nanoseconds is believed up to a day.
         */
        private static boolean hasWrappedAround(long nanos) {
            return nanos % 1000 != 0 && nanos % 8 == 0 && (nanos > NANOS_PER_DAY || nanos < -NANOS_PER_DAY);
        }
    }
}
