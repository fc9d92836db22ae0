package dev.pintail.ide.view;

import dev.pintail.ide.theme.Role;

/** The rounded border of a pane or an overlay, with the labels and the scroll bar that sit on it. */
public final class Box {
    private final Canvas canvas;
    private final Rect area;
    private final boolean focused;
    private int titleEnd;

    /** Draws the border along the edge of the canvas. */
    public Box(Canvas canvas, boolean focused) {
        this.canvas = canvas;
        this.area = canvas.area();
        this.focused = focused;
        this.titleEnd = area.x() + 1;
        String rule = "─".repeat(Math.max(0, area.width() - 2));
        for (int y = area.y() + 1; y < area.bottom() - 1; y++) {
            canvas.text(area.x(), y, "│", border());
            canvas.text(area.right() - 1, y, "│", border());
        }
        canvas.text(area.x(), area.bottom() - 1, "╰" + rule + "╯", border());
        canvas.text(area.x(), area.y(), "╭" + rule + "╮", border());
    }

    /** Blanks the canvas and draws the border of something that floats over the panes. */
    public static Box floating(Canvas canvas, boolean focused) {
        canvas.fill(canvas.area(), Role.POPUP);
        return new Box(canvas, focused);
    }

    public Canvas inside() {
        return canvas.clip(area.inset(1, 1));
    }

    /** Adds to the top edge, and returns the cells taken. */
    public Rect title(String text) {
        return title(text, focused ? Role.TITLE_FOCUSED : Role.TITLE);
    }

    public Rect title(String text, Role role) {
        return append(" " + Glyphs.fit(text, titleRoom()) + " ", role);
    }

    /** Adds words that belong to the title before them, and returns the cells taken. */
    public Rect suffix(String text, Role role) {
        return append(Glyphs.fit(text, titleRoom() + 1) + " ", role);
    }

    /** Adds a remark after a title. */
    public void detail(String text, Role role) {
        append("· ", Role.FAINT);
        append(Glyphs.fit(text, titleRoom() + 1) + " ", role);
    }

    /** The width left for the text of another title. */
    public int titleRoom() {
        return area.right() - 3 - titleEnd;
    }

    /** Writes at the right of the bottom edge, if there is room. */
    public void status(String text) {
        if (Glyphs.width(text) + 5 <= area.width() && area.height() > 1) {
            canvas.textBefore(area.right() - 2, area.bottom() - 1, " " + text + " ", Role.MUTED);
        }
    }

    /** Marks on the right edge which part of the rows is in sight, unless all are. */
    public void scrollBar(long first, int visible, long total) {
        int track = area.height() - 2;
        if (total <= visible || track < 2) {
            return;
        }
        int thumb = (int) Math.max(1, Math.min(track - 1, (long) track * visible / total));
        int top = (int) Math.round((track - thumb) * Math.min(1, (double) first / (total - visible)));
        for (int i = 0; i < thumb; i++) {
            canvas.text(area.right() - 1, area.y() + 1 + top + i, "┃", focused ? Role.ACCENT : Role.MUTED);
        }
    }

    private Rect append(String text, Role role) {
        int start = titleEnd;
        titleEnd = canvas.clip(area.inset(1, 0)).text(start, area.y(), text, role);
        return new Rect(start, area.y(), titleEnd - start, 1);
    }

    private Role border() {
        return focused ? Role.BORDER_FOCUSED : Role.BORDER;
    }
}
