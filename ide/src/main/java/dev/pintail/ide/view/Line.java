package dev.pintail.ide.view;

import dev.pintail.ide.theme.Role;
import java.util.ArrayList;
import java.util.List;

/** One row of text whose pieces have roles of their own. */
public record Line(List<Span> spans) {
    public static final Line BLANK = new Line(List.of());

    public record Span(String text, Role role) {}

    public Line {
        spans = List.copyOf(spans);
    }

    public static Line of(String text, Role role) {
        return BLANK.and(text, role);
    }

    /** The text broken into lines of at most that many cells. */
    public static List<Line> wrapped(String text, int width, Role role) {
        List<Line> lines = new ArrayList<>();
        for (String row : Glyphs.wrap(text, width)) {
            lines.add(of(row, role));
        }
        return lines;
    }

    public Line and(String text, Role role) {
        List<Span> longer = new ArrayList<>(spans);
        longer.add(new Span(text, role));
        return new Line(longer);
    }

    public Line and(Line more) {
        List<Span> longer = new ArrayList<>(spans);
        longer.addAll(more.spans);
        return new Line(longer);
    }

    /** With blanks after it up to that many cells, if it is narrower. */
    public Line paddedTo(int cells) {
        return and(" ".repeat(Math.max(0, cells - width())), Role.TEXT);
    }

    public int width() {
        int width = 0;
        for (Span span : spans) {
            width += Glyphs.width(span.text());
        }
        return width;
    }

    public void draw(Canvas canvas, int x, int y) {
        int column = x;
        for (Span span : spans) {
            column = canvas.text(column, y, span.text(), span.role());
        }
    }
}
