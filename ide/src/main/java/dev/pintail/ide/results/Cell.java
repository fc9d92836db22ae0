package dev.pintail.ide.results;

import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;

/**
 * A value as one line of the grid.
 *
 * @param raw the value's own text, or only its start unless {@code whole}
 * @param text spelled, escaped and cut to what could ever be in sight, with {@code \n} for each line break
 * @param width in cells, with one for each line break
 * @param tail how many of a number's cells follow its whole part
 */
record Cell(Kind kind, String raw, boolean whole, String text, int width, int tail) {
    enum Kind {
        TEXT(Role.TEXT),
        NUMBER(Role.NUMBER),
        TRUE(Role.SUCCESS),
        FALSE(Role.MUTED),
        NULL(Role.NULL),
        UNREADABLE(Role.ERROR);

        final Role role;

        Kind(Role role) {
            this.role = role;
        }
    }

    /** The most characters of a value that a cell keeps. */
    static final int LONGEST = 1_000;

    static final Cell NULL = of(Kind.NULL, "", true, "∅ null");
    static final Cell UNREADABLE = of(Kind.UNREADABLE, "", false, "⚠ unreadable");
    static final Cell TRUE = of(Kind.TRUE, "true", true, "✓ true");
    static final Cell FALSE = of(Kind.FALSE, "false", true, "✗ false");

    static Cell text(String value, boolean whole) {
        boolean cut = !whole || value.length() > LONGEST;
        String raw = value.length() > LONGEST ? value.substring(0, value.offsetByCodePoints(LONGEST + 1, -1)) : value;
        return of(Kind.TEXT, raw, !cut, TerminalText.escapeKeepingLines(raw).replace("\t", "\\t") + (cut ? "…" : ""));
    }

    static Cell number(String raw, String spelled) {
        return new Cell(Kind.NUMBER, raw, true, spelled, Glyphs.width(spelled), Numerals.tail(raw));
    }

    /** A number in fewer cells. Only digits after the point are cut, since any other part would read as another number. */
    String cut(int cells) {
        boolean plain = kind == Kind.NUMBER && tail > 0 && raw.indexOf('e') < 0 && raw.indexOf('E') < 0;
        return plain && width - tail + ".0…".length() <= cells ? Glyphs.fit(text, cells) : "…";
    }

    private static Cell of(Kind kind, String raw, boolean whole, String text) {
        return new Cell(kind, raw, whole, text, Glyphs.width(text), 0);
    }
}
