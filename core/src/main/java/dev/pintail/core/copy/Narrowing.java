package dev.pintail.core.copy;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.vector.BaseFixedWidthVector;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float4Vector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.jspecify.annotations.Nullable;

/** Fits numbers and times to columns that hold fewer digits. A value that changes is refused, or counted if that is allowed. */
final class Narrowing {
    private static final Pattern SECOND_DIGITS = Pattern.compile("\\((\\d)\\)");
    private static final long SECONDS_PER_DAY = 86_400;

    private final boolean allowed;
    private final Map<String, Long> changed = new LinkedHashMap<>();

    Narrowing(boolean allowed) {
        this.allowed = allowed;
    }

    /** How many values have changed, by column. */
    Map<String, Long> changed() {
        return changed;
    }

    /** {@code held} is the field in which the target gives the column back, and {@code typeName} its SQL type. */
    CopyColumn fit(CopyColumn column, Field held, String typeName) {
        ArrowType from = column.field().getType();
        ArrowType to = held.getType();
        if (column.change() != null
                || column.field().getDictionary() != null
                || held.getDictionary() != null
                || !Extensions.nameOf(held).isEmpty()) {
            return column;
        }
        boolean numeric = isNumber(from)
                || from instanceof ArrowType.Utf8
                || column.extension().equals("arrow.opaque");
        if (numeric && isNumber(to) && !from.equals(to) && !column.extension().equals("arrow.bool8")) {
            return column.as(to, (source, dictionaries, out) -> fitNumbers(source, dictionaries, out, typeName));
        }
        long step = step(from, to, typeName);
        return step <= 1
                ? column
                : column.as(from, (source, dictionaries, out) -> fitTimes(source, dictionaries, out, step, typeName));
    }

    private static boolean isNumber(ArrowType type) {
        return type instanceof ArrowType.Int
                || (type instanceof ArrowType.Decimal decimal && decimal.getBitWidth() == 128)
                || (type instanceof ArrowType.FloatingPoint real && real.getPrecision() != FloatingPointPrecision.HALF);
    }

    private void fitNumbers(FieldVector source, DictionaryProvider dictionaries, FieldVector out, String typeName)
            throws IOException {
        ValueText values = ValueText.of(source, dictionaries);
        for (int row = 0; row < source.getValueCount(); row++) {
            String text = values.text(row);
            try {
                if (text != null && !store(text, source, row, out)) {
                    change(out, typeName, text);
                }
            } catch (NumberFormatException | ArithmeticException e) {
                throw new IOException(column(out, typeName) + ", and cannot hold the value " + shown(text));
            }
        }
    }

    /** Stores the nearest value, and returns whether that is the same. */
    private static boolean store(String text, FieldVector source, int row, FieldVector out) {
        if (out instanceof FloatingPointVector reals) {
            boolean binary = source instanceof FloatingPointVector;
            double given = source instanceof FloatingPointVector floats
                    ? floats.getValueAsDouble(row)
                    : Numbers.parseDouble(text);
            double kept = out instanceof Float4Vector ? (float) given : given;
            if (Double.isInfinite(kept) && !Numbers.isSpecial(text)) {
                throw new ArithmeticException("overflow");
            }
            reals.setSafeWithPossibleTruncate(row, kept);
            return !Double.isFinite(kept)
                    || (binary && kept == given)
                    || Numbers.same(Numbers.parse(text), kept, out instanceof Float4Vector);
        }
        BigDecimal given = Numbers.parse(text);
        if (out instanceof DecimalVector decimals) {
            BigDecimal kept = given.setScale(decimals.getScale(), RoundingMode.HALF_UP);
            if (kept.precision() > decimals.getPrecision()) {
                throw new ArithmeticException("overflow");
            }
            decimals.setSafe(row, kept);
            return kept.compareTo(given) == 0;
        }
        ArrowType.Int type = (ArrowType.Int) out.getField().getType();
        BigDecimal kept = given.setScale(0, RoundingMode.HALF_UP);
        if (kept.unscaledValue().bitLength() > type.getBitWidth() - (type.getIsSigned() ? 1 : 0)
                || (!type.getIsSigned() && kept.signum() < 0)) {
            throw new ArithmeticException("overflow");
        }
        ((BaseIntVector) out).setWithPossibleTruncate(row, kept.longValue());
        return kept.compareTo(given) == 0;
    }

    /** In the source's units, the smallest difference that the target keeps. */
    private static long step(ArrowType from, ArrowType to, String typeName) {
        int have = secondDigits(from);
        if (have < 0 || (from instanceof ArrowType.Time time && time.getBitWidth() != Long.SIZE)) {
            return 1;
        }
        if (from instanceof ArrowType.Timestamp moment
                && moment.getTimezone() == null
                && to instanceof ArrowType.Date) {
            return SECONDS_PER_DAY * BigInteger.TEN.pow(have).longValue();
        }
        Matcher declared = SECOND_DIGITS.matcher(typeName);
        int kept = declared.find() ? Integer.parseInt(declared.group(1)) : secondDigits(to);
        return secondDigits(to) < 0
                ? 1
                : BigInteger.TEN.pow(Math.max(0, have - kept)).longValue();
    }

    /** The digits after a second's point, or -1 if the type has no time of day. */
    static int secondDigits(ArrowType type) {
        TimeUnit unit = type instanceof ArrowType.Timestamp moment
                ? moment.getUnit()
                : type instanceof ArrowType.Time time ? time.getUnit() : null;
        return unit == null ? -1 : 3 * unit.getFlatbufID();
    }

    /** Cuts and does not round, so that a moment stays in its day. */
    private void fitTimes(
            FieldVector source, DictionaryProvider dictionaries, FieldVector out, long step, String typeName)
            throws IOException {
        ValueText values = ValueText.of(source, dictionaries);
        for (int row = 0; row < source.getValueCount(); row++) {
            if (!source.isNull(row)) {
                long given = source.getDataBuffer().getLong(8L * row);
                long kept = Math.abs(given) == Long.MAX_VALUE ? given : given - Math.floorMod(given, step);
                if (kept != given) {
                    change(out, typeName, allowed ? "" : values.text(row));
                }
                out.getDataBuffer().setLong(8L * row, kept);
                ((BaseFixedWidthVector) out).setIndexDefined(row);
            }
        }
    }

    private void change(FieldVector out, String typeName, @Nullable String value) throws IOException {
        if (!allowed) {
            throw new IOException(
                    column(out, typeName) + ", and would change the value " + shown(value) + Copy.LOSSY_HINT);
        }
        changed.merge(out.getName(), 1L, Long::sum);
    }

    private static String column(FieldVector out, String typeName) {
        return "the column \"" + out.getName() + "\" is " + typeName;
    }

    private static String shown(@Nullable String value) {
        return value == null || value.length() <= 200 ? String.valueOf(value) : value.substring(0, 200) + "…";
    }
}
