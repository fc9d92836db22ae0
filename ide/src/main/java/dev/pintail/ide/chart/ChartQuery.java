package dev.pintail.ide.chart;

import dev.pintail.data.engine.Engine;
import dev.pintail.data.engine.SqlColumn;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.ValueKind;
import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.results.Subject;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes one chart, on a worker. The engine reduces any number of rows to no more points than a terminal can show. */
final class ChartQuery {
    private static final int MOST_BARS = 500;
    /** A line keeps the first, last, lowest and highest point of each of this many slices of its axis. */
    private static final int SLICES = 1_024;
    /** A scatter chart keeps one point for each square of a mesh of this size. */
    private static final int MESH_ACROSS = 512;

    private static final int MESH_UP = 256;
    private static final int MOST_CATEGORY_TICKS = 64;
    private static final int CATEGORY_LABEL = 14;

    /** A column to chart. Without a measure, it counts rows. */
    private record Series(
            String name,
            int index,
            @Nullable SqlColumn column,
            @Nullable Measure measure) {}

    private final Subject subject;
    private final ChartSpec spec;
    private final Engine engine;
    private final List<Series> series = new ArrayList<>();
    private final List<String> omitted = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final String key;
    private final String xName;
    /** Whether some rows have the same x, and so were aggregated. */
    private boolean merged;

    private ChartQuery(Subject subject, ChartSpec spec, Engine engine) {
        this.subject = subject;
        this.spec = spec;
        this.engine = engine;
        key = byRow() ? Engine.ROW : engine.column(spec.x()).sql();
        xName = byRow() ? "row" : subject.name(spec.x());
    }

    static Chart run(Subject subject, ChartSpec spec, Task task) throws IOException {
        List<Integer> columns = new ArrayList<>(spec.ys());
        if (spec.x() != ChartSpec.ROW_NUMBER) {
            columns.add(spec.x());
        }
        if (spec.ys().isEmpty() && (spec.kind() == ChartSpec.Kind.SCATTER || columns.isEmpty())) {
            throw new IOException("Choose a column of numbers as Y.");
        }
        subject.rows().awaitPause(task);
        String gap = subject.gap();
        try (Engine engine = Engine.over(subject.rows(), columns, task)) {
            return new ChartQuery(subject, spec, engine).chart(gap);
        }
    }

    private boolean byRow() {
        return spec.x() == ChartSpec.ROW_NUMBER;
    }

    private Chart chart(String gap) throws IOException {
        for (int y : spec.ys()) {
            Measure measure = measure(y);
            if (measure == null || measure.scale().isTime()) {
                throw new IOException(
                        subject.name(y) + " holds values that are not numbers. Choose another column as Y.");
            }
            noteOmissions(subject.name(y), measure);
            series.add(new Series(subject.name(y), y, engine.column(y), measure));
        }
        if (series.isEmpty()) {
            series.add(new Series("count of rows", -1, null, null));
        }
        Measure x = byRow() ? Measure.of(engine, Engine.ROW + "::DOUBLE + 1", Scale.WHOLE) : measure(spec.x());
        Drawing drawing = spec.kind() == ChartSpec.Kind.BAR ? bars(x != null) : plot(x);
        if (!omitted.isEmpty()) {
            notes.add("Not drawn: " + String.join("; ", omitted));
        }
        if (!gap.isEmpty()) {
            notes.add(gap);
        }
        String how = merged && !spec.ys().isEmpty() ? spec.aggregate().label() + " of " : "";
        return new Chart(
                series.stream().map(one -> how + one.name).toList(),
                (spec.kind() == ChartSpec.Kind.SCATTER ? "against " : "by ") + xName,
                notes,
                drawing);
    }

    private @Nullable Measure measure(int column) throws IOException {
        return Measure.of(engine, subject, column);
    }

    private void noteOmissions(String name, Measure measure) {
        String note = measure.omissions() + " in " + name;
        if (!measure.omissions().isEmpty() && !omitted.contains(note)) {
            omitted.add(note);
        }
    }

    /** The series' value for a group of rows, in the column's own type where the aggregate keeps that. */
    private String aggregate(Series one, String function) {
        return one.column == null || one.measure == null
                ? "count(*)"
                : function + "(" + one.column.sql() + ") FILTER (" + one.measure.finite() + ")";
    }

    /** Single rows keep their order. Groups go by x if that is {@code ordered}, and else from the largest down. */
    private Drawing bars(boolean ordered) throws IOException {
        StringJoiner values = new StringJoiner(", ");
        for (Series one : series) {
            values.add(aggregate(one, spec.aggregate().function));
        }
        List<Answer> rows = Answer.all(
                engine, """
                SELECT min(%1$s), count(*), count(*) OVER (), max(count(*)) OVER (), %2$s FROM %3$s GROUP BY %4$s
                ORDER BY CASE WHEN max(count(*)) OVER () = 1 THEN min(%1$s) END, %5$s NULLS LAST, 1 LIMIT %6$s""".formatted(Engine.ROW, values, Engine.TABLE, key, ordered ? key : "5 DESC", MOST_BARS));
        List<Bars.Group> groups = new ArrayList<>();
        for (Answer row : rows) {
            List<Bars.Bar> bars = new ArrayList<>();
            for (int i = 0; i < series.size(); i++) {
                bars.add(bar(row, 4 + i, series.get(i)));
            }
            String label =
                    byRow() ? Long.toString(row.whole(0) + 1) : Bars.label(subject.rows(), row.whole(0), spec.x());
            groups.add(new Bars.Group(label, bars));
            merged = row.whole(3) > 1;
        }
        if (rows.size() == MOST_BARS && rows.get(0).whole(2) > MOST_BARS) {
            notes.add("Only the " + (merged && !ordered ? "largest " : "first ") + MOST_BARS + " of "
                    + Quantities.count(rows.get(0).whole(2), "bar"));
        }
        return new Bars(groups);
    }

    /** The aggregate is at {@code at}. The figure of a single row is the result's own. */
    private Bars.Bar bar(Answer row, int at, Series one) throws IOException {
        String text = row.text(at);
        double value = row.real(at);
        Numerals numerals = subject.numerals();
        if (text == null) {
            return new Bars.Bar(Double.NaN, "no value");
        } else if (one.column == null) {
            return new Bars.Bar(value, numerals.spell(text));
        } else if (row.whole(1) == 1) {
            return new Bars.Bar(
                    value, numerals.spell(String.valueOf(Bars.label(subject.rows(), row.whole(0), one.index))));
        }
        boolean real = one.column.kind() == ValueKind.DOUBLE || one.column.kind() == ValueKind.FLOAT;
        boolean inexact = switch (spec.aggregate()) {
            case MEAN -> true;
            case SUM -> real;
            case MIN, MAX -> real && !Engine.keepsApart(subject.rows(), one.index);
        };
        return new Bars.Bar(value, inexact && Double.isFinite(value) ? numerals.rounded(value) : numerals.spell(text));
    }

    private Drawing plot(@Nullable Measure x) throws IOException {
        boolean joined = spec.kind() == ChartSpec.Kind.LINE;
        if (x == null && !joined) {
            throw new IOException(
                    xName + " holds neither numbers nor times. Choose another column as X, or a bar chart.");
        }
        if (x != null) {
            noteOmissions(xName, x);
        }
        IntFunction<Axis> across =
                x == null ? categories() : most -> Axis.within(x.low(), x.high(), x.scale(), most, subject.numerals());
        List<List<Plot.Point>> points = new ArrayList<>();
        for (Series one : series) {
            if ((x != null && x.isEmpty()) || (one.measure != null && one.measure.isEmpty())) {
                points.add(List.of());
            } else {
                points.add(
                        x == null || joined
                                ? line(x, across.apply(2), one)
                                : scatter(x, Objects.requireNonNull(one.measure)));
            }
        }
        if (points.stream().allMatch(List::isEmpty)) {
            return (width, height) -> List.of(Line.of("No row has both an X and a Y to draw.", Role.NULL));
        }
        boolean whole = series.stream().allMatch(one -> one.measure == null || one.measure.scale() != Scale.REAL)
                && !(merged && spec.aggregate() == ChartSpec.Aggregate.MEAN);
        return new Plot(points, joined, xName, across, whole ? Scale.WHOLE : Scale.REAL, subject.numerals());
    }

    /** The place of a group of rows among the groups, in the order in which they first appear. */
    private static String rank() {
        return "(row_number() OVER (ORDER BY min(" + Engine.ROW + ")))";
    }

    /** An axis for values that are neither numbers nor times. */
    private IntFunction<Axis> categories() throws IOException {
        List<Answer> rows =
                Answer.all(engine, """
                SELECT place, first_row, total
                FROM (SELECT %s AS place, min(%s) AS first_row, count(*) OVER () AS total FROM %s GROUP BY %s)
                WHERE (place - 1) %% (total // %s + 1) = 0 ORDER BY place""".formatted(rank(), Engine.ROW, Engine.TABLE, key, MOST_CATEGORY_TICKS));
        List<Axis.Tick> ticks = new ArrayList<>();
        for (Answer row : rows) {
            String label = Objects.requireNonNullElse(Bars.label(subject.rows(), row.whole(1), spec.x()), "∅ null");
            ticks.add(new Axis.Tick(row.real(0), Glyphs.fit(label, CATEGORY_LABEL)));
        }
        Axis axis = new Axis(0.5, (rows.isEmpty() ? 1 : rows.get(0).real(2)) + 0.5, ticks);
        return most -> axis;
    }

    private List<Plot.Point> line(@Nullable Measure x, Axis axis, Series one) throws IOException {
        String source;
        if (x == null) {
            source = "SELECT %s::DOUBLE AS x, (%s)::DOUBLE AS y, count(*) AS n FROM %s GROUP BY %s"
                    .formatted(rank(), aggregate(one, spec.aggregate().function), Engine.TABLE, key);
        } else if (byRow() && one.measure != null) {
            source = "SELECT %s AS x, %s AS y, 1 AS n FROM %s WHERE %s"
                    .formatted(x.sql(), one.measure.sql(), Engine.TABLE, one.measure.finite());
        } else {
            source = "SELECT %s AS x, (%s)::DOUBLE AS y, count(*) AS n FROM %s WHERE %s GROUP BY 1"
                    .formatted(x.sql(), aggregate(one, spec.aggregate().function), Engine.TABLE, x.finite());
        }
        List<Plot.Point> points = new ArrayList<>();
        for (Answer row : Answer.all(engine, """
                SELECT min(x), arg_min(y, x), arg_min(x, y), min(y), arg_max(x, y), max(y), max(x), arg_max(y, x), max(n)
                FROM (%s) WHERE y IS NOT NULL GROUP BY %s""".formatted(source, slice("x", axis.low(), axis.high(), SLICES)))) {
            for (int at = 0; at < 8; at += 2) {
                if (Double.isNaN(row.real(at + 1))) {
                    throw new IOException(
                            "The " + spec.aggregate().label() + " of " + one.name + " is too large to draw.");
                }
                points.add(new Plot.Point(row.real(at), row.real(at + 1), 1));
            }
            merged |= row.whole(8) > 1;
        }
        return points.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Plot.Point::x))
                .toList();
    }

    private List<Plot.Point> scatter(Measure x, Measure y) throws IOException {
        String sql =
                "SELECT min(x), arg_min(y, x), count(*) FROM (SELECT %s AS x, %s AS y FROM %s) WHERE isfinite(x) AND isfinite(y) GROUP BY %s, %s"
                        .formatted(
                                x.sql(),
                                y.sql(),
                                Engine.TABLE,
                                slice("x", x.low(), x.high(), MESH_ACROSS),
                                slice("y", y.low(), y.high(), MESH_UP));
        return Answer.all(engine, sql).stream()
                .map(row -> new Plot.Point(row.real(0), row.real(1), row.whole(2)))
                .toList();
    }

    /** Halves keep the widest range of doubles from overflowing. */
    private static String slice(String value, double low, double high, int count) {
        return "floor((%s / 2 - %s) / %s * %s)"
                .formatted(
                        value,
                        Measure.literal(low / 2),
                        Measure.literal(Math.max(high / 2 - low / 2, Double.MIN_NORMAL)),
                        count);
    }
}
