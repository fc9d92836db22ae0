package dev.pintail.ide.chart;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * A drawing with the words that go above it.
 *
 * @param legend a name for each series
 * @param caption what follows the legend, such as {@code by month}
 * @param notes what the drawing leaves out
 */
record Chart(List<String> legend, String caption, List<String> notes, Drawing drawing) {
    /** What stands for each series where there are no colours. */
    private static final String MARKS = "●○×+▲□";

    List<Line> lines(int width, int height, boolean coloured) {
        List<Line> lines = new ArrayList<>();
        Line line = Line.BLANK;
        for (int i = 0; i < legend.size(); i++) {
            String name = Glyphs.fit(legend.get(i), width - 4);
            if (line.width() + Glyphs.width(name) + 4 > width && i > 0) {
                lines.add(line);
                line = Line.BLANK;
            }
            line = line.and("■ ", Drawing.INKS.get(i)).and(name + "  ", Role.STRONG);
        }
        lines.add(line.and(Glyphs.fit(caption, width - line.width()), Role.MUTED));
        notes.forEach(note -> lines.addAll(Line.wrapped(note, width, Role.WARNING)));
        lines.add(Line.BLANK);
        lines.addAll(drawing.lines(width, height - lines.size()));
        return coloured || legend.size() < 2
                ? lines
                : lines.stream()
                        .map(one ->
                                new Line(one.spans().stream().map(Chart::marked).toList()))
                        .toList();
    }

    private static Line.Span marked(Line.Span span) {
        int series = Drawing.INKS.indexOf(span.role());
        return series < 0
                ? span
                : new Line.Span(span.text().replaceAll("\\S", MARKS.substring(series, series + 1)), span.role());
    }
}
