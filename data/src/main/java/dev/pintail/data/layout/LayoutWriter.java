package dev.pintail.data.layout;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.Columns;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.Objects;

/** Writes a result in a layout, with its display cap and its footer. */
public final class LayoutWriter implements ResultWriter {
    private static final String BOLD = "\033[1m";
    private static final String DIM = "\033[2m";

    private enum Shape {
        TABLE,
        MARKDOWN,
        VERTICAL
    }

    private final Shape shape;

    private LayoutWriter(Shape shape) {
        this.shape = shape;
    }

    public static LayoutWriter table() {
        return new LayoutWriter(Shape.TABLE);
    }

    public static LayoutWriter markdown() {
        return new LayoutWriter(Shape.MARKDOWN);
    }

    public static LayoutWriter vertical() {
        return new LayoutWriter(Shape.VERTICAL);
    }

    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        Cells names = cells(options);
        for (String name : Columns.names(rows.schema())) {
            names.add(name, options.color() ? BOLD : "");
        }
        Cells nullText = cells(options);
        nullText.add(Objects.requireNonNullElse(options.nullString(), "NULL"), options.color() ? DIM : "");
        var page = new Page(layout(names, options), cells(options), nullText, destination.stream());

        long shown = addRows(rows, options.displayRows() < 0 ? Long.MAX_VALUE : options.displayRows(), page);
        page.print();
        if (options.footer()) {
            page.printFooter(count(shown, rows));
        } else if (shown < rows.rowsRead()) {
            options.notes().accept("printed " + count(shown, rows) + "; pass --display-rows -1 for all of them");
        }
    }

    /** Reads to the end, so that the footer can count the rows beyond the cap, and returns how many were added. */
    private static long addRows(RowStream rows, long cap, Page page) throws IOException {
        long shown = 0;
        try {
            while (rows.loadNextBatch()) {
                int count = (int) Math.min(rows.getVectorSchemaRoot().getRowCount(), cap - shown);
                if (count > 0) {
                    ValueText[] columns = Columns.texts(rows.getVectorSchemaRoot(), rows);
                    for (int row = 0; row < count; row++) {
                        page.add(columns, row);
                    }
                    shown += count;
                }
                if (shown == cap || !page.isMeasuring()) {
                    page.print();
                }
            }
        } catch (UnprintableValueException e) {
            throw new IOException(e.getMessage(), e);
        }
        return shown;
    }

    private static String count(long shown, RowStream rows) {
        long fetched = rows.rowsRead();
        if (rows.truncated() || shown < fetched) {
            return shown + (rows.truncated() ? " of >" : " of ") + fetched + " rows";
        }
        return fetched + (fetched == 1 ? " row" : " rows");
    }

    private Cells cells(WriteOptions options) {
        return new Cells(options.terminal(), shape == Shape.MARKDOWN, options.align());
    }

    private Layout layout(Cells names, WriteOptions options) {
        return switch (shape) {
            case TABLE -> new TableLayout(names, options);
            case MARKDOWN -> new MarkdownLayout(names, options);
            case VERTICAL -> new VerticalLayout(names, options);
        };
    }
}
