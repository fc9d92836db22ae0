package dev.pintail.ide.view;

import java.util.List;
import java.util.function.IntFunction;

/** Text to read that scrolls, and is laid out again when its width changes. */
public final class Page {
    private final IntFunction<List<Line>> layout;
    private final Viewport viewport = new Viewport();
    private List<Line> lines = List.of();
    private int width = Integer.MIN_VALUE;

    /** The layout gives the lines for a width in cells. */
    public Page(IntFunction<List<Line>> layout) {
        this.layout = layout;
    }

    public Viewport viewport() {
        return viewport;
    }

    public List<Line> lines(int forWidth) {
        if (forWidth != width) {
            lines = layout.apply(Math.max(1, forWidth));
            width = forWidth;
        }
        return lines;
    }

    /** Makes the next look at the lines lay them out again. */
    public void invalidate() {
        width = Integer.MIN_VALUE;
    }

    /** Draws the lines for that width inside the box, with a blank column at each side. */
    public void draw(Box box, int forWidth) {
        Canvas canvas = box.inside().clip(box.inside().area().inset(1, 0));
        Rect area = canvas.area();
        int total = lines(forWidth).size();
        viewport.fit(area.height(), total);
        for (int row = 0; row < area.height() && viewport.first() + row < total; row++) {
            lines.get((int) viewport.first() + row).draw(canvas, area.x(), area.y() + row);
        }
        box.scrollBar(viewport.first(), area.height(), total);
    }
}
