package dev.pintail.ide.results;

import dev.pintail.data.Batch;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.ValueKind;
import dev.pintail.data.text.ValueText;
import dev.pintail.spi.Column;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.vector.BaseVariableWidthVector;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.Float8Vector;
import org.apache.arrow.vector.ValueVector;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.complex.DenseUnionVector;
import org.jspecify.annotations.Nullable;

/** The cells of some rows, made when first looked at and kept for a few screens. UI thread only. */
final class ResultCells {
    private static final int KEPT_ROWS = 512;
    /** Columns that are read together, since the batch of a row may have to come from the disk each time. */
    private static final int STRIP = 8;
    /** More than the bytes of the characters that a cell keeps. */
    private static final int LONGEST_BYTES = 5 * Cell.LONGEST;

    private final Rows source;
    private final List<Column> columns;
    private final Numerals numerals;
    private final Map<Integer, ValueText> printers = new HashMap<>();
    private final Map<Long, @Nullable Cell[]> rows = new LinkedHashMap<>(KEPT_ROWS, 0.75f, true);
    private @Nullable Batch printed;

    ResultCells(Rows source, List<Column> columns, Numerals numerals) {
        this.source = source;
        this.columns = columns;
        this.numerals = numerals;
    }

    Cell cell(long row, int column) {
        @Nullable Cell[] cells = rows.computeIfAbsent(row, absent -> new Cell[columns.size()]);
        if (rows.size() > KEPT_ROWS) {
            rows.remove(rows.keySet().iterator().next());
        }
        if (cells[column] == null) {
            int first = column - column % STRIP;
            int end = Math.min(first + STRIP, cells.length);
            try {
                source.read(row, (batch, index) -> {
                    for (int at = first; at < end; at++) {
                        cells[at] = make(batch, index, at);
                    }
                    return true;
                });
            } catch (IOException shownByTheViewer) {
                Arrays.fill(cells, first, end, Cell.UNREADABLE);
            }
        }
        return Objects.requireNonNull(cells[column]);
    }

    private Cell make(Batch batch, int index, int column) {
        if (batch != printed) {
            printers.clear();
            printed = batch;
        }
        FieldVector vector = batch.root().getVector(column);
        try {
            ValueText printer = printers.computeIfAbsent(column, absent -> ValueText.of(vector, batch));
            if (printer.isNull(index)) {
                return Cell.NULL;
            }
            ValueText.Start start = start(vector, printer, index, batch);
            String text = start.text();
            if (printer.kind() == ValueKind.BOOLEAN) {
                return Boolean.parseBoolean(text) ? Cell.TRUE : Cell.FALSE;
            } else if (!isNumber(vector, index, column) || !start.whole() || text.length() > Cell.LONGEST) {
                return Cell.text(text, start.whole());
            }
            return Cell.number(text, numerals.spell(text, columns.get(column).name()));
        } catch (UnprintableValueException shownByTheViewer) {
            return Cell.UNREADABLE;
        }
    }

    /** Only the start is made of a long text, so that a huge value costs no more than a small one. */
    private ValueText.Start start(FieldVector vector, ValueText printer, int index, Batch batch) {
        ValueText.Start start = printer.start(index, LONGEST_BYTES);
        if (start.whole()) {
            return start;
        }
        ValueVector values = vector;
        int at = index;
        if (vector instanceof DenseUnionVector mixed) {
            values = mixed.getVectorByType(mixed.getTypeId(index));
            at = mixed.getOffset(index);
        }
        if (!(values instanceof BaseVariableWidthVector strings)
                || !(values instanceof VarCharVector
                        || ValueText.of(strings, batch).kind() == ValueKind.BLOB)) {
            return start;
        }
        try (var part = (BaseVariableWidthVector) strings.getField().createVector(source.allocator())) {
            int length = Math.min(LONGEST_BYTES, strings.getValueLength(at));
            part.setSafe(0, strings.getStartOffset(at), length, strings.getDataBuffer());
            part.setValueCount(1);
            return new ValueText.Start(
                    Objects.requireNonNull(ValueText.of(part, batch).text(0)), false);
        }
    }

    /** In a column of mixed types, each value speaks for itself. */
    private boolean isNumber(FieldVector vector, int index, int column) {
        if (vector instanceof DenseUnionVector mixed) {
            ValueVector member = mixed.getVectorByType(mixed.getTypeId(index));
            return member instanceof BigIntVector || member instanceof Float8Vector;
        }
        return Numerals.areNumbers(columns.get(column));
    }
}
