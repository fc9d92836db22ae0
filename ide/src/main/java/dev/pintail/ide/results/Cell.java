package dev.pintail.ide.results;

import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.view.Glyphs;
import org.jspecify.annotations.Nullable;

/**
 * A value as one line of the grid.
 *
 * @param text escaped and cut to what could ever be in sight, with {@code \n} for each line break
 * @param width in cells, with one for each line break
 */
record Cell(Kind kind, String text, int width) {
    enum Kind {
        VALUE,
        NULL,
        UNREADABLE
    }

    static final Cell NULL = new Cell(Kind.NULL, "∅ null", 6);
    static final Cell UNREADABLE = new Cell(Kind.UNREADABLE, "⚠ unreadable", 12);
    private static final int LONGEST = 1_000;

    static Cell of(@Nullable String value) {
        if (value == null) {
            return NULL;
        }
        String start = value.length() > LONGEST ? value.substring(0, LONGEST) + "…" : value;
        String text = TerminalText.escapeKeepingLines(start).replace("\t", "\\t");
        return new Cell(Kind.VALUE, text, Glyphs.width(text));
    }
}
