package dev.pintail.ide.results;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which columns of a result a grid shows, from left to right. Frozen ones come first and the rest keep their order.
 *
 * @param total how many the result has
 * @param frozen how many of the first stay in sight while the others scroll
 */
record ColumnOrder(int total, List<Integer> shown, int frozen) {
    static ColumnOrder of(int total) {
        return new ColumnOrder(total, IntStream.range(0, total).boxed().toList(), 0);
    }

    int hidden() {
        return total - shown.size();
    }

    List<Integer> frozenColumns() {
        return shown.subList(0, frozen);
    }

    ColumnOrder hiding(Collection<Integer> columns) {
        return arranged(without(frozenColumns(), columns), without(shown, columns));
    }

    ColumnOrder showingAll() {
        return arranged(frozenColumns(), of(total).shown);
    }

    /** Lets the columns go if all are frozen, and otherwise freezes them. */
    ColumnOrder togglingFrozen(List<Integer> columns) {
        List<Integer> loose = without(columns, frozenColumns());
        return arranged(
                loose.isEmpty()
                        ? without(frozenColumns(), columns)
                        : Stream.concat(frozenColumns().stream(), loose.stream())
                                .toList(),
                shown);
    }

    private ColumnOrder arranged(List<Integer> first, List<Integer> all) {
        return new ColumnOrder(
                total,
                Stream.concat(first.stream(), without(all, first).stream().sorted())
                        .toList(),
                first.size());
    }

    private static List<Integer> without(List<Integer> columns, Collection<Integer> others) {
        Set<Integer> gone = Set.copyOf(others);
        return columns.stream().filter(column -> !gone.contains(column)).toList();
    }
}
