package dev.pintail.postgres.write;

import dev.pintail.postgres.types.BinaryText;
import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.Numerics;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.types.Scalar;
import dev.pintail.postgres.wire.Bytes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/**
 * Any number, or the text of one, in the binary form of a number type. A float counts as the shortest decimal that reads
 * back as it, so that 0.1 stays 0.1 in both directions.
 */
final class NumberValues {
    private NumberValues() {}

    static void writeInteger(Scalar type, Object value, Bytes out) {
        long number = whole(value);
        if (type == Scalar.INT8) {
            out.addLong(number);
        } else if (type == Scalar.INT2 && number == (short) number) {
            out.addShort((int) number);
        } else if ((type == Scalar.INT4 && number == (int) number) || (type == Scalar.OID && number >>> 32 == 0)) {
            out.addInt((int) number);
        } else {
            throw new Misfit();
        }
    }

    private static long whole(Object value) {
        if (value instanceof Long number) {
            return number;
        }
        Number number = number(value);
        if (!isFinite(number)) {
            throw new Misfit();
        }
        return (number instanceof BigDecimal exact ? exact : new BigDecimal(number.doubleValue())).longValueExact();
    }

    static void writeFloat(Scalar type, Object value, Bytes out) {
        Number number = number(value);
        Number nearest = type == Scalar.FLOAT4 ? (Number) number.floatValue() : (Number) number.doubleValue();
        boolean same = number instanceof BigDecimal exact
                ? isFinite(nearest) && new BigDecimal(nearest.doubleValue()).compareTo(exact) == 0
                : Double.compare(number.doubleValue(), nearest.doubleValue()) == 0;
        if (!same && !(isFinite(nearest) && BinaryText.shortest(nearest).compareTo(decimal(number)) == 0)) {
            throw new Misfit();
        } else if (type == Scalar.FLOAT4) {
            out.addInt(Float.floatToRawIntBits(nearest.floatValue()));
        } else {
            out.addLong(Double.doubleToRawLongBits(nearest.doubleValue()));
        }
    }

    static void writeNumeric(PgType type, Object value, Bytes out) {
        Number number = number(value);
        if (isFinite(number)) {
            BigDecimal exact = decimal(number);
            if (!Numerics.holds(exact)) {
                throw new Misfit();
            } else if (type.modifier() >= 0) {
                exact = exact.setScale(type.scale(), RoundingMode.UNNECESSARY);
                if (exact.precision() > type.precision()) {
                    throw new Misfit();
                }
            }
            Numerics.write(exact, out);
        } else if (type.modifier() < 0 || Double.isNaN(number.doubleValue())) {
            Numerics.writeSpecial(number.doubleValue(), out);
        } else {
            throw new Misfit();
        }
    }

    /** A {@code BigDecimal}, {@code Double} or {@code Float}. */
    static Number number(Object value) {
        if (value instanceof Long whole) {
            return BigDecimal.valueOf(whole);
        } else if (value instanceof Number number) {
            return number;
        } else if (value instanceof Boolean flag) {
            return flag ? BigDecimal.ONE : BigDecimal.ZERO;
        } else if (!(value instanceof String)) {
            throw new Misfit();
        }
        String text = value.toString().strip().toLowerCase(Locale.ROOT);
        return switch (text) {
            case "nan" -> (Number) Double.NaN;
            case "infinity", "+infinity", "inf", "+inf" -> Double.POSITIVE_INFINITY;
            case "-infinity", "-inf" -> Double.NEGATIVE_INFINITY;
            case "-0", "-0.0" -> -0.0;
            default -> new BigDecimal(text);
        };
    }

    static boolean isFinite(Number number) {
        return number instanceof BigDecimal || Double.isFinite(number.doubleValue());
    }

    static BigDecimal decimal(Number finite) {
        return finite instanceof BigDecimal exact ? exact : BinaryText.shortest(finite);
    }
}
