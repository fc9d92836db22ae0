package dev.pintail.ide.theme;

/** The few colours, as {@code 0xRRGGBB}, from which a whole theme follows. */
public record Palette(
        int background,
        int raised,
        int selection,
        int faint,
        int muted,
        int text,
        int accent,
        int red,
        int orange,
        int yellow,
        int green,
        int blue,
        int purple) {

    /** Slate water, with the teal of a wing and the ochre of reeds. */
    public static final Palette PINTAIL = new Palette(
            0x171b21, 0x232933, 0x33475e, 0x4f5a69, 0x8d959f, 0xd8dee7, 0x5fc9c0, 0xf2777a, 0xf0a875, 0xe6c87c,
            0xa3d18a, 0x7fb4f0, 0xc3a1f0);

    public boolean isLight() {
        return Rgb.contrast(background, 0) > Rgb.contrast(background, 0xffffff);
    }
}
