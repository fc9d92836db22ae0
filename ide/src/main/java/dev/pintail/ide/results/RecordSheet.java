package dev.pintail.ide.results;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.Sheet;
import java.util.ArrayList;
import java.util.List;

/** The row under a grid's cursor with a line for each column. Stepping moves the cursor. */
final class RecordSheet implements Sheet {
    /** The most rows that one value takes. */
    private static final int VALUE_ROWS = 8;

    private final Grid grid;
    /** The box only grows from row to row, so that its edges keep still. */
    private int widest;

    private int cursorLine;

    RecordSheet(Grid grid) {
        this.grid = grid;
    }

    @Override
    public String title() {
        return "Row " + Quantities.grouped(grid.row() + 1) + " of " + Quantities.grouped(grid.rowCount());
    }

    @Override
    public List<Line> lines(int width, int height) {
        int names = 0;
        int labels = 0;
        for (int column : grid.shownColumns()) {
            names = Math.max(names, Math.min(width / 3, Glyphs.width(grid.name(column))));
            labels = Math.max(labels, Glyphs.width(grid.columns().get(column).typeLabel()));
        }
        int room = Math.max(2, width - names - labels - 4);
        List<Line> lines = new ArrayList<>();
        for (int column : grid.shownColumns()) {
            cursorLine = column == grid.column() ? lines.size() : cursorLine;
            Cell cell = grid.cell(grid.row(), column);
            String name = Glyphs.fit(grid.name(column), names);
            String label = grid.columns().get(column).typeLabel();
            List<String> rows = Glyphs.wrap(cell.text(), room);
            for (int i = 0; i < Math.min(rows.size(), VALUE_ROWS); i++) {
                boolean cut = i == VALUE_ROWS - 1 && rows.size() > VALUE_ROWS;
                String row = cut ? Glyphs.fit(rows.get(i) + "…", room) : rows.get(i);
                widest = Math.max(widest, Glyphs.width(row));
                lines.add(Line.of(
                                Glyphs.pad(i == 0 ? name : "", names + 1),
                                column == grid.column() ? Role.KEY : Role.STRONG)
                        .and(Glyphs.pad(i == 0 ? label : "", labels), Role.TYPE_LABEL)
                        .and(" │ ", Role.FAINT)
                        .and(Glyphs.pad(row, Math.min(room, widest)), cell.kind().role));
            }
        }
        return lines;
    }

    @Override
    public boolean hasNeighbours() {
        return grid.rowCount() > 1;
    }

    @Override
    public int firstLook() {
        return cursorLine;
    }

    @Override
    public boolean keepsPlace() {
        return true;
    }

    @Override
    public void step(int by) {
        grid.moveTo(grid.row() + by, grid.column());
    }
}
