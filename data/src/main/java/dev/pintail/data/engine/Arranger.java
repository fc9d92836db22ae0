package dev.pintail.data.engine;

import dev.pintail.data.store.ResultStore;
import dev.pintail.data.store.RowView;
import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes the views of one result, each from the nearest that it has. It keeps the latest few, so that going back is
 * quick, and frees the disk space of the rest. One thread uses it, never the UI's.
 */
public final class Arranger {
    private static final int KEPT_VIEWS = 5;

    /**
     * The rows that some criteria give.
     *
     * @param fetched how many rows of the result they were chosen from
     * @param warning see {@link Task#warning}
     */
    public record Arranged(Criteria criteria, Rows rows, long fetched, String warning) {}

    private final ResultStore store;
    /** The one that was used last is last. */
    private final List<Arranged> kept = new ArrayList<>();

    private final Set<RowView> open = new HashSet<>();

    public Arranger(ResultStore store) {
        this.store = store;
    }

    /**
     * Blocks, first until the fetch has ended or paused.
     *
     * @param inUse rows from an earlier call that must stay readable
     */
    public Arranged arrange(Criteria wanted, Rows inUse, Task task) throws IOException {
        if (!wanted.equals(Criteria.NONE)) {
            store.awaitPause(task);
        }
        try {
            return make(wanted, store.rowCount(), task);
        } finally {
            trim(inUse);
        }
    }

    private Arranged make(Criteria wanted, long fetched, Task task) throws IOException {
        if (wanted.equals(Criteria.NONE)) {
            return new Arranged(wanted, store, fetched, "");
        }
        Arranged made = find(wanted::equals, fetched);
        if (made == null) {
            made = derive(wanted, fetched, task);
        }
        kept.remove(made);
        kept.add(made);
        for (Rows rows : List.of(made.rows(), made.rows().unsorted())) {
            if (rows instanceof RowView view) {
                open.add(view);
            }
        }
        return made;
    }

    private Arranged derive(Criteria wanted, long fetched, Task task) throws IOException {
        List<Filter> filters = wanted.filters();
        Arranged sameRows = find(other -> other.filters().equals(filters), fetched);
        if (sameRows == null && !filters.isEmpty()) {
            Criteria before = wanted.filteredBy(filters.subList(0, filters.size() - 1));
            if (wanted.keys().isEmpty() || find(before::equals, fetched) != null) {
                Arranged base = make(before, fetched, task);
                Rows rows = filters.get(filters.size() - 1).apply(base.rows(), task);
                return new Arranged(wanted, rows, fetched, task.warning().isEmpty() ? base.warning() : task.warning());
            }
        }
        Arranged base = sameRows != null ? sameRows : make(wanted.sortedBy(List.of()), fetched, task);
        Rows rows = wanted.keys().isEmpty() ? base.rows().unsorted() : Sort.of(base.rows(), wanted.keys(), task);
        return new Arranged(wanted, rows, fetched, base.warning());
    }

    private @Nullable Arranged find(Predicate<Criteria> fits, long fetched) {
        for (Arranged view : kept) {
            if (view.fetched() == fetched && fits.test(view.criteria())) {
                return view;
            }
        }
        return null;
    }

    private void trim(Rows inUse) {
        kept.subList(0, Math.max(0, kept.size() - KEPT_VIEWS)).clear();
        Set<Rows> needed = new HashSet<>(List.of(inUse));
        needed.add(inUse.unsorted());
        for (Arranged view : kept) {
            needed.add(view.rows());
            needed.add(view.rows().unsorted());
        }
        for (RowView view : List.copyOf(open)) {
            if (!needed.contains(view)) {
                open.remove(view);
                view.close();
            }
        }
    }
}
