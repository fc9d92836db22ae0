package dev.pintail.ide.results;

import dev.pintail.data.store.Rows;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.AwaitedSheet;
import dev.pintail.ide.viewer.TextSheet;
import java.util.List;
import java.util.Objects;

/** Opens the value under a grid's cursor. One that is long or nested is read and indented on a worker. */
final class CellViewer {
    private CellViewer() {}

    static void show(Grid grid, Shell shell) {
        long row = grid.row();
        int column = grid.column();
        Rows rows = grid.rows();
        Cell cell = grid.cell(row, column);
        String title = Glyphs.fit(grid.name(column), 40) + " · row " + Quantities.grouped(row + 1);
        if (cell.kind() == Cell.Kind.NULL) {
            shell.viewer().show(title, width -> List.of(Line.of(cell.text(), Role.NULL)));
        } else if (cell.whole() && !cell.raw().stripLeading().matches("(?s)[\\[{(].*")) {
            shell.viewer().show(TextSheet.plain(title, cell.raw()));
        } else {
            AwaitedSheet.open(shell.viewer(), shell.workers(), title, task -> {
                String text = Objects.requireNonNull(Values.text(rows, row, column));
                String nested = text.length() > TextSheet.LONGEST_JSON ? null : Values.nestedJson(rows, row, column);
                return TextSheet.preferring(nested == null ? text : nested, title, text);
            });
        }
    }
}
