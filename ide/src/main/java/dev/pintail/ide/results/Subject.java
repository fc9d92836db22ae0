package dev.pintail.ide.results;

import dev.pintail.data.store.Rows;
import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.TerminalText;
import dev.pintail.spi.Column;
import java.util.List;

/** What a worker may know of a grid: the rows that it showed, and how it names and spells things. Any thread may call. */
public record Subject(Rows rows, List<Column> columns, Numerals numerals) {
    public static Subject of(Grid grid) {
        return new Subject(grid.rows(), grid.columns(), grid.numerals());
    }

    /** The column's name, safe for a terminal. */
    public String name(int column) {
        return TerminalText.escape(columns.get(column).name());
    }

    /** Whether a filter has left rows of the result out. */
    public boolean isFiltered() {
        return rows != rows.store() && rows.rowCount() < rows.store().rowCount();
    }

    /** Says why the rows that are here now are not all of the query's; empty if they are. */
    public String gap() {
        String only = "Only " + Quantities.count(rows.rowCount(), "row") + ": ";
        return switch (rows.fetch()) {
            case LOADING, PAUSED -> only + "the rest has not been fetched yet";
            case STOPPED -> only + "the result is incomplete";
            case COMPLETE -> rows.truncated() ? only + "the limit cut the result" : "";
        };
    }
}
