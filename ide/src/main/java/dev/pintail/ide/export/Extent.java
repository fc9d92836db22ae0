package dev.pintail.ide.export;

import dev.pintail.core.export.Excerpt;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.results.Block;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which of a grid's cells an export writes.
 *
 * @param block null for all the rows, also those that are yet to be fetched
 */
record Extent(
        String label,
        Subject subject,
        List<Integer> columns,
        @Nullable Block block) {
    /** What the grid shows comes first, then the result as it came and the selection, where those differ from it. */
    static List<Extent> of(Grid grid) {
        Subject shown = Subject.of(grid);
        List<Integer> all = IntStream.range(0, grid.columns().size()).boxed().toList();
        boolean arranged = grid.rows() != grid.store() || !grid.shownColumns().equals(all);
        List<Extent> extents = new ArrayList<>();
        extents.add(new Extent(arranged ? "as shown" : "the whole result", shown, grid.shownColumns(), null));
        if (arranged) {
            extents.add(new Extent(
                    "the result as it came", new Subject(grid.store(), grid.columns(), grid.numerals()), all, null));
        }
        if (grid.hasCells() && !grid.selection().isSingle()) {
            extents.add(new Extent("the selection", shown, grid.selection().columns(), grid.selection()));
        }
        return extents;
    }

    Rows rows() {
        return subject.rows();
    }

    /** Whether the rest of its rows will never be here. */
    boolean isIncomplete() {
        return block == null && rows().fetch() == Rows.Fetch.STOPPED;
    }

    boolean isArriving() {
        return block == null && (rows().fetch() == Rows.Fetch.LOADING || rows().fetch() == Rows.Fetch.PAUSED);
    }

    /** Its label and size, in words. */
    String describe() {

        String count = isArriving()
                ? "all rows"
                : Quantities.count(block == null ? rows().rowCount() : block.rowCount(), "row");
        return count + " × " + Quantities.count(columns.size(), "column") + shortfall();
    }

    /** Why these are not all of the query's rows, after a comma, or empty if they are. */
    String shortfall() {
        return isIncomplete() ? ", incomplete" : block == null && rows().truncated() ? ", cut by the limit" : "";
    }

    /** The cells that are here now. */
    Excerpt excerpt() {
        return block == null
                ? new Excerpt(rows(), 0, rows().rowCount(), columns)
                : new Excerpt(rows(), block.firstRow(), block.endRow(), columns);
    }
}
