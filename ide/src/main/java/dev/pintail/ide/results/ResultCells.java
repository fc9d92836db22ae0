package dev.pintail.ide.results;

import dev.pintail.data.Batch;
import dev.pintail.data.store.ResultStore;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The text of a store's values, made when first looked at and kept for a few screens of rows. UI thread only. */
final class ResultCells {
    private static final int KEPT_ROWS = 512;

    private final ResultStore store;
    private final @Nullable ValueText[] printers;
    private final Map<Long, @Nullable Cell[]> rows = new LinkedHashMap<>(KEPT_ROWS, 0.75f, true);
    private @Nullable Batch printed;

    ResultCells(ResultStore store, int columnCount) {
        this.store = store;
        printers = new ValueText[columnCount];
    }

    Cell cell(long row, int column) {
        @Nullable Cell[] cells = rows.get(row);
        if (cells == null) {
            cells = new Cell[printers.length];
            rows.put(row, cells);
            if (rows.size() > KEPT_ROWS) {
                rows.remove(rows.keySet().iterator().next());
            }
        }
        Cell cell = cells[column];
        if (cell == null) {
            try {
                cell = Cell.of(value(row, column));
            } catch (IOException shownByTheViewer) {
                cell = Cell.UNREADABLE;
            }
            cells[column] = cell;
        }
        return cell;
    }

    /** The whole text of a value, or null for a null. */
    @Nullable
    String value(long row, int column) throws IOException {
        try {
            return store.read(
                            row,
                            (batch, index) ->
                                    Optional.ofNullable(printer(batch, column).text(index)))
                    .orElse(null);
        } catch (UnprintableValueException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private ValueText printer(Batch batch, int column) {
        if (batch != printed) {
            Arrays.fill(printers, null);
            printed = batch;
        }
        ValueText printer = printers[column];
        if (printer == null) {
            printer = ValueText.of(batch.root().getVector(column), batch);
            printers[column] = printer;
        }
        return printer;
    }
}
