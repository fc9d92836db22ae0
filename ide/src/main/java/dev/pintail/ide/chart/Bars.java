package dev.pintail.ide.chart;

import dev.pintail.data.store.Rows;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.results.Values;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Horizontal bars from a common zero, a line for each, with labels at the left and figures at the right. */
public record Bars(List<Group> groups) implements Drawing {
    /** A bar for each series. A null label stands for null. */
    public record Group(@Nullable String label, List<Bar> bars) {}

    /** There is no bar, but only the figure, for NaN. */
    public record Bar(double value, String figure) {}

    private static final String EIGHTHS = " ▏▎▍▌▋▊▉";
    private static final String LOW = "▆";
    private static final String NULL = "∅ null";
    /** The most characters of a label. */
    private static final int LABEL = 200;

    /** A value of the result as a label: on one line, and not longer than could be shown. */
    public static @Nullable String label(Rows rows, long row, int column) throws IOException {
        String text = Values.text(rows, row, column);
        if (text == null) {
            return null;
        }
        return text.isEmpty()
                ? "''"
                : TerminalText.escape(text.length() > LABEL ? text.substring(0, LABEL) + "…" : text);
    }

    @Override
    public List<Line> lines(int width, int height) {
        int labels = 0;
        int figures = 0;
        double low = 0;
        double high = 0;
        for (Group group : groups) {
            labels = Math.max(labels, Math.min(width / 3, Glyphs.width(Objects.requireNonNullElse(group.label, NULL))));
            for (Bar bar : group.bars) {
                figures = Math.max(figures, Glyphs.width(bar.figure));
                low = bar.value < low ? bar.value : low;
                high = bar.value > high ? bar.value : high;
            }
        }
        int cells = Math.max(2, width - labels - figures - 3);
        double span = Math.max(high / 2 - low / 2, Double.MIN_NORMAL);
        int left = low == 0 ? 0 : (int) Math.ceil(-low / 2 / span * (cells - 1));
        double scale = low == 0 ? cells : cells - 1;
        boolean spaced =
                groups.stream().mapToInt(group -> group.bars.size() + 1).sum() - 1 <= height;
        List<Line> lines = new ArrayList<>();
        for (Group group : groups) {
            if (spaced && !lines.isEmpty()) {
                lines.add(Line.of(spaces(labels + 1 + left) + "│", Role.FAINT));
            }
            for (int series = 0; series < group.bars.size(); series++) {
                Bar bar = group.bars.get(series);
                double length = Double.isNaN(bar.value) ? 0 : bar.value / 2 / span * scale;
                String label = series > 0 ? "" : Glyphs.fit(Objects.requireNonNullElse(group.label, NULL), labels);
                String before = length < 0 ? leftwards(-length, spaced) : "";
                String after = length > 0 ? rightwards(length, spaced) : "";
                int gap = cells - left - after.length() + 1 + figures - Glyphs.width(bar.figure);
                lines.add(Line.of(
                                spaces(labels - Glyphs.width(label)) + label,
                                group.label == null ? Role.NULL : Role.TEXT)
                        .and(spaces(1 + left - before.length()) + before, INKS.get(series))
                        .and("│", Role.FAINT)
                        .and(after, INKS.get(series))
                        .and(spaces(gap) + bar.figure, Double.isNaN(bar.value) ? Role.NULL : Role.MUTED));
            }
        }
        return lines;
    }

    /** However small a value is, it shows. Bars that have no blank line between them are lower, so that they stay apart. */
    private static String rightwards(double cells, boolean spaced) {
        if (!spaced && cells >= 1) {
            return LOW.repeat((int) Math.round(cells));
        }
        int eighths = (int) Math.max(1, Math.round(cells * 8));
        return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : String.valueOf(EIGHTHS.charAt(eighths % 8)));
    }

    private static String leftwards(double cells, boolean spaced) {
        if (!spaced && cells >= 1) {
            return LOW.repeat((int) Math.round(cells));
        }
        int halves = (int) Math.round(cells * 2);
        return (halves == 0 ? "▕" : halves % 2 == 1 ? "▐" : "") + "█".repeat(halves / 2);
    }

    private static String spaces(int count) {
        return " ".repeat(Math.max(0, count));
    }
}
