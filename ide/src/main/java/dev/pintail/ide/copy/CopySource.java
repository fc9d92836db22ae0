package dev.pintail.ide.copy;

import dev.pintail.core.copy.Extract;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.work.Database;
import dev.pintail.spi.CatalogNode;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * What is to be copied.
 *
 * @param name what the target is called unless the user says otherwise
 * @param description a sentence for the user
 * @param runsQuery whether it needs its connection's one running statement
 * @param rows how many there are, or a negative number if that is not known
 */
public record CopySource(
        Database database,
        String name,
        String description,
        boolean runsQuery,
        LongSupplier rows,
        Database.Job<Extract> extract) {
    public static CopySource of(Database database, CatalogNode relation) {
        AtomicLong estimate = new AtomicLong(-1);
        return new CopySource(
                database,
                relation.name(),
                relation.name() + " of " + database.destination().name() + ".",
                true,
                estimate::get,
                session -> {
                    Extract extract = Extract.of(session, relation);
                    estimate.set(extract.estimatedRows().orElse(-1));
                    return extract;
                });
    }

    /** The rows and columns as the grid shows them. */
    public static CopySource of(Database database, Grid grid) {
        Rows rows = grid.rows();
        List<Integer> columns = List.copyOf(grid.shownColumns());
        Rows.Fetch fetch = rows.fetch();
        String count = Quantities.count(rows.rowCount(), "row");
        String description = switch (fetch) {
            case LOADING, PAUSED -> "The whole result, once it is fetched.";
            case STOPPED -> "Only the " + count + " that were fetched: the result is incomplete.";
            case COMPLETE ->
                rows.truncated()
                        ? "Only the " + count + " that the limit let through."
                        : "The " + count + " in the grid.";
        };
        int hidden = grid.columns().size() - columns.size();
        return new CopySource(
                database,
                "result",
                description + (hidden == 0 ? "" : " Without " + Quantities.count(hidden, "hidden column") + "."),
                false,
                rows::rowCount,
                session -> Extract.of(session, rows, columns, fetch == Rows.Fetch.STOPPED));
    }
}
