package dev.pintail.data.layout;

import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.Utf8Buffer;

/** Columns between bars, under a rule. */
final class TableLayout extends Layout {
    TableLayout(Cells names, WriteOptions options) {
        super(names, options);
        measure(names, 0);
    }

    @Override
    void appendHeader(Utf8Buffer out) {
        if (!header) {
            return;
        }
        appendRow(names, 0, 0, out);
        if (align) {
            for (int i = 0; i < widths.length; i++) {
                out.append(i == 0 ? "" : "+");
                out.repeat('-', widths[i] + 2);
            }
            out.append('\n');
        }
    }

    @Override
    void appendRow(Cells cells, int first, long number, Utf8Buffer out) {
        for (int i = 0; i < widths.length; i++) {
            out.append(i == 0 ? (align ? " " : "") : align ? " | " : "|");
            cells.appendTo(out, first + i, i == widths.length - 1 ? 0 : widths[i]);
        }
        out.append('\n');
    }
}
