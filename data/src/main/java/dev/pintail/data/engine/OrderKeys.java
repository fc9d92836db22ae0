package dev.pintail.data.engine;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import java.math.BigDecimal;
import java.time.Duration;
import org.apache.arrow.memory.ArrowBuf;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.IntervalDayVector;
import org.apache.arrow.vector.IntervalMonthDayNanoVector;
import org.apache.arrow.vector.IntervalYearVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.complex.MapVector;
import org.apache.arrow.vector.complex.StructVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * Sends a column as bytes that order as its values do: numbers of any size by value, then times, text and blobs, and
 * nested values part by part. Equal values have equal keys, however they are spelled.
 */
final class OrderKeys implements Conversion {
    /** A key's first byte. */
    private enum Rank {
        END_OF_PARTS(0),
        MINUS_INFINITY(1),
        NEGATIVE(2),
        ZERO(3),
        POSITIVE(4),
        INFINITY(5),
        NOT_A_NUMBER(6),
        TIME(7),
        INTERVAL(8),
        TEXT(9),
        BLOB(10),
        PARTS(11),
        NULL(12);

        final int code;

        Rank(int code) {
            this.code = code;
        }
    }

    /** From here on, a double's shortest spelling may lie beyond integers that the double does not. */
    private static final int SAFE_DIGITS = 15;

    private static final int DAYS_IN_MONTH = 30;

    private final Utf8Buffer key = new Utf8Buffer();
    private final Utf8Buffer text = new Utf8Buffer();
    private final Numeral number = new Numeral();

    @Override
    public Field field() {
        return Field.nullable("key", ArrowType.Binary.INSTANCE);
    }

    @Override
    public ValueKind kind() {
        return ValueKind.BLOB;
    }

    @Override
    public void convert(FieldVector source, DictionaryProvider dictionaries, FieldVector target) {
        ColumnValues values = new ColumnValues(source, dictionaries);
        VarBinaryVector keys = (VarBinaryVector) target;
        keys.allocateNew(source.getValueCount());
        for (int row = 0; row < source.getValueCount(); row++) {
            if (!values.isNull(row)) {
                Utf8Buffer made = of(values, row);
                keys.setSafe(row, made.array(), 0, made.length());
            }
        }
        keys.setValueCount(source.getValueCount());
    }

    /** The key is on loan until the next call. */
    Utf8Buffer of(ColumnValues values, int row) {
        key.truncate(0);
        append(values, row);
        return key;
    }

    private void append(ColumnValues values, int row) {
        FieldVector vector = values.vector();
        if (values.isNull(row)) {
            key.append(Rank.NULL.code);
        } else if (values.isIndirect()) {
            append(values.source(row), values.place(row));
        } else if (values.readNumber(row, number)) {
            if (number.real && number.wholeDigits() > SAFE_DIGITS && vector instanceof FloatingPointVector reals) {
                text.truncate(0);
                text.append(new BigDecimal(reals.getValueAsDouble(row)).toString());
                number.read(text);
            }
            appendNumber();
        } else if (values.texts().kind() == ValueKind.BLOB) {
            byte[] bytes = values.texts().bytes(row);
            appendBytes(Rank.BLOB, bytes, bytes.length);
        } else if (values.texts().kind() == ValueKind.LIST) {
            ValueText.Items items = values.texts().items(row);
            appendParts(values, items.start(), items.end());
        } else if (vector instanceof MapVector map) {
            appendParts(values, map.getElementStartIndex(row), map.getElementEndIndex(row));
        } else if (vector instanceof StructVector
                && Extensions.nameOf(vector.getField()).isEmpty()) {
            appendParts(values, row, row + 1);
        } else if (!appendTemporal(vector, row)) {
            Utf8Buffer spelled = values.text(row);
            appendBytes(Rank.TEXT, spelled.array(), spelled.length());
        }
    }

    private void appendParts(ColumnValues whole, int start, int end) {
        key.append(Rank.PARTS.code);
        for (int row = start; row < end; row++) {
            for (ColumnValues part : whole.children()) {
                append(part, row);
            }
        }
        key.append(Rank.END_OF_PARTS.code);
    }

    /** Returns false for any other type. */
    private boolean appendTemporal(FieldVector vector, int row) {
        switch (vector.getField().getType().getTypeID()) {
            case Date, Time, Timestamp, Duration -> {
                ArrowBuf counts = vector.getDataBuffer();
                key.append(Rank.TIME.code);
                appendSigned(
                        ((BaseFixedWidthVector) vector).getTypeWidth() == Long.BYTES
                                ? counts.getLong((long) Long.BYTES * row)
                                : counts.getInt((long) Integer.BYTES * row));
            }
            case Interval -> {
                Duration length = lengthOf(vector, row);
                key.append(Rank.INTERVAL.code);
                appendSigned(length.toSeconds());
                appendSigned(length.toNanosPart());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A month counts as 30 days, as it does where DuckDB and PostgreSQL compare intervals. */
    private static Duration lengthOf(FieldVector intervals, int row) {
        ArrowBuf data = intervals.getDataBuffer();
        if (intervals instanceof IntervalYearVector months) {
            return Duration.ofDays((long) DAYS_IN_MONTH * months.get(row));
        } else if (intervals instanceof IntervalDayVector) {
            return Duration.ofDays(IntervalDayVector.getDays(data, row))
                    .plusMillis(IntervalDayVector.getMilliseconds(data, row));
        }
        return Duration.ofDays((long) DAYS_IN_MONTH * IntervalMonthDayNanoVector.getMonths(data, row)
                        + IntervalMonthDayNanoVector.getDays(data, row))
                .plusNanos(IntervalMonthDayNanoVector.getNanoseconds(data, row));
    }

    private void appendSigned(long value) {
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
            key.append((int) ((value ^ Long.MIN_VALUE) >> shift));
        }
    }

    /** Two zeros end the bytes, and a zero among them is followed by a one. */
    private void appendBytes(Rank rank, byte[] bytes, int length) {
        key.append(rank.code);
        int start = 0;
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                key.append(bytes, start, i + 1);
                key.append(1);
                start = i + 1;
            }
        }
        key.append(bytes, start, length);
        key.append(0);
        key.append(0);
    }

    /** The position of the point, the digits and an end mark, all inverted for a negative number. */
    private void appendNumber() {
        if (Double.isNaN(number.special)) {
            key.append(Rank.NOT_A_NUMBER.code);
        } else if (!number.isFinite()) {
            key.append(number.negative ? Rank.MINUS_INFINITY.code : Rank.INFINITY.code);
        } else if (number.digits.length() == 0) {
            key.append(Rank.ZERO.code);
        } else {
            int invert = number.negative ? 0xFF : 0;
            key.append(number.negative ? Rank.NEGATIVE.code : Rank.POSITIVE.code);
            int point = number.wholeDigits() + (1 << 23);
            for (int shift = 16; shift >= 0; shift -= Byte.SIZE) {
                key.append((point >> shift) ^ invert);
            }
            byte[] digits = number.digits.array();
            int end = number.digits.length();
            while (digits[end - 1] == '0') {
                end--;
            }
            for (int i = 0; i < end; i++) {
                key.append(digits[i] ^ invert);
            }
            key.append(invert);
        }
    }
}
