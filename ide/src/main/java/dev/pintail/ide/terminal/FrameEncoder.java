package dev.pintail.ide.terminal;

import dev.pintail.ide.theme.Rgb;
import dev.pintail.ide.theme.Style;
import dev.pintail.ide.view.CursorShape;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Screen;
import org.jspecify.annotations.Nullable;

/**
 * Turns each frame into the sequences that change the last one into it. Terminals disagree on the width of emoji, so
 * the cursor is placed anew after every glyph that they might measure differently, and columns line up on all of them.
 */
final class FrameEncoder {
    private static final String CSI = "\033[";
    /** The SGR code of each attribute bit, lowest first. */
    private static final int[] ATTRIBUTE_CODES = {1, 2, 3, 4, 7};

    private final ColorDepth depth;
    private final StringBuilder out = new StringBuilder();
    private @Nullable Screen shown;
    private @Nullable Style pen;
    private volatile CursorShape shape = CursorShape.USUAL;

    FrameEncoder(ColorDepth depth) {
        this.depth = depth;
    }

    /** Makes the next frame draw every cell. */
    void forget() {
        shown = null;
    }

    /** Empty if nothing changed. */
    String encode(Screen next) {
        Screen last = shown != null && shown.width() == next.width() && shown.height() == next.height() ? shown : null;
        shown = next;
        pen = null;
        out.setLength(0);
        for (int y = 0; y < next.height(); y++) {
            row(last, next, y);
        }
        out.append(change(next.cursorShape()));
        Rect cursor = next.cursor();
        if (out.isEmpty() && last != null && samePlace(last.cursor(), cursor)) {
            return "";
        }
        if (!cursor.isEmpty()) {
            moveTo(cursor.x(), cursor.y());
            out.append(CSI + "?25h");
        }
        return CSI + "?2026h" + CSI + "?25l" + out + CSI + "?2026l";
    }

    /** What gives the cursor the terminal's own shape back. */
    String plainCursor() {
        return change(CursorShape.USUAL);
    }

    private String change(CursorShape next) {
        String sequence =
                next == shape ? "" : CSI + (next == CursorShape.USUAL ? 0 : next == CursorShape.BLOCK ? 2 : 6) + " q";
        shape = next;
        return sequence;
    }

    private static boolean samePlace(Rect one, Rect other) {
        return one.x() == other.x() && one.y() == other.y() && one.isEmpty() == other.isEmpty();
    }

    private void row(@Nullable Screen last, Screen next, int y) {
        int from = 0;
        int to = next.width();
        if (last != null) {
            while (from < to && next.sameCell(last, from, y)) {
                from++;
            }
            if (from == to) {
                return;
            }
            if (hasCluster(last, y) || hasCluster(next, y)) {
                // A terminal that draws a cluster too wide has spilled into cells that did not change.
                from = 0;
            } else {
                while (next.sameCell(last, to - 1, y)) {
                    to--;
                }
                from -= next.glyph(from, y).isEmpty() ? 1 : 0;
            }
        }
        boolean placed = false;
        for (int x = from; x < to; x++) {
            String glyph = next.glyph(x, y);
            if (glyph.isEmpty()) {
                continue;
            }
            if (!placed) {
                moveTo(x, y);
            }
            usePen(next.style(x, y));
            boolean wide = x + 1 < next.width() && next.glyph(x + 1, y).isEmpty();
            if (wide) {
                out.append("  ");
                moveTo(x, y);
            }
            out.append(glyph);
            placed = !wide && glyph.length() == 1;
        }
    }

    private static boolean hasCluster(Screen screen, int y) {
        for (int x = 0; x < screen.width(); x++) {
            if (screen.glyph(x, y).length() > 1) {
                return true;
            }
        }
        return false;
    }

    private void moveTo(int x, int y) {
        out.append(CSI).append(y + 1).append(';').append(x + 1).append('H');
    }

    private void usePen(Style style) {
        if (pen != null
                && pen.foreground() == style.foreground()
                && pen.background() == style.background()
                && pen.attributes() == style.attributes()) {
            return;
        }
        pen = style;
        out.append(CSI).append('0');
        for (int bit = 0; bit < ATTRIBUTE_CODES.length; bit++) {
            if ((style.attributes() & (1 << bit)) != 0) {
                out.append(';').append(ATTRIBUTE_CODES[bit]);
            }
        }
        colour(";38", style.foreground());
        colour(";48", style.background());
        out.append('m');
    }

    private void colour(String layer, int rgb) {
        if (rgb == Style.INHERIT || depth == ColorDepth.NONE) {
            return;
        }
        out.append(layer);
        if (depth == ColorDepth.INDEXED) {
            out.append(";5;").append(Rgb.index(rgb));
        } else {
            out.append(";2;").append(rgb >> 16);
            out.append(';').append((rgb >> 8) & 0xff).append(';').append(rgb & 0xff);
        }
    }
}
