package dev.pintail.data.layout;

import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.io.OutputStream;

/** The rows that have been measured and not yet printed. A full page prints itself. */
final class Page {
    static final int MAX_ROWS = 100_000;
    static final int MAX_BYTES = 32 << 20;
    private static final int WRITE_BYTES = 1 << 16;

    private final Layout layout;
    private final Cells cells;
    private final Cells nullText;
    private final OutputStream stream;
    private final Utf8Buffer out = new Utf8Buffer();
    private int held;
    private long printed;
    private boolean started;

    /** Takes over the empty {@code cells}; {@code nullText} holds the one text that stands for null. */
    Page(Layout layout, Cells cells, Cells nullText, OutputStream stream) {
        this.layout = layout;
        this.cells = cells;
        this.nullText = nullText;
        this.stream = stream;
    }

    /** Whether holding rows back can still make the columns line up from the first line. */
    boolean isMeasuring() {
        return layout.align && !started;
    }

    void add(ValueText[] columns, int row) throws IOException {
        int first = cells.count();
        for (ValueText column : columns) {
            if (column.isNull(row)) {
                cells.add(nullText, 0);
            } else {
                cells.add(column, row);
            }
        }
        layout.measure(cells, first);
        if (++held >= MAX_ROWS || cells.size() >= MAX_BYTES) {
            print();
        }
    }

    /** Prints the rows held, after the header if that is still due. */
    void print() throws IOException {
        if (!started) {
            started = true;
            layout.appendHeader(out);
        }
        for (int row = 0; row < held; row++) {
            layout.appendRow(cells, row * layout.widths.length, ++printed, out);
            if (out.length() >= WRITE_BYTES) {
                out.drainTo(stream);
            }
        }
        out.drainTo(stream);
        cells.clear();
        held = 0;
    }

    void printFooter(String count) throws IOException {
        layout.appendFooter(count, out);
        out.drainTo(stream);
    }
}
