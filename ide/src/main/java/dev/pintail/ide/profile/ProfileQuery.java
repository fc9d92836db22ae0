package dev.pintail.ide.profile;

import dev.pintail.data.engine.Engine;
import dev.pintail.data.engine.SqlColumn;
import dev.pintail.data.engine.Totals;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.ValueKind;
import dev.pintail.ide.chart.Answer;
import dev.pintail.ide.chart.Bars;
import dev.pintail.ide.chart.Measure;
import dev.pintail.ide.chart.Scale;
import dev.pintail.ide.results.Subject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Profiles one column, on a worker. Counts are exact, and the values shown are the result's own. */
final class ProfileQuery {
    private final Subject subject;
    private final Rows rows;
    private final int column;
    private final Task task;
    private final List<Profile.Fact> counts = new ArrayList<>();
    private final List<Profile.Fact> extremes = new ArrayList<>();
    private long total;

    private ProfileQuery(Subject subject, int column, Task task) {
        this.subject = subject;
        this.rows = subject.rows().unsorted();
        this.column = column;
        this.task = task;
    }

    /** Waits until the fetch has ended or paused. */
    static Profile run(Subject subject, int column, Task task) throws IOException {
        subject.rows().awaitPause(task);
        return new ProfileQuery(subject, column, task).profile();
    }

    private Profile profile() throws IOException {
        String gap = subject.gap();
        Census census = null;
        Measure measure;
        Histogram histogram;
        boolean orderedAsText;
        try (Engine engine = Engine.over(rows, List.of(column), task)) {
            measure = Measure.of(engine, subject, column);
            orderedAsText = engine.column(column).kind() == ValueKind.TEXT
                    && measure == null
                    && !Set.of("s", "any")
                            .contains(subject.columns().get(column).typeLabel());
            Measure spread = measure == null ? lengths(engine) : measure;
            histogram = spread == null ? null : Histogram.of(engine, spread, subject.numerals());
            if (measure != null && !measure.scale().isTime() && !measure.isEmpty()) {
                addMean(engine, measure);
            }
            if (Engine.keepsApart(rows, column)) {
                census = Census.of(engine, column, measure != null && measure.nans() > 0);
            }
        }
        if (census == null) {
            try (Engine keys = Engine.overKeys(rows, List.of(column), task)) {
                census = Census.of(keys, column, measure != null && measure.nans() > 0);
            }
        }
        boolean numeric = measure != null && !measure.scale().isTime();
        addCensus(census, numeric, orderedAsText ? "as text" : "");
        if (measure != null && measure.nans() > 0) {
            addCount("NaN", measure.nans());
        }
        if (measure != null && measure.infinities() > 0) {
            addCount("Infinite", measure.infinities());
        }
        return new Profile(
                counts,
                extremes,
                measure == null,
                histogram,
                census.repeats() ? bars(census, numeric) : null,
                gap.isEmpty() ? List.of() : List.of(gap));
    }

    /** A type that only its own database has, such as money, is compared as text, and {@code order} then says so. */
    private void addCensus(Census census, boolean numeric, String order) throws IOException {
        total = census.rows();
        counts.add(new Profile.Fact("Rows", spell(total), ""));
        addCount("Nulls", total - census.values());
        counts.add(new Profile.Fact(
                "Distinct", spell(census.distinct()), census.repeats() || census.distinct() < 2 ? "" : "all differ"));
        if (census.least() >= 0) {
            extremes.add(0, new Profile.Fact("Min", value(census.least(), numeric), order));
            extremes.add(1, new Profile.Fact("Max", value(census.greatest(), numeric), order));
        }
    }

    /** Integers and decimals add up exactly. */
    private void addMean(Engine engine, Measure measure) throws IOException {
        if (measure.nans() + measure.infinities() == 0) {
            Totals totals = Totals.of(rows, 0, rows.rowCount(), List.of(column), task);
            task.enter(Task.Phase.COMPUTING);
            if (totals.numbers() == 0) {
                return;
            }
            Totals.Figure mean = totals.mean();
            if (!mean.text().endsWith("inf") && !mean.text().endsWith("nan")) {
                extremes.add(new Profile.Fact(
                        "Mean",
                        (mean.exact() ? "" : "≈") + subject.numerals().spell(mean.text(), subject.name(column)),
                        ""));
            }
            return;
        }
        double mean = Answer.only(
                        engine,
                        "SELECT avg(%s) FROM %s WHERE %s".formatted(measure.sql(), Engine.TABLE, measure.finite()))
                .real(0);
        if (Double.isFinite(mean)) {
            extremes.add(new Profile.Fact("Mean", subject.numerals().rounded(mean), "of the finite values"));
        }
    }

    /** Null for a type whose values have no length. */
    private @Nullable Measure lengths(Engine engine) throws IOException {
        SqlColumn source = engine.column(column);
        String length = switch (source.kind()) {
            case TEXT -> "length(" + source.sql() + "::VARCHAR)";
            case LIST -> "len(" + source.sql() + ")";
            case BLOB -> "octet_length(" + source.sql() + ")";
            default -> null;
        };
        Measure lengths = length == null ? null : Measure.of(engine, length + "::DOUBLE", Scale.WHOLE);
        if (lengths != null && !lengths.isEmpty()) {
            String longest = lengths.low() == lengths.high() ? "" : " to " + spell((long) lengths.high());
            extremes.add(new Profile.Fact("Length", spell((long) lengths.low()) + longest, ""));
        }
        return lengths;
    }

    private Bars bars(Census census, boolean numeric) throws IOException {
        List<Bars.Group> groups = new ArrayList<>();
        for (Census.Tally tally : census.frequent()) {
            String share = share(tally.count());
            String figure = spell(tally.count()) + " ".repeat(Math.max(1, 8 - share.length())) + share;
            groups.add(
                    new Bars.Group(value(tally.row(), numeric), List.of(new Bars.Bar((double) tally.count(), figure))));
        }
        return new Bars(groups);
    }

    private String value(long row, boolean numeric) throws IOException {
        String text = String.valueOf(Bars.label(rows, row, column));
        return numeric ? subject.numerals().spell(text, subject.name(column)) : text;
    }

    private void addCount(String name, long count) {
        counts.add(new Profile.Fact(name, spell(count), count == 0 ? "" : share(count)));
    }

    /** Never rounded to none or to all. */
    private String share(long count) {
        long thousandths = Math.max(1, Math.min(999, Math.round(1000.0 * count / total)));
        String sign = count * 1000 < total ? "<" : (total - count) * 1000 < total ? ">" : "";
        return count == total
                ? "100%"
                : sign + subject.numerals().spell(thousandths / 10 + "." + thousandths % 10) + "%";
    }

    private String spell(long count) {
        return subject.numerals().spell(Long.toString(count));
    }
}
