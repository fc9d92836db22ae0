package dev.pintail.ide.profile;

import dev.pintail.ide.chart.Bars;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one column holds, in words and drawings that fit any width.
 *
 * @param counts go at the left, and {@code extremes} beside them
 * @param ofLengths whether the histogram is of the values' lengths, which says less than their frequencies do
 * @param frequent null if no value repeats
 * @param notes what the figures leave out
 */
record Profile(
        List<Fact> counts,
        List<Fact> extremes,
        boolean ofLengths,
        @Nullable Histogram histogram,
        @Nullable Bars frequent,
        List<String> notes) {
    record Fact(String name, String value, String remark) {}

    static final int WIDEST = 110;
    private static final int NAME_CELLS = 10;
    private static final int TALLEST_HISTOGRAM = 14;
    private static final int LOWEST_HISTOGRAM = 7;

    List<Line> lines(int width, int height) {
        List<Line> lines = new ArrayList<>();
        notes.forEach(note -> lines.addAll(Line.wrapped(note, width, Role.WARNING)));
        List<Line> left = counts.stream().map(Profile::line).toList();
        int leftWidth = left.stream().mapToInt(Line::width).max().orElse(0) + 4;
        boolean beside = extremes.stream().allMatch(fact -> line(fact).width() <= width - leftWidth);
        for (int i = 0; i < Math.max(left.size(), beside ? extremes.size() : 0); i++) {
            Line line = i < left.size() ? left.get(i) : Line.BLANK;
            if (beside && i < extremes.size()) {
                line = line.paddedTo(leftWidth).and(line(extremes.get(i)));
            }
            lines.add(line);
        }
        if (!beside) {
            extremes.forEach(fact -> addWrapped(fact, width, lines));
        }
        List<Line> tallies = new ArrayList<>();
        if (frequent != null) {
            addHeading("Most frequent", width, tallies);
            tallies.addAll(frequent.lines(width, 0));
        }
        List<Line> spread = new ArrayList<>();
        if (histogram != null) {
            addHeading(ofLengths ? "Histogram of lengths" : "Histogram", width, spread);
            int spare = height - lines.size() - tallies.size() - spread.size();
            spread.addAll(histogram.lines(width, Math.max(LOWEST_HISTOGRAM, Math.min(TALLEST_HISTOGRAM, spare))));
        }
        lines.addAll(ofLengths ? tallies : spread);
        lines.addAll(ofLengths ? spread : tallies);
        lines.set(0, lines.get(0).paddedTo(width));
        return lines;
    }

    /** A value is never cut, since part of a number would read as another. */
    private static void addWrapped(Fact fact, int width, List<Line> lines) {
        List<String> rows = Glyphs.wrap(fact.value, Math.max(2, width - NAME_CELLS));
        for (int i = 0; i < rows.size(); i++) {
            lines.add(line(new Fact(i == 0 ? fact.name : "", rows.get(i), "")));
        }
        Line last = lines.get(lines.size() - 1).and("  " + fact.remark, Role.MUTED);
        if (last.width() <= width) {
            lines.set(lines.size() - 1, last);
        } else if (!fact.remark.isEmpty()) {
            lines.add(Line.of(" ".repeat(NAME_CELLS) + fact.remark, Role.MUTED));
        }
    }

    private static Line line(Fact fact) {
        return Line.of(fact.name + " ".repeat(NAME_CELLS - fact.name.length()), Role.MUTED)
                .and(fact.value, Role.STRONG)
                .and(fact.remark.isEmpty() ? "" : "  " + fact.remark, Role.MUTED);
    }

    private static void addHeading(String title, int width, List<Line> lines) {
        lines.add(Line.BLANK);
        lines.add(Line.of(title + " ", Role.TEXT).and("─".repeat(Math.max(0, width - title.length() - 1)), Role.FAINT));
    }
}
