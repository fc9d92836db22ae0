package dev.pintail.data.engine;

import java.util.ArrayList;
import java.util.List;

/** Which rows of a result show, and in what order. Each filter sees the rows that those before it have left. */
public record Criteria(List<Filter> filters, List<Sort.Key> keys) {
    /** The result as it came. */
    public static final Criteria NONE = new Criteria(List.of(), List.of());

    public Criteria {
        filters = List.copyOf(filters);
        keys = List.copyOf(keys);
    }

    public Criteria sortedBy(List<Sort.Key> others) {
        return new Criteria(filters, others);
    }

    public Criteria filteredBy(List<Filter> others) {
        return new Criteria(others, keys);
    }

    public Criteria and(Filter filter) {
        List<Filter> more = new ArrayList<>(filters);
        more.add(filter);
        return filteredBy(more);
    }
}
