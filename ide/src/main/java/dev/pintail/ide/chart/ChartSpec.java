package dev.pintail.ide.chart;

import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.Numerals;
import dev.pintail.spi.Column;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What to chart.
 *
 * @param x a column of the result, or {@link #ROW_NUMBER}
 * @param ys a column for each series; none charts the count of rows
 * @param aggregate what bars and lines make of rows with the same x
 */
record ChartSpec(Kind kind, int x, List<Integer> ys, Aggregate aggregate) {
    enum Kind {
        BAR("Bar chart"),
        LINE("Line chart"),
        SCATTER("Scatter chart");

        final String title;

        Kind(String title) {
            this.title = title;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    enum Aggregate {
        SUM("sum"),
        MEAN("avg"),
        MIN("min"),
        MAX("max");

        final String function;

        Aggregate(String function) {
            this.function = function;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final int ROW_NUMBER = -1;
    static final int MOST_SERIES = Drawing.INKS.size();
    private static final Set<String> TIME_LABELS = Set.of("d", "t", "ts", "ttz");

    /** From a selection of several columns, the first against the rest; else the cursor's against a likely partner. */
    static ChartSpec guess(Grid grid) {
        List<Column> columns = grid.columns();
        Predicate<Integer> numeric = column -> Numerals.areNumbers(columns.get(column));
        Predicate<Integer> amount =
                numeric.and(column -> !Numerals.areLabels(columns.get(column).name()));
        List<Integer> selected = grid.selection().columns();
        List<Integer> shown = grid.shownColumns();
        int x;
        Stream<Integer> ys;
        if (selected.size() > 1) {
            x = selected.get(0);
            ys = selected.stream().skip(1).filter(numeric).limit(MOST_SERIES);
        } else {
            int cursor = grid.column();
            List<Integer> amounts = shown.stream().filter(amount).toList();
            int label = shown.stream().filter(numeric.negate()).findFirst().orElse(shown.get(0));
            x = !numeric.test(cursor) ? cursor : amounts.equals(List.of(label)) ? ROW_NUMBER : label;
            int chosen = x;
            ys = amount.test(cursor) && cursor != x
                    ? Stream.of(cursor)
                    : amounts.stream().filter(column -> column != chosen).limit(1);
        }
        List<Integer> series = ys.toList();
        Kind kind;
        if (x == ROW_NUMBER || TIME_LABELS.contains(columns.get(x).typeLabel())) {
            kind = Kind.LINE;
        } else if (!numeric.test(x) || series.isEmpty()) {
            kind = Kind.BAR;
        } else {
            kind = amount.test(x) ? Kind.SCATTER : Kind.LINE;
        }
        return new ChartSpec(kind, x, series, Aggregate.SUM);
    }

    ChartSpec as(Kind other) {
        return new ChartSpec(other, x, ys, aggregate);
    }

    /** A column is not charted against itself while there is another series. */
    ChartSpec across(int column) {
        List<Integer> others = ys.stream().filter(y -> y != column).toList();
        return new ChartSpec(kind, column, others.isEmpty() ? ys : others, aggregate);
    }

    ChartSpec of(List<Integer> series) {
        return new ChartSpec(kind, x, List.copyOf(series), aggregate);
    }

    ChartSpec withNextAggregate() {
        Aggregate[] all = Aggregate.values();
        return new ChartSpec(kind, x, ys, all[(List.of(all).indexOf(aggregate) + 1) % all.length]);
    }
}
