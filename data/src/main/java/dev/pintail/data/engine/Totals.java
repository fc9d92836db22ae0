package dev.pintail.data.engine;

import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.FloatingPointVector;
import org.apache.arrow.vector.ipc.ArrowReader;

/** The count, sum and mean of a block of cells. Integers and decimals add up exactly, whatever their size. */
public final class Totals {
    /** The digits that a sum of doubles can be trusted with. */
    private static final MathContext REAL_DIGITS = new MathContext(15);

    private static final int MEAN_DIGITS = 4;
    private static final int LONG_DIGITS = 18;

    /** A number's text, and whether no digit was dropped or is in doubt. */
    public record Figure(String text, boolean exact) {}

    private final Utf8Buffer text = new Utf8Buffer();
    private final DoubleSummaryStatistics reals = new DoubleSummaryStatistics();
    private BigDecimal exact = BigDecimal.ZERO;
    /** Part of the exact sum, unscaled, while values keep one scale and it does not overflow. */
    private long pending;

    private int pendingScale;
    private long count;
    private long numbers;

    private Totals() {}

    /** Blocks. */
    public static Totals of(Rows rows, long from, long to, List<Integer> columns, Task task) throws IOException {
        Totals totals = new Totals();
        Rows source = from == 0 && to == rows.rowCount() ? rows.unsorted() : rows;
        try (ArrowReader replay = source.replay(from, to, columns, task)) {
            while (replay.loadNextBatch()) {
                for (FieldVector column : replay.getVectorSchemaRoot().getFieldVectors()) {
                    totals.add(column, new ColumnValues(column, replay));
                }
            }
        }
        totals.settle(0);
        return totals;
    }

    private void add(FieldVector column, ColumnValues values) {
        for (int row = 0; row < column.getValueCount(); row++) {
            if (values.texts().isNull(row)) {
                continue;
            }
            count++;
            ValueKind kind = values.kind(row);
            if (!ColumnValues.isNumber(kind)) {
                continue;
            }
            numbers++;
            if (kind == ValueKind.DOUBLE && column instanceof FloatingPointVector doubles) {
                reals.accept(doubles.getValueAsDouble(row));
                continue;
            }
            text.truncate(0);
            values.texts().append(row, text);
            if (kind == ValueKind.DOUBLE || kind == ValueKind.FLOAT || text.array()[text.length() - 1] > '9') {
                reals.accept(parseReal(text.toString().toLowerCase(Locale.ROOT)));
            } else if (!addShort()) {
                exact = exact.add(new BigDecimal(text.toString()));
            }
        }
    }

    private static double parseReal(String spelled) {
        if (spelled.contains("inf")) {
            return spelled.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return spelled.endsWith("nan") ? Double.NaN : Double.parseDouble(spelled);
    }

    /** Adds the text if its digits fit a long. */
    private boolean addShort() {
        byte[] bytes = text.array();
        long unscaled = 0;
        int scale = 0;
        for (int at = bytes[0] == '-' ? 1 : 0; at < text.length(); at++) {
            if (bytes[at] == '.') {
                scale = text.length() - at - 1;
            } else if (at >= LONG_DIGITS || bytes[at] < '0' || bytes[at] > '9') {
                return false;
            } else {
                unscaled = unscaled * 10 + bytes[at] - '0';
            }
        }
        if (scale != pendingScale || Math.abs(pending) > Long.MAX_VALUE / 2) {
            settle(scale);
        }
        pending += bytes[0] == '-' ? -unscaled : unscaled;
        return true;
    }

    private void settle(int nextScale) {
        exact = exact.add(BigDecimal.valueOf(pending, pendingScale));
        pending = 0;
        pendingScale = nextScale;
    }

    /** Of the values that are not null. */
    public long count() {
        return count;
    }

    /** How many of the values are numbers. Without any there is no sum or mean. */
    public long numbers() {
        return numbers;
    }

    public Figure sum() {
        return reals.getCount() == 0 ? new Figure(exact.toPlainString(), true) : real(1, REAL_DIGITS);
    }

    /** With four more decimals than the values have, and at least as many digits that count. */
    public Figure mean() {
        if (reals.getCount() > 0) {
            return real(numbers, new MathContext(10));
        }
        BigDecimal divisor = BigDecimal.valueOf(numbers);
        int small = exact.divide(divisor, new MathContext(MEAN_DIGITS)).scale();
        BigDecimal mean = exact.divide(divisor, Math.max(small, exact.scale() + MEAN_DIGITS), RoundingMode.HALF_EVEN);
        boolean whole = mean.multiply(divisor).compareTo(exact) == 0;
        return new Figure((whole ? mean.stripTrailingZeros() : mean).toPlainString(), whole);
    }

    private Figure real(long divisor, MathContext digits) {
        double sum = reals.getSum();
        if (!Double.isFinite(sum)) {
            return new Figure(Double.isNaN(sum) ? "nan" : sum > 0 ? "inf" : "-inf", false);
        }
        BigDecimal value = exact.add(new BigDecimal(sum))
                .divide(BigDecimal.valueOf(divisor), digits)
                .stripTrailingZeros();
        boolean plain = Math.abs(value.precision() - value.scale()) <= REAL_DIGITS.getPrecision();
        return new Figure(plain ? value.toPlainString() : value.toString().toLowerCase(Locale.ROOT), false);
    }
}
