package dev.pintail.ide.view;

import dev.pintail.ide.theme.Style;
import java.util.Arrays;

/** One frame: a glyph and a look for every cell. A wide glyph's second cell holds the empty string. */
public final class Screen {
    public static final long NEVER = Long.MAX_VALUE;

    private final int width;
    private final int height;
    private final String[] glyphs;
    private final int[] foregrounds;
    private final int[] backgrounds;
    private final int[] attributes;
    private Rect cursor = Rect.EMPTY;
    private CursorShape cursorShape = CursorShape.USUAL;
    private long staleAfterMillis = NEVER;

    public Screen(int width, int height) {
        this.width = width;
        this.height = height;
        glyphs = new String[width * height];
        foregrounds = new int[glyphs.length];
        backgrounds = new int[glyphs.length];
        attributes = new int[glyphs.length];
        Arrays.fill(glyphs, " ");
        Arrays.fill(foregrounds, Style.INHERIT);
        Arrays.fill(backgrounds, Style.INHERIT);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public String glyph(int x, int y) {
        return glyphs[y * width + x];
    }

    public Style style(int x, int y) {
        int cell = y * width + x;
        return new Style(foregrounds[cell], backgrounds[cell], attributes[cell]);
    }

    /** The cell of the text cursor; empty when it is hidden. */
    public Rect cursor() {
        return cursor;
    }

    /** How long this frame stays true if nothing happens, or {@link #NEVER}. */
    public long staleAfterMillis() {
        return staleAfterMillis;
    }

    /** Whether a cell looks the same on another screen of this size. */
    public boolean sameCell(Screen other, int x, int y) {
        int cell = y * width + x;
        return foregrounds[cell] == other.foregrounds[cell]
                && backgrounds[cell] == other.backgrounds[cell]
                && attributes[cell] == other.attributes[cell]
                && glyphs[cell].equals(other.glyphs[cell]);
    }

    /** The glyphs, a line for each row, without trailing blanks. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height; y++) {
            text.append(String.join("", Arrays.asList(glyphs).subList(y * width, (y + 1) * width))
                            .stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    void put(int x, int y, String glyph, int cells, Style style) {
        int first = y * width + x;
        // Covering half of a wide glyph blanks its other half.
        if (glyphs[first].isEmpty()) {
            glyphs[first - 1] = " ";
        }
        if (x + cells < width && glyphs[first + cells].isEmpty()) {
            glyphs[first + cells] = " ";
        }
        for (int i = 0; i < cells; i++) {
            glyphs[first + i] = i == 0 ? glyph : "";
            attributes[first + i] = 0;
            tint(x + i, y, style);
        }
    }

    void tint(int x, int y, Style style) {
        int cell = y * width + x;
        if (style.foreground() != Style.INHERIT) {
            foregrounds[cell] = style.foreground();
        }
        if (style.background() != Style.INHERIT) {
            backgrounds[cell] = style.background();
        }
        attributes[cell] |= style.attributes();
    }

    void placeCursor(Rect cell) {
        cursor = cell;
        cursorShape = CursorShape.USUAL;
    }

    public CursorShape cursorShape() {
        return cursorShape;
    }

    void shapeCursor(CursorShape shape) {
        cursorShape = shape;
    }

    void staleAfter(long millis) {
        staleAfterMillis = Math.min(staleAfterMillis, millis);
    }
}
