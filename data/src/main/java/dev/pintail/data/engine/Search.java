package dev.pintail.data.engine;

import dev.pintail.data.store.Rows;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Finds a text, in any case, in the text of values. Cells are in reading order. One thread searches at a time. */
public final class Search {
    /** A search backwards reads ever longer ranges forwards, starting with this one. */
    private static final int FIRST_RANGE = 1024;

    /** A cell, and whether the search passed an end of the rows to reach it. */
    public record Match(long row, int column, boolean wrapped) {}

    private static final long NONE = -1;

    private final String text;
    private final Pattern pattern;
    /** In lower case, or empty if the text is not ASCII. */
    private final byte[] ascii;

    private final boolean fitsNumbers;
    private final Utf8Buffer value = new Utf8Buffer();

    public Search(String text) {
        this.text = text;
        boolean isAscii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
        pattern = Pattern.compile(
                text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | (isAscii ? 0 : Pattern.UNICODE_CASE));
        ascii = isAscii ? text.toLowerCase(Locale.ROOT).getBytes(StandardCharsets.US_ASCII) : new byte[0];
        fitsNumbers = text.matches("-?[0-9.]*");
    }

    public String text() {
        return text;
    }

    /** Matches what this search finds. */
    public Pattern pattern() {
        return pattern;
    }

    /**
     * The first match at the cell or after it, or else from the top. Blocks.
     *
     * @param rowCount how many of the rows to search
     * @param cell counted in reading order through {@code columns}
     */
    public Optional<Match> forwards(Rows rows, long rowCount, List<Integer> columns, long cell, Task task)
            throws IOException {
        long end = rowCount * columns.size();
        long found = scan(rows, columns, cell, end, true, task);
        return found != NONE
                ? match(found, columns, false)
                : match(scan(rows, columns, 0, Math.min(cell, end), true, task), columns, true);
    }

    /** The last match before the cell, or else from the bottom. Blocks. */
    public Optional<Match> backwards(Rows rows, long rowCount, List<Integer> columns, long cell, Task task)
            throws IOException {
        long found = last(rows, columns, 0, cell, task);
        return found != NONE
                ? match(found, columns, false)
                : match(last(rows, columns, cell, rowCount * columns.size(), task), columns, true);
    }

    private static Optional<Match> match(long cell, List<Integer> columns, boolean wrapped) {
        return cell == NONE
                ? Optional.empty()
                : Optional.of(new Match(cell / columns.size(), columns.get((int) (cell % columns.size())), wrapped));
    }

    private long last(Rows rows, List<Integer> columns, long from, long to, Task task) throws IOException {
        long found = NONE;
        for (long end = to, range = FIRST_RANGE; end > from && found == NONE; end -= range, range *= 4) {
            found = scan(rows, columns, Math.max(from, end - range), end, false, task);
        }
        return found;
    }

    /** The first or the last matching cell from {@code from} up to {@code to}. */
    private long scan(Rows rows, List<Integer> columns, long from, long to, boolean first, Task task)
            throws IOException {
        if (from >= to) {
            return NONE;
        }
        int width = columns.size();
        long found = NONE;
        long row = from / width;
        try (ArrowReader replay = rows.replay(row, (to + width - 1) / width, columns, task)) {
            while (!(first && found != NONE) && replay.loadNextBatch()) {
                VectorSchemaRoot batch = replay.getVectorSchemaRoot();
                for (int column = 0; column < width; column++) {
                    ValueText values = ValueText.of(batch.getVector(column), replay);
                    boolean digits = values.kind() == ValueKind.INTEGER || values.kind() == ValueKind.DECIMAL;
                    for (int index = 0; index < batch.getRowCount() && (fitsNumbers || !digits); index++) {
                        long cell = (row + index) * width + column;
                        boolean better = found == NONE || (first ? cell < found : cell > found);
                        if (better && cell >= from && cell < to && matches(values, index)) {
                            found = cell;
                        }
                    }
                }
                row += batch.getRowCount();
            }
        }
        return found;
    }

    private boolean matches(ValueText values, int row) {
        if (values.isNull(row)) {
            return false;
        }
        value.truncate(0);
        values.append(row, value);
        if (ascii.length == 0) {
            return pattern.matcher(value.toString()).find();
        }
        byte[] bytes = value.array();
        for (int start = 0; start <= value.length() - ascii.length; start++) {
            int same = 0;
            while (same < ascii.length && lower(bytes[start + same]) == ascii[same]) {
                same++;
            }
            if (same == ascii.length) {
                return true;
            }
        }
        return false;
    }

    private static int lower(byte letter) {
        return letter >= 'A' && letter <= 'Z' ? letter + ('a' - 'A') : letter;
    }
}
