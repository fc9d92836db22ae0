package dev.pintail.ide.terminal;

import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Theme;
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

    /** The palette as a terminal of this depth can show it. */
    public Theme fit(Palette palette) {
        return switch (this) {
            case NONE -> Theme.monochrome();
            case INDEXED -> Theme.reduced(palette);
            case TRUE_COLOR -> Theme.of(palette);
        };
    }
}
