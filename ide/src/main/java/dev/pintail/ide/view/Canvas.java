package dev.pintail.ide.view;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.theme.Style;
import dev.pintail.ide.theme.Theme;

/**
 * Draws into an area of a screen and ignores whatever falls outside it. Coordinates are the screen's. All text passes
 * through {@link Glyphs#shown}, so no control character can reach a cell.
 */
public final class Canvas {
    private final Screen screen;
    private final Theme theme;
    private final Rect area;

    public Canvas(Screen screen, Theme theme) {
        this(screen, theme, new Rect(0, 0, screen.width(), screen.height()));
    }

    private Canvas(Screen screen, Theme theme, Rect area) {
        this.screen = screen;
        this.theme = theme;
        this.area = area;
    }

    public Rect area() {
        return area;
    }

    public Canvas clip(Rect part) {
        return new Canvas(screen, theme, area.intersect(part));
    }

    /** Blanks the cells. */
    public void fill(Rect part, Role role) {
        Rect cells = area.intersect(part);
        Style style = theme.style(role);
        for (int y = cells.y(); y < cells.bottom(); y++) {
            for (int x = cells.x(); x < cells.right(); x++) {
                screen.put(x, y, " ", 1, style);
            }
        }
    }

    /** Lays a role over the cells and keeps their glyphs. */
    public void tint(Rect part, Role role) {
        tint(part, theme.style(role));
    }

    /** Lays a colour that the user chose, as {@code 0xRRGGBB}, under the glyphs of the cells. */
    public void badge(Rect part, int rgb) {
        tint(part, theme.badge(rgb));
    }

    private void tint(Rect part, Style style) {
        Rect cells = area.intersect(part);
        for (int y = cells.y(); y < cells.bottom(); y++) {
            for (int x = cells.x(); x < cells.right(); x++) {
                screen.tint(x, y, style);
            }
        }
    }

    /** Draws one line of text and returns the column after it, or one beyond the area if it runs out. */
    public int text(int x, int y, String text, Role role) {
        int column = x;
        for (int start = 0; start < text.length() && column < area.right(); ) {
            int end = Glyphs.end(text, start);
            column += glyph(column, y, text, start, end, role);
            start = end;
        }
        return column;
    }

    /** Draws text that ends just before {@code right}, and returns its first column. */
    public int textBefore(int right, int y, String text, Role role) {
        int x = right - Glyphs.width(text);
        text(x, y, text, role);
        return x;
    }

    /** Draws the glyph between two offsets of the text and returns its width. */
    public int glyph(int x, int y, String text, int start, int end, Role role) {
        int cells = Glyphs.width(text, start, end);
        if (area.contains(x, y) && area.contains(x + cells - 1, y)) {
            screen.put(x, y, Glyphs.shown(text, start, end), cells, theme.style(role));
        }
        return cells;
    }

    public void showCursor(int x, int y) {
        screen.placeCursor(area.intersect(new Rect(x, y, 1, 1)));
    }

    /** Holds until the cursor is placed again. */
    public void shapeCursor(CursorShape shape) {
        screen.shapeCursor(shape);
    }

    void hideCursor() {
        screen.placeCursor(Rect.EMPTY);
    }

    /** Asks for another frame after that time. Without such a request the IDE sleeps until something happens. */
    public void redrawAfter(long millis) {
        screen.staleAfter(millis);
    }
}
