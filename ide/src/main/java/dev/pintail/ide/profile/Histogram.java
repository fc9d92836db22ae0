package dev.pintail.ide.profile;

import dev.pintail.data.engine.Engine;
import dev.pintail.ide.chart.Answer;
import dev.pintail.ide.chart.Axis;
import dev.pintail.ide.chart.Drawing;
import dev.pintail.ide.chart.Measure;
import dev.pintail.ide.chart.Scale;
import dev.pintail.ide.chart.TimeTicks;
import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many values lie in each of some bins of equal width.
 *
 * @param start where the first bin begins
 */
record Histogram(double start, double binWidth, List<Long> counts, Scale scale, Numerals numerals) implements Drawing {
    private static final int MOST_BINS = 48;
    private static final int CELLS_PER_TICK = 9;
    private static final int WIDEST_BIN = 8;
    private static final String EIGHTHS = " ▁▂▃▄▅▆▇█";

    /** Null if there are not two different values to tell apart, or if the bins would end beyond the largest double. */
    static @Nullable Histogram of(Engine engine, Measure measure, Numerals numerals) throws IOException {
        if (measure.isEmpty() || measure.low() == measure.high()) {
            return null;
        }
        double width = measure.scale().isTime()
                ? (double) TimeTicks.step((measure.high() - measure.low()) / MOST_BINS, measure.scale())
                : Axis.step(measure.low(), measure.high(), measure.scale(), MOST_BINS)
                        .doubleValue();
        // The nudge keeps 0.3 out of the bin that ends at 0.3, where binary fractions would put it.
        String bin = "floor(%s / %s + 1e-9)".formatted(measure.sql(), Measure.literal(width));
        List<Answer> bins = Answer.all(
                engine,
                "SELECT %s, count(*) FROM %s WHERE %s GROUP BY 1 ORDER BY 1"
                        .formatted(bin, Engine.TABLE, measure.finite()));
        double first = bins.get(0).real(0);
        List<Long> counts = new ArrayList<>();
        for (Answer row : bins) {
            counts.addAll(Collections.nCopies((int) (row.real(0) - first) - counts.size(), 0L));
            counts.add(row.whole(1));
        }
        boolean fits = Double.isFinite(first * width) && Double.isFinite((first + counts.size()) * width);
        return fits ? new Histogram(first * width, width, counts, measure.scale(), numerals) : null;
    }

    @Override
    public List<Line> lines(int width, int height) {
        long most = Collections.max(counts);
        String top = numerals.spell(Long.toString(most));
        int indent = top.length() + 1;
        int room = Math.max(counts.size(), width - indent - 1);
        int binCells = Math.min(WIDEST_BIN, room / counts.size());
        // Bins that are too narrow for gaps between them are stretched to fill the room.
        boolean gaps = binCells > 2;
        int cells = gaps ? binCells * counts.size() : room;
        int rows = Math.max(2, height - 2);
        List<Line> lines = new ArrayList<>();
        for (int row = rows - 1; row >= 0; row--) {
            StringBuilder bars = new StringBuilder();
            for (int cell = 0; cell < cells; cell++) {
                long count = gaps && (cell + 1) % binCells == 0
                        ? 0
                        : counts.get((int) ((cell + 0.5) * counts.size() / cells));
                // However few values a bin has, it shows.
                long eighths = count == 0 ? 0 : Math.max(1, Math.round(8.0 * rows * count / most));
                bars.append(EIGHTHS.charAt((int) Math.max(0, Math.min(8, eighths - 8L * row))));
            }
            boolean labelled = row == rows - 1;
            lines.add(Line.of(labelled ? top + " " : " ".repeat(indent), Role.MUTED)
                    .and(labelled ? "┤" : "│", Role.FAINT)
                    .and(bars.toString(), Role.ACCENT));
        }
        // A bin for each whole number or day has its label under its middle.
        boolean single =
                scale == Scale.DATE ? binWidth == 86_400 : scale != Scale.REAL && !scale.isTime() && binWidth == 1;
        double from = single ? start - binWidth * (gaps ? binCells - 1 : binCells) / binCells / 2 : start;
        double to = (from / 2 + binWidth / 2 * counts.size()) * 2;
        lines.addAll(Axis.within(
                        from, to, scale, cells / (single && scale != Scale.DATE ? 5 : CELLS_PER_TICK), numerals)
                .ruler(indent, cells));
        return lines;
    }
}
