package dev.pintail.data.engine;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/**
 * Sends a column as bytes that order as its values do: numbers of any size by value, then text, then blobs, and lists
 * item by item. Equal numbers have equal keys, however they are spelled.
 */
final class OrderKeys implements Conversion {
    /** A key's first byte. */
    private enum Rank {
        END_OF_LIST(0),
        MINUS_INFINITY(1),
        NEGATIVE(2),
        ZERO(3),
        POSITIVE(4),
        INFINITY(5),
        NOT_A_NUMBER(6),
        TEXT(7),
        BLOB(8),
        LIST(9),
        NULL(10);

        final int code;

        Rank(int code) {
            this.code = code;
        }
    }

    private final Utf8Buffer key = new Utf8Buffer();
    private final Utf8Buffer text = new Utf8Buffer();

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
        keys.reset();
        for (int row = 0; row < source.getValueCount(); row++) {
            if (!values.texts().isNull(row)) {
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
        if (values.texts().isNull(row)) {
            key.append(Rank.NULL.code);
            return;
        }
        ValueKind kind = values.kind(row);
        if (ColumnValues.isNumber(kind)) {
            appendNumber(Objects.requireNonNull(values.texts().text(row)));
        } else if (kind == ValueKind.BLOB) {
            byte[] bytes = values.bytes(row);
            appendBytes(Rank.BLOB, bytes, bytes.length);
        } else if (values.isList()) {
            key.append(Rank.LIST.code);
            var items = values.texts().items(row);
            for (int item = items.start(); item < items.end(); item++) {
                append(values.items(), item);
            }
            key.append(Rank.END_OF_LIST.code);
        } else {
            text.truncate(0);
            values.texts().append(row, text);
            appendBytes(Rank.TEXT, text.array(), text.length());
        }
    }

    /** Two zeros end the bytes, and a zero among them is followed by a one. */
    private void appendBytes(Rank rank, byte[] bytes, int length) {
        key.append(rank.code);
        for (int i = 0; i < length; i++) {
            key.append(bytes[i]);
            if (bytes[i] == 0) {
                key.append(1);
            }
        }
        key.append(0);
        key.append(0);
    }

    /** The position of the point, the digits and an end mark, all inverted for a negative number. */
    private void appendNumber(String spelled) {
        if (Character.isLetter(spelled.charAt(spelled.length() - 1))) {
            Rank rank = spelled.toLowerCase(Locale.ROOT).endsWith("nan")
                    ? Rank.NOT_A_NUMBER
                    : spelled.startsWith("-") ? Rank.MINUS_INFINITY : Rank.INFINITY;
            key.append(rank.code);
            return;
        }
        BigDecimal number = new BigDecimal(spelled);
        if (number.signum() == 0) {
            key.append(Rank.ZERO.code);
            return;
        }
        int invert = number.signum() < 0 ? 0xFF : 0;
        key.append(number.signum() < 0 ? Rank.NEGATIVE.code : Rank.POSITIVE.code);
        int point = number.precision() - number.scale() + (1 << 23);
        for (int shift = 16; shift >= 0; shift -= Byte.SIZE) {
            key.append((point >> shift) ^ invert);
        }
        String digits = number.unscaledValue().abs().toString();
        int end = digits.length();
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        for (int i = 0; i < end; i++) {
            key.append(digits.charAt(i) ^ invert);
        }
        key.append(invert);
    }
}
