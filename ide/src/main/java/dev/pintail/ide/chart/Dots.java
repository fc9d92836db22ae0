package dev.pintail.ide.chart;

import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.List;

/** A surface of braille dots, two across and four down in each cell. A cell has the colour of its latest dot. */
final class Dots {
    private static final char BLANK = '\u2800';
    /** By column and row of a dot in its cell. */
    private static final int[][] BITS = {{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}};

    private final int[][] bits;
    private final Role[][] inks;

    Dots(int columns, int rows) {
        bits = new int[rows][columns];
        inks = new Role[rows][columns];
    }

    /** Dots count from the top left. */
    void set(int x, int y, Role ink) {
        bits[y / 4][x / 2] |= BITS[x % 2][y % 4];
        inks[y / 4][x / 2] = ink;
    }

    void colour(int cell, int row, Role ink) {
        inks[row][cell] = ink;
    }

    void join(int fromX, int fromY, int x, int y, Role ink) {
        int steps = Math.max(1, Math.max(Math.abs(x - fromX), Math.abs(y - fromY)));
        for (int step = 0; step <= steps; step++) {
            set(
                    fromX + Math.round((float) (x - fromX) * step / steps),
                    fromY + Math.round((float) (y - fromY) * step / steps),
                    ink);
        }
    }

    /** One row of cells, with {@code ground} wherever there is no dot. */
    List<Line.Span> row(int index, char ground) {
        List<Line.Span> spans = new ArrayList<>();
        for (int x = 0; x < bits[index].length; x++) {
            int dots = bits[index][x];
            spans.add(
                    dots == 0
                            ? new Line.Span(String.valueOf(ground), Role.FAINT)
                            : new Line.Span(String.valueOf((char) (BLANK + dots)), inks[index][x]));
        }
        return spans;
    }
}
