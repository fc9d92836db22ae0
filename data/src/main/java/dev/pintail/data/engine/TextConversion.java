package dev.pintail.data.engine;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** Sends a column as its text. If all its values prove to be numbers, SQL sees the most exact type that holds them. */
final class TextConversion implements Conversion {
    private static final int DECIMAL_DIGITS = 38;
    private static final int BIGINT_DIGITS = 18;
    private static final int DOUBLE_DIGITS = 15;

    private final Utf8Buffer text = new Utf8Buffer();
    private final Numeral number = new Numeral();
    private final boolean nested;
    private boolean numbers;
    private boolean others;
    private boolean inexact;
    private int mostDigits;
    private int wholeDigits;
    private int scale;

    TextConversion(Field source) {
        nested = !source.getChildren().isEmpty() && !(source.getType() instanceof ArrowType.Union);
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
        texts.allocateNew(source.getValueCount());
        ValueText spelled = ValueText.of(source, dictionaries);
        for (int row = 0; row < source.getValueCount(); row++) {
            if (!values.isNull(row)) {
                text.truncate(0);
                spelled.append(row, text);
                texts.setSafe(row, text.array(), 0, text.length());
                if (values.readNumber(row, number)) {
                    noteNumber();
                } else {
                    others = true;
                }
            }
        }
        texts.setValueCount(source.getValueCount());
    }

    private void noteNumber() {
        numbers = true;
        inexact |= number.real || !number.isFinite();
        mostDigits = Math.max(mostDigits, number.real ? 0 : number.digits.length());
        wholeDigits = Math.max(wholeDigits, number.wholeDigits());
        scale = Math.max(scale, number.scale);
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
    public Likeness likeness() {
        if (kind() == ValueKind.TEXT) {
            return numbers || nested ? Likeness.SPELLED : Likeness.SAME;
        }
        return kind() == ValueKind.DOUBLE && mostDigits > DOUBLE_DIGITS ? Likeness.ROUNDED : Likeness.SAME;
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
