package dev.pintail.jdbc.types;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.apache.arrow.vector.BaseIntVector;
import org.apache.arrow.vector.Decimal256Vector;
import org.apache.arrow.vector.DecimalVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** Number columns. Each value is checked against its Arrow type, since drivers misreport widths and scales. */
final class Numbers {
    private static final int MAX_DECIMAL128_DIGITS = 38;
    private static final int MAX_DECIMAL256_DIGITS = 76;

    private Numbers() {}

    /** An unsigned integer gets the next wider signed type, except at 64 bits. */
    static ColumnType integer(int bits, boolean signed) {
        int width = signed ? bits : Math.min(Long.SIZE, 2 * bits);
        boolean unsigned = !signed && bits == Long.SIZE;
        return new ColumnType(
                new ArrowType.Int(width, !unsigned),
                (rows, column) -> whole(rows, column, width, unsigned),
                (vector, row, value) ->
                        ((BaseIntVector) vector).setWithPossibleTruncate(row, ((Number) value).longValue()));
    }

    private static @Nullable Object whole(ResultSet rows, int column, int width, boolean unsigned) throws SQLException {
        if (unsigned) {
            BigDecimal number = rows.getBigDecimal(column);
            return number == null
                            || (number.signum() >= 0
                                    && number.scale() == 0
                                    && number.unscaledValue().bitLength() <= width)
                    ? number
                    : new Unfit(number.toPlainString());
        }
        long number = rows.getLong(column);
        if (number == 0 && rows.wasNull()) {
            return null;
        }
        int spare = Long.SIZE - width;
        return (number << spare) >> spare == number ? number : new Unfit(Long.toString(number));
    }

    static ColumnType floating(boolean single) {
        return new ColumnType(
                new ArrowType.FloatingPoint(single ? FloatingPointPrecision.SINGLE : FloatingPointPrecision.DOUBLE),
                (rows, column) -> {
                    double number = single ? rows.getFloat(column) : rows.getDouble(column);
                    return rows.wasNull() ? null : number;
                },
                (vector, row, value) ->
                        ((FloatingPointVector) vector).setSafeWithPossibleTruncate(row, (Double) value));
    }

    /** Text where there is no fixed scale, or more digits than Arrow has. */
    static ColumnType decimal(int precision, int scale) {
        if (precision < 1 || precision > MAX_DECIMAL256_DIGITS || scale < 0 || scale > precision) {
            return ColumnType.text((rows, column) -> ColumnType.textOf(number(rows, column)));
        }
        boolean wide = precision > MAX_DECIMAL128_DIGITS;
        return new ColumnType(
                new ArrowType.Decimal(precision, scale, wide ? 256 : 128),
                (rows, column) -> fitted(number(rows, column), precision, scale),
                wide
                        ? (vector, row, value) -> ((Decimal256Vector) vector).setSafe(row, (BigDecimal) value)
                        : (vector, row, value) -> ((DecimalVector) vector).setSafe(row, (BigDecimal) value));
    }

    private static @Nullable Object number(ResultSet rows, int column) throws SQLException {
        try {
            return rows.getBigDecimal(column);
        } catch (SQLException notFinite) {
            return new Unfit(rows.getString(column));
        }
    }

    private static @Nullable Object fitted(@Nullable Object value, int precision, int scale) {
        if (!(value instanceof BigDecimal number)) {
            return value;
        }
        BigDecimal scaled = number.setScale(scale, RoundingMode.DOWN);
        return scaled.compareTo(number) == 0 && scaled.precision() <= precision
                ? scaled
                : new Unfit(number.toPlainString());
    }
}
