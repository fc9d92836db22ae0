package dev.pintail.data.engine;

import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.LongPredicate;

/**
 * The count, sum and mean of a block of cells. Numbers add up exactly as they are spelled, whatever their size, so the
 * order of the rows makes no difference.
 */
public final class Totals {
    /** The digits that a sum of doubles can be trusted with. */
    private static final MathContext REAL_DIGITS = new MathContext(15);

    private static final MathContext REAL_MEAN_DIGITS = new MathContext(10);
    private static final int MEAN_DIGITS = 4;
    private static final int LONG_DIGITS = 18;
    /** More rows of a sorted view than this are quicker to find in one pass over the store. */
    private static final int SCATTERED_ROWS = 20_000;

    /** A number's text, and whether no digit was dropped. */
    public record Figure(String text, boolean exact) {}

    private final Numeral number = new Numeral();
    /** Parts of the sum, unscaled, by their scale. */
    private final long[] pending = new long[32];

    private BigDecimal sum = BigDecimal.ZERO;
    private double special;
    private boolean reals;
    private long count;
    private long numbers;

    private Totals() {}

    /** Blocks. */
    public static Totals of(Rows rows, long from, long to, List<Integer> columns, Task task) throws IOException {
        Totals totals = new Totals();
        Rows unsorted = rows.unsorted();
        if (unsorted.equals(rows) || to - from <= SCATTERED_ROWS) {
            totals.add(rows, from, to, columns, row -> true, task);
        } else {
            totals.add(unsorted, 0, rows.rowCount(), columns, RowSet.of(rows, from, to, task)::contains, task);
        }
        for (int scale = 0; scale < totals.pending.length; scale++) {
            if (totals.pending[scale] != 0) {
                totals.settle(scale);
            }
        }
        return totals;
    }

    private void add(Rows rows, long from, long to, List<Integer> columns, LongPredicate wanted, Task task)
            throws IOException {
        Scan.of(rows, from, to, columns, task, (column, dictionaries, sourceRows) -> {
            ColumnValues values = new ColumnValues(column, dictionaries);
            for (int row = 0; row < sourceRows.length; row++) {
                if (wanted.test(sourceRows[row]) && !values.isNull(row)) {
                    count++;
                    if (values.readNumber(row, number)) {
                        addNumber();
                    }
                }
            }
        });
    }

    private void addNumber() {
        numbers++;
        reals |= number.real;
        special += number.special;
        int scale = number.scale;
        int length = number.digits.length();
        if (length > LONG_DIGITS || scale < 0 || scale >= pending.length) {
            BigDecimal size = new BigDecimal(new BigInteger("0" + number.digits), scale);
            sum = number.negative ? sum.subtract(size) : sum.add(size);
            return;
        }
        long unscaled = 0;
        byte[] digits = number.digits.array();
        for (int at = 0; at < length; at++) {
            unscaled = unscaled * 10 + digits[at] - '0';
        }
        pending[scale] += number.negative ? -unscaled : unscaled;
        if (scale > sum.scale() || Math.abs(pending[scale]) > Long.MAX_VALUE / 2) {
            settle(scale);
        }
    }

    private void settle(int scale) {
        sum = sum.add(BigDecimal.valueOf(pending[scale], scale));
        pending[scale] = 0;
    }

    /** Of the values that are not null. */
    public long count() {
        return count;
    }

    /** How many of the values are numbers. Without any there is no sum or mean. */
    public long numbers() {
        return numbers;
    }

    /** With every digit, unless there are floating-point numbers among the values. */
    public Figure sum() {
        return reals || special != 0 ? real(1, REAL_DIGITS) : new Figure(sum.toPlainString(), true);
    }

    /** With four more decimals than the values have, and at least as many digits that count. */
    public Figure mean() {
        if (reals || special != 0) {
            return real(numbers, REAL_MEAN_DIGITS);
        }
        BigDecimal divisor = BigDecimal.valueOf(numbers);
        int small = sum.divide(divisor, new MathContext(MEAN_DIGITS)).scale();
        BigDecimal mean = sum.divide(divisor, Math.max(small, sum.scale() + MEAN_DIGITS), RoundingMode.HALF_EVEN);
        boolean whole = mean.multiply(divisor).compareTo(sum) == 0;
        return new Figure((whole ? mean.stripTrailingZeros() : mean).toPlainString(), whole);
    }

    private Figure real(long parts, MathContext digits) {
        if (special != 0) {
            return new Figure(Double.isNaN(special) ? "nan" : special > 0 ? "inf" : "-inf", true);
        }
        BigDecimal divisor = BigDecimal.valueOf(parts);
        BigDecimal value = sum.divide(divisor, digits).stripTrailingZeros();
        boolean plain = Math.abs(value.precision() - value.scale()) <= digits.getPrecision();
        return new Figure(
                plain ? value.toPlainString() : value.toString().toLowerCase(Locale.ROOT),
                value.multiply(divisor).compareTo(sum) == 0);
    }
}
