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
import java.util.stream.LongStream;
import java.util.stream.Stream;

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
    /** A point may stand for several rows that are too close to tell apart. */
    record Point(double x, double y, long rows) {}

    /** The rule, its labels and the name under them. */
    private static final int BELOW = 3;

    private static final int CELLS_PER_TICK = 12;
    private static final int MOST_TICKS_UP = 8;
    /** Up to this many points are drawn larger than one dot. */
    private static final int FEW = 150;

    /** From this many rows in one cell on, colour says how many cells have. */
    private static final int CROWDED = 32;

    private static final List<Role> SHADES =
            List.of(Role.FUNCTION, Role.ACCENT, Role.STRING, Role.TYPE_LABEL, Role.NUMBER);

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
        long[][] crowds = new long[rows][cells];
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
                crowds[y / 4][x / 2] += point.rows;
                lastX = x;
                lastY = y;
            }
        }
        boolean shaded = !joined && series.size() == 1 && shade(dots, crowds);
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
        Line last = Line.of(" ".repeat(indent + 1 + (cells - Glyphs.width(name)) / 2) + name, Role.TEXT);
        lines.add(shaded ? withShadeKey(last, width) : last);
        return lines;
    }

    /** Colours each cell by how many rows it has, if some have more than dots can show. Returns whether it did. */
    private static boolean shade(Dots dots, long[][] crowds) {
        long most = Stream.of(crowds).flatMapToLong(LongStream::of).max().orElse(0);
        if (most < CROWDED) {
            return false;
        }
        for (int row = 0; row < crowds.length; row++) {
            for (int cell = 0; cell < crowds[row].length; cell++) {
                int level = (int) (SHADES.size() * Math.sqrt((double) crowds[row][cell] / most));
                dots.colour(cell, row, SHADES.get(Math.min(SHADES.size() - 1, level)));
            }
        }
        return true;
    }

    private static Line withShadeKey(Line start, int width) {
        String fewer = "fewer ";
        String more = " more rows";
        int gap = width - start.width() - fewer.length() - SHADES.size() - more.length();
        if (gap < 2) {
            return start;
        }
        Line line = start.and(" ".repeat(gap) + fewer, Role.MUTED);
        for (Role shade : SHADES) {
            line = line.and("■", shade);
        }
        return line.and(more, Role.MUTED);
    }

    /** The ends of the axis lie in the middle of the first and last rows. */
    private static int down(Axis axis, double value, int rows) {
        return 1 + (int) Math.round((1 - axis.fraction(value)) * 4 * (rows - 1));
    }
}
