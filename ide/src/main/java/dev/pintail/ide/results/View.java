package dev.pintail.ide.results;

import dev.pintail.data.store.Rows;
import java.util.Map;

/**
 * The rows that a grid shows: its result, or that result sorted or filtered.
 *
 * @param description such as {@code sorted by name}; empty for the result as it came
 * @param marks what follows the name in the header, by column of the result
 */
public record View(Rows rows, String description, Map<Integer, String> marks) {
    public View {
        marks = Map.copyOf(marks);
    }

    /** The result as it came. */
    static View of(Rows rows) {
        return new View(rows, "", Map.of());
    }
}
