package dev.pintail.data.engine;

import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;

/** A choice of rows. */
public sealed interface Filter permits ValueFilter, Condition {
    /** What it is called on screen. It may hold any character. */
    String words();

    /** Sends the source number of each of the rows that passes, in any order. */
    void choose(Rows rows, RowView.Sink sink, Task task) throws IOException;

    /** The rows that pass, in the order that they have. Blocks. */
    default RowView apply(Rows rows, Task task) throws IOException {
        boolean whole = rows.fetch() == Rows.Fetch.COMPLETE;
        Rows unsorted = rows.unsorted();
        RowSet passed = new RowSet(rows.store().rowCount());
        choose(unsorted, passed::add, task);
        return RowView.chosen(rows, passed::contains, whole, task);
    }
}
