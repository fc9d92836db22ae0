package dev.pintail.ide.theme;

/**
 * A look that is laid over a cell. Colours are {@code 0xRRGGBB}, or {@link #INHERIT} to keep what lies beneath, which
 * in the end is the terminal's own colour.
 */
public record Style(int foreground, int background, int attributes) {
    public static final int INHERIT = -1;
    public static final int BOLD = 1;
    public static final int DIM = 2;
    public static final int ITALIC = 4;
    public static final int UNDERLINE = 8;
    public static final int REVERSE = 16;

    static Style ink(int foreground) {
        return new Style(foreground, INHERIT, 0);
    }

    static Style paper(int background) {
        return new Style(INHERIT, background, 0);
    }

    static Style only(int attributes) {
        return new Style(INHERIT, INHERIT, attributes);
    }

    Style on(int paper) {
        return new Style(foreground, paper, attributes);
    }

    Style with(int more) {
        return new Style(foreground, background, attributes | more);
    }
}
