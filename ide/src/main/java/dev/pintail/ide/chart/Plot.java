package dev.pintail.ide.chart;

import dev.pintail.ide.results.Numerals;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Points between two labelled axes. There is at least one.
 *
 * @param joined whether lines join the points of each series, in their order
 * @param across gives the horizontal axis with at most about that many ticks
 */
record Plot(
        List<List<Point>> series,
        boolean joined,
        String acrossName,
        IntFunction<Axis> across,
        Scale up,
        Numerals numerals)
        implements Drawing {
    record Point(double x, double y) {}

    /** The rule, its labels and the name under them. */
    private static final int BELOW = 3;

    private static final int CELLS_PER_TICK = 12;
    private static final int MOST_TICKS_UP = 8;
    /** Up to this many points are drawn larger than one dot. */
    private static final int FEW = 150;

    @Override
    public List<Line> lines(int width, int height) {
        DoubleSummaryStatistics values =
                series.stream().flatMap(List::stream).mapToDouble(Point::y).summaryStatistics();
        int room = Math.max(3, height - BELOW);
        Axis vertical = Axis.around(values.getMin(), values.getMax(), up, Math.min(MOST_TICKS_UP, room / 3), numerals);
        // Ticks are evenly spaced only if each piece between them takes whole rows.
        int pieces = Math.max(1, vertical.ticks().size() - 1);
        int rows = Math.max(1, (room - 1) / pieces) * pieces + 1;
        Map<Integer, String> labels = new HashMap<>();
        vertical.ticks().forEach(tick -> labels.put(down(vertical, tick.at(), rows) / 4, tick.label()));
        int indent = labels.values().stream().mapToInt(Glyphs::width).max().orElse(0) + 1;
        int cells = Math.max(2, width - indent - 1);
        Axis horizontal = across.apply(cells / CELLS_PER_TICK);
        Dots dots = new Dots(cells, rows);
        for (int i = series.size() - 1; i >= 0; i--) {
            int lastX = -1;
            int lastY = 0;
            for (Point point : series.get(i)) {
                int x = Math.min(2 * cells - 1, (int) (horizontal.fraction(point.x) * 2 * cells));
                int y = down(vertical, point.y, rows);
                if (joined && series.get(i).size() > 1) {
                    dots.join(lastX < 0 ? x : lastX, lastX < 0 ? y : lastY, x, y, INKS.get(i));
                } else if (values.getCount() <= FEW) {
                    dots.join(x & ~1, y, x | 1, y, INKS.get(i));
                    dots.join(x & ~1, y + 1, x | 1, y + 1, INKS.get(i));
                } else {
                    dots.set(x, y, INKS.get(i));
                }
                lastX = x;
                lastY = y;
            }
        }
        List<Line> lines = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            String label = labels.getOrDefault(row, "");
            List<Line.Span> spans = new ArrayList<>();
            spans.add(new Line.Span(" ".repeat(indent - 1 - Glyphs.width(label)) + label + " ", Role.MUTED));
            spans.add(new Line.Span(label.isEmpty() ? "│" : "┤", Role.FAINT));
            spans.addAll(dots.row(row, label.equals("0") && row < rows - 1 ? '┈' : ' '));
            lines.add(new Line(spans));
        }
        lines.addAll(horizontal.ruler(indent, cells));
        String name = Glyphs.fit(acrossName, cells);
        lines.add(Line.of(" ".repeat(indent + 1 + (cells - Glyphs.width(name)) / 2) + name, Role.TEXT));
        return lines;
    }

    /** The ends of the axis lie in the middle of the first and last rows. */
    private static int down(Axis axis, double value, int rows) {
        return 1 + (int) Math.round((1 - axis.fraction(value)) * 4 * (rows - 1));
    }
}
