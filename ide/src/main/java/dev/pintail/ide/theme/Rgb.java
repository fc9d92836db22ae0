package dev.pintail.ide.theme;

/** Arithmetic on colours given as {@code 0xRRGGBB}. */
public final class Rgb {
    private Rgb() {}

    /** The nearest of the 240 colours of the cube and the grey ramp, which no user's palette changes. */
    public static int index(int rgb) {
        int red = rgb >> 16;
        int green = (rgb >> 8) & 0xff;
        int blue = rgb & 0xff;
        int grey = Math.max(0, Math.min(23, ((red + green + blue) / 3 - 3) / 10));
        int toGrey = 0;
        int toCube = 0;
        int cube = 0;
        for (int channel : new int[] {red, green, blue}) {
            int step = channel < 48 ? 0 : Math.max(1, (channel - 35) / 40);
            int cubeError = channel - level(step);
            int greyError = channel - (8 + 10 * grey);
            toCube += cubeError * cubeError;
            toGrey += greyError * greyError;
            cube = cube * 6 + step;
        }
        return toGrey < toCube ? 232 + grey : 16 + cube;
    }

    /** The colour that a terminal of 256 colours shows in its place. */
    static int reduced(int rgb) {
        int index = index(rgb);
        if (index >= 232) {
            return (8 + 10 * (index - 232)) * 0x010101;
        }
        int cube = index - 16;
        return level(cube / 36) << 16 | level(cube / 6 % 6) << 8 | level(cube % 6);
    }

    private static int level(int step) {
        return step == 0 ? 0 : 55 + 40 * step;
    }

    /** The colour that many hundredths of the way from one to the other. */
    static int mix(int from, int to, int percent) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= ((((from >> shift) & 0xff) * (100 - percent) + ((to >> shift) & 0xff) * percent) / 100) << shift;
        }
        return mixed;
    }

    /** WCAG's contrast ratio, from 1 to 21. */
    static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear((rgb >> 8) & 0xff) + 0.0722 * linear(rgb & 0xff);
    }

    private static double linear(int channel) {
        double value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
