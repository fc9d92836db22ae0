package dev.pintail.ide.theme;

/**
 * Fits a palette to a terminal. A colour stays as it is unless it would be hard to tell from its ground; then it moves
 * towards white on a dark palette, or black on a light one, only as far as it must.
 */
final class Legibility {
    private final Palette given;
    private final boolean reduced;
    private final int extreme;
    private final int background;
    private final int raised;
    private final int selection;

    private Legibility(Palette given, boolean reduced) {
        this.given = given;
        this.reduced = reduced;
        extreme = given.isLight() ? 0 : 0xffffff;
        background = ground(given.background());
        raised = apart(given.raised(), background, 1.05);
        selection = apart(given.selection(), raised, 1.1);
    }

    /** With {@code reduced}, every colour of the answer is one of a terminal's 256. */
    static Palette of(Palette palette, boolean reduced) {
        return new Legibility(palette, reduced).palette();
    }

    private Palette palette() {
        return new Palette(
                background,
                raised,
                selection,
                ink(given.faint(), 1.7, 1.4, 1),
                hue(given.muted()),
                ink(given.text(), 4.5, 4.5, 4),
                ink(given.accent(), 4.5, 3, 2.5),
                hue(given.red()),
                hue(given.orange()),
                hue(given.yellow()),
                hue(given.green()),
                hue(given.blue()),
                hue(given.purple()));
    }

    /** The cube's few dark and pale colours are loud, so a reduced ground is the grey of the same brightness. */
    private int ground(int rgb) {
        int grey = (21 * (rgb >> 16) + 72 * ((rgb >> 8) & 0xff) + 7 * (rgb & 0xff)) / 100;
        return reduced ? Rgb.reduced(grey * 0x010101) : rgb;
    }

    private int apart(int rgb, int beneath, double contrast) {
        int percent = 0;
        int moved = ground(rgb);
        while (percent < 100
                && (Rgb.contrast(moved, beneath) < contrast
                        || Rgb.contrast(moved, extreme) > Rgb.contrast(beneath, extreme))) {
            moved = ground(Rgb.mix(rgb, extreme, ++percent));
        }
        return moved;
    }

    private int hue(int rgb) {
        return ink(rgb, 3.5, 3, 2.5);
    }

    private int ink(int rgb, double onBackground, double onRaised, double onSelection) {
        for (int percent = 0; percent < 100; percent += 2) {
            int mixed = Rgb.mix(rgb, extreme, percent);
            int shown = reduced ? Rgb.reduced(mixed) : mixed;
            if (Rgb.contrast(shown, background) >= onBackground
                    && Rgb.contrast(shown, raised) >= onRaised
                    && Rgb.contrast(shown, selection) >= onSelection) {
                return shown;
            }
        }
        return extreme;
    }
}
