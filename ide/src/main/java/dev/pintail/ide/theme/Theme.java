package dev.pintail.ide.theme;

import static dev.pintail.ide.theme.Style.BOLD;
import static dev.pintail.ide.theme.Style.DIM;
import static dev.pintail.ide.theme.Style.ITALIC;
import static dev.pintail.ide.theme.Style.REVERSE;
import static dev.pintail.ide.theme.Style.UNDERLINE;
import static dev.pintail.ide.theme.Style.ink;
import static dev.pintail.ide.theme.Style.only;
import static dev.pintail.ide.theme.Style.paper;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A style for every role. Immutable. */
public final class Theme {
    private final Map<Role, Style> styles = new EnumMap<>(Role.class);

    private final boolean coloured;

    private Theme(@Nullable Palette palette) {
        coloured = palette != null;
        for (Role role : Role.values()) {
            styles.put(role, palette == null ? only(attributes(role)) : coloured(role, palette));
        }
    }

    /** For a terminal with true colour. */
    public static Theme of(Palette palette) {
        return new Theme(Legibility.of(palette, false));
    }

    /** For a terminal of 256 colours. */
    public static Theme reduced(Palette palette) {
        return new Theme(Legibility.of(palette, true));
    }

    /** The terminal's own colours, with weight, underline and reverse video to tell things apart. */
    public static Theme monochrome() {
        return new Theme(null);
    }

    public Style style(Role role) {
        return Objects.requireNonNull(styles.get(role));
    }

    /** Black or white, whichever reads better, on a colour that the user chose. */
    public Style badge(int rgb) {
        int brightness = (299 * (rgb >> 16 & 0xff) + 587 * (rgb >> 8 & 0xff) + 114 * (rgb & 0xff)) / 1000;
        return coloured ? ink(brightness > 128 ? 0x000000 : 0xffffff).on(rgb).with(BOLD) : only(BOLD | REVERSE);
    }

    private static Style coloured(Role role, Palette palette) {
        return switch (role) {
            case SCREEN -> ink(palette.text()).on(palette.background());
            case POPUP, BAR -> ink(palette.text()).on(palette.raised());
            case BACKDROP -> ink(palette.faint()).on(palette.background());
            case TEXT -> ink(palette.text());
            case STRONG, TAB -> ink(palette.text()).with(BOLD);
            case MUTED, TITLE, OPERATOR -> ink(palette.muted());
            case FAINT, BORDER -> ink(palette.faint());
            case ACCENT, BORDER_FOCUSED -> ink(palette.accent());
            case TITLE_FOCUSED, KEY, MATCH -> ink(palette.accent()).with(BOLD);
            case BUTTON, CURSOR -> ink(palette.background()).on(palette.accent());
            case BUTTON_DANGER -> ink(palette.background()).on(palette.red());
            case CURRENT_LINE -> paper(palette.raised());
            case CURSOR_UNFOCUSED, SELECTION -> paper(palette.selection());
            case TYPE_LABEL, WARNING, QUOTED_NAME -> ink(palette.yellow());
            case NULL, COMMENT -> ink(palette.muted()).with(ITALIC);
            case SUCCESS, STRING -> ink(palette.green());
            case ERROR -> ink(palette.red());
            case MODE_INSERT -> ink(palette.background()).on(palette.green());
            case FOUND -> ink(palette.background()).on(palette.yellow());
            case ERROR_MARK -> ink(palette.red()).with(BOLD | UNDERLINE);
            case KEYWORD -> ink(palette.purple());
            case FUNCTION -> ink(palette.blue());
            case NUMBER -> ink(palette.orange());
        };
    }

    private static int attributes(Role role) {
        return switch (role) {
            case STRONG, ACCENT, BORDER_FOCUSED, KEY, KEYWORD, ERROR, WARNING -> BOLD;
            case BACKDROP, FAINT, BORDER, TYPE_LABEL -> DIM;
            case NULL, COMMENT -> DIM | ITALIC;
            case TITLE_FOCUSED, CURSOR -> BOLD | REVERSE;
            case BUTTON, BUTTON_DANGER, SELECTION -> REVERSE;
            case CURSOR_UNFOCUSED -> UNDERLINE;
            case ERROR_MARK, TAB, MATCH, FOUND -> BOLD | UNDERLINE;
            default -> 0;
        };
    }
}
