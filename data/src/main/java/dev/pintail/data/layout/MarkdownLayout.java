package dev.pintail.data.layout;

import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.Utf8Buffer;
import java.util.Arrays;

/** A pipe table. */
final class MarkdownLayout extends Layout {
    private static final int MIN_WIDTH = 3;

    MarkdownLayout(Cells names, WriteOptions options) {
        super(names, options);
        Arrays.fill(widths, align ? MIN_WIDTH : 0);
        measure(names, 0);
    }

    @Override
    void appendHeader(Utf8Buffer out) {
        if (!header) {
            return;
        }
        appendRow(names, 0, 0, out);
        for (int width : widths) {
            out.append("| ");
            out.repeat('-', Math.max(MIN_WIDTH, width));
            out.append(' ');
        }
        out.append("|\n");
    }

    @Override
    void appendRow(Cells cells, int first, long number, Utf8Buffer out) {
        for (int i = 0; i < widths.length; i++) {
            out.append("| ");
            cells.appendTo(out, first + i, widths[i]);
            out.append(' ');
        }
        out.append("|\n");
    }

    @Override
    void appendFooter(String count, Utf8Buffer out) {
        out.append("\n_(" + count + ")_\n");
    }
}
