package dev.pintail.data.engine;

import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/**
 * Finds a text, in any case, in some columns of rows. Cells are counted in reading order through those columns. One
 * thread searches at a time, and its calls block.
 */
public final class Search {
    /** The rows next to the start, which are read before anything is done that costs a pass over all of them. */
    private static final int NEAR_ROWS = 256;

    private static final long NONE = -1;

    /** A cell, by its column in the result, and whether the search passed an end of the rows to reach it. */
    public record Match(long row, int column, boolean wrapped) {}

    private final Needle needle;
    private final Rows rows;
    private final List<Integer> columns;
    private final int width;
    /** Of a sorted view, the rows that have a match. */
    private @Nullable RowSet matching;

    public Search(String text, Rows rows, List<Integer> columns) {
        needle = new Needle(text);
        this.rows = rows;
        this.columns = List.copyOf(columns);
        width = columns.size();
    }

    /** Matches what a search for the text finds. */
    public static Pattern pattern(String text) {
        return new Needle(text).pattern();
    }

    /** The first match at the cell or after it, or else from the top, in the first {@code rowCount} rows. */
    public Optional<Match> forwards(long cell, long rowCount, Task task) throws IOException {
        long found = find(cell, rowCount * width, true, task);
        return found != NONE ? match(found, false) : match(find(0, cell, true, task), true);
    }

    /** The last match before the cell, or else from the bottom, in the first {@code rowCount} rows. */
    public Optional<Match> backwards(long cell, long rowCount, Task task) throws IOException {
        long found = find(0, cell, false, task);
        return found != NONE ? match(found, false) : match(find(cell, rowCount * width, false, task), true);
    }

    private Optional<Match> match(long cell, boolean wrapped) {
        return cell == NONE
                ? Optional.empty()
                : Optional.of(new Match(cell / width, columns.get((int) (cell % width)), wrapped));
    }

    /** The first or the last matching cell from {@code from} up to {@code to}. */
    private long find(long from, long to, boolean first, Task task) throws IOException {
        if (!rows.unsorted().equals(rows)) {
            return findScattered(from, to, first, task);
        } else if (first) {
            return scan(from, to, true, task);
        }
        long found = NONE;
        // Rows can only be read forwards, so ever longer ranges are.
        for (long end = to, range = (long) NEAR_ROWS * width; end > from && found == NONE; end -= range, range *= 4) {
            found = scan(Math.max(from, end - range), end, false, task);
        }
        return found;
    }

    /** Reading sorted rows in their order is slow, so the matches are found in the store's order. */
    private long findScattered(long from, long to, boolean first, Task task) throws IOException {
        long nearRows = matching == null ? NEAR_ROWS : 1;
        long edge = first ? from / width + nearRows : to / width - nearRows;
        long split = Math.max(from, Math.min(to, edge * width));
        long near = first ? scan(from, split, true, task) : scan(split, to, false, task);
        long low = first ? split : from;
        long high = first ? to : split;
        if (near != NONE || low >= high) {
            return near;
        }
        long row = matching(task).positionIn(rows, low / width, (high + width - 1) / width, first, task);
        return row < 0 ? NONE : scan(Math.max(low, row * width), Math.min(high, (row + 1) * width), first, task);
    }

    private RowSet matching(Task task) throws IOException {
        if (matching == null) {
            RowSet found = new RowSet(rows.store().rowCount());
            Scan.of(rows.unsorted(), 0, rows.rowCount(), columns, task, (column, dictionaries, numbers) -> {
                ValueText values = ValueText.of(column, dictionaries);
                int count = needle.mayBeIn(values) ? numbers.length : 0;
                for (int row = 0; row < count; row++) {
                    if (needle.isIn(values, row)) {
                        found.add(numbers[row]);
                    }
                }
            });
            matching = found;
        }
        return matching;
    }

    private long scan(long from, long to, boolean first, Task task) throws IOException {
        if (from >= to) {
            return NONE;
        }
        long found = NONE;
        long row = from / width;
        try (ArrowReader replay = rows.replay(row, (to + width - 1) / width, columns, task)) {
            while (!(first && found != NONE) && replay.loadNextBatch()) {
                VectorSchemaRoot batch = replay.getVectorSchemaRoot();
                for (int column = 0; column < width; column++) {
                    ValueText values = ValueText.of(batch.getVector(column), replay);
                    int count = needle.mayBeIn(values) ? batch.getRowCount() : 0;
                    for (int index = 0; index < count; index++) {
                        long cell = (row + index) * width + column;
                        boolean better = found == NONE || (first ? cell < found : cell > found);
                        if (better && cell >= from && cell < to && needle.isIn(values, index)) {
                            found = cell;
                        }
                    }
                }
                row += batch.getRowCount();
            }
        }
        return found;
    }
}
