package dev.pintail.ide.results;

import dev.pintail.data.text.Quantities;
import java.util.List;

/**
 * A rectangle of a grid's cells.
 *
 * @param endRow the first row beyond it
 * @param columns of the result, in the order in which they are shown
 */
public record Block(long firstRow, long endRow, List<Integer> columns) {
    public Block {
        columns = List.copyOf(columns);
    }

    public long rowCount() {
        return endRow - firstRow;
    }

    public boolean isSingle() {
        return rowCount() == 1 && columns.size() == 1;
    }

    /** Such as {@code 1,200 rows × 3 columns}. */
    String size() {
        return Quantities.count(rowCount(), "row") + " × " + Quantities.count(columns.size(), "column");
    }
}
