package dev.pintail.postgres.write;

import dev.pintail.postgres.types.Misfit;
import dev.pintail.postgres.types.PgType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Nested lists as the dimensions and the row-major items of an array. An empty list has no dimensions. */
record Grid(List<Integer> lengths, List<@Nullable Object> items) {
    /** Throws {@link Misfit} unless the lists at each level are all of one length. */
    static Grid of(Object value, PgType element) {
        if (!(value instanceof List<?> outer)) {
            throw new Misfit();
        }
        List<Integer> lengths = new ArrayList<>(outer.isEmpty() ? List.of() : List.of(outer.size()));
        List<@Nullable Object> items = new ArrayList<>(outer);
        while (element.element() == null && items.stream().anyMatch(List.class::isInstance)) {
            int length = items.get(0) instanceof List<?> first ? first.size() : 0;
            List<@Nullable Object> inner = new ArrayList<>();
            for (Object item : items) {
                if (length == 0 || !(item instanceof List<?> list) || list.size() != length) {
                    throw new Misfit("the inner lists of an array must be of one length, and neither empty nor null");
                }
                inner.addAll(list);
            }
            lengths.add(length);
            items = inner;
        }
        return new Grid(lengths, items);
    }
}
