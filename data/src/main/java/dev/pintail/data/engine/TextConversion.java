package dev.pintail.data.engine;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** Sends a column as its text. If all its values prove to be numbers, SQL sees the most exact type that holds them. */
final class TextConversion implements Conversion {
    private static final int DECIMAL_DIGITS = 38;
    private static final int BIGINT_DIGITS = 18;

    private final Utf8Buffer text = new Utf8Buffer();
    private boolean numbers;
    private boolean others;
    private boolean inexact;
    private int wholeDigits;
    private int scale;

    TextConversion(Field source) {
        numbers = ColumnValues.isNumberText(source) || source.getType() instanceof ArrowType.Decimal;
    }

    @Override
    public Field field() {
        return Field.nullable("text", ArrowType.Utf8.INSTANCE);
    }

    @Override
    public void convert(FieldVector source, DictionaryProvider dictionaries, FieldVector target) {
        ColumnValues values = new ColumnValues(source, dictionaries);
        VarCharVector texts = (VarCharVector) target;
        texts.reset();
        for (int row = 0; row < source.getValueCount(); row++) {
            if (!values.texts().isNull(row)) {
                text.truncate(0);
                values.texts().append(row, text);
                texts.setSafe(row, text.array(), 0, text.length());
                note(values.kind(row));
            }
        }
        texts.setValueCount(source.getValueCount());
    }

    private void note(ValueKind kind) {
        if (!ColumnValues.isNumber(kind)) {
            others = true;
            return;
        }
        numbers = true;
        inexact |= kind == ValueKind.FLOAT || kind == ValueKind.DOUBLE;
        byte[] bytes = text.array();
        int start = bytes[0] == '-' ? 1 : 0;
        int point = text.length();
        for (int at = start; at < text.length() && !inexact; at++) {
            if (bytes[at] == '.') {
                point = at;
            } else if (bytes[at] < '0' || bytes[at] > '9') {
                inexact = true;
            }
        }
        wholeDigits = Math.max(wholeDigits, point - start);
        scale = Math.max(scale, text.length() - point - 1);
    }

    @Override
    public ValueKind kind() {
        if (others || !numbers) {
            return ValueKind.TEXT;
        } else if (inexact || wholeDigits + scale > DECIMAL_DIGITS) {
            return ValueKind.DOUBLE;
        }
        return scale == 0 ? ValueKind.INTEGER : ValueKind.DECIMAL;
    }

    @Override
    public String expression(String sent) {
        int digits = wholeDigits + scale <= BIGINT_DIGITS ? BIGINT_DIGITS : DECIMAL_DIGITS;
        return switch (kind()) {
            case INTEGER -> sent + (digits == BIGINT_DIGITS ? "::BIGINT" : "::HUGEINT");
            case DECIMAL -> sent + "::DECIMAL(" + digits + ", " + scale + ")";
            case DOUBLE -> sent + "::DOUBLE";
            default -> sent;
        };
    }
}
