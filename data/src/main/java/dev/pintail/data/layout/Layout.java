package dev.pintail.data.layout;

import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.Utf8Buffer;

/** The shape of one result's text. It holds the widths of the columns, which only grow. */
abstract class Layout {
    /** No cell is padded beyond this, so that one huge value does not make every line huge. */
    static final int MAX_WIDTH = 10_000;

    final Cells names;
    final boolean header;
    final boolean align;
    /** In terminal cells; all zero when not aligning. */
    final int[] widths;

    Layout(Cells names, WriteOptions options) {
        this.names = names;
        this.header = options.header();
        this.align = options.align();
        this.widths = new int[names.count()];
    }

    /** Makes room for the row whose cells start at {@code first}. */
    void measure(Cells cells, int first) {
        if (align) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], Math.min(MAX_WIDTH, cells.width(first + i)));
            }
        }
    }

    /** What comes before the first row. */
    abstract void appendHeader(Utf8Buffer out);

    /** Appends the row whose cells start at {@code first}; {@code number} counts from 1. */
    abstract void appendRow(Cells cells, int first, long number, Utf8Buffer out);

    void appendFooter(String count, Utf8Buffer out) {
        out.append("(" + count + ")\n");
    }
}
