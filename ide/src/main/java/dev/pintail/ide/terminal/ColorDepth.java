package dev.pintail.ide.terminal;

import java.util.function.UnaryOperator;

/** How many colours a terminal shows. */
public enum ColorDepth {
    NONE,
    INDEXED,
    TRUE_COLOR;

    /** The environment gives the empty string for a variable that is not set. */
    static ColorDepth detect(UnaryOperator<String> environment) {
        String type = environment.apply("TERM");
        String claim = environment.apply("COLORTERM");
        if (!environment.apply("NO_COLOR").isEmpty() || type.startsWith("vt1") || type.startsWith("vt2")) {
            return NONE;
        }
        return claim.equals("truecolor") || claim.equals("24bit") || type.endsWith("-direct") ? TRUE_COLOR : INDEXED;
    }

    /** The nearest of the 240 colours of the cube and the grey ramp, which no user's palette changes. */
    static int index(int rgb) {
        int red = rgb >> 16;
        int green = (rgb >> 8) & 0xff;
        int blue = rgb & 0xff;
        int grey = Math.max(0, Math.min(23, ((red + green + blue) / 3 - 3) / 10));
        int toGrey = 0;
        int toCube = 0;
        int cube = 0;
        for (int channel : new int[] {red, green, blue}) {
            int step = channel < 48 ? 0 : Math.max(1, (channel - 35) / 40);
            int cubeError = channel - (step == 0 ? 0 : 55 + 40 * step);
            int greyError = channel - (8 + 10 * grey);
            toCube += cubeError * cubeError;
            toGrey += greyError * greyError;
            cube = cube * 6 + step;
        }
        return toGrey < toCube ? 232 + grey : 16 + cube;
    }
}
