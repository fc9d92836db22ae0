package dev.pintail.data.layout;

import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.text.Utf8Buffer;

/** A line for each column, under a rule for each row. */
final class VerticalLayout extends Layout {
    private final int nameWidth;

    VerticalLayout(Cells names, WriteOptions options) {
        super(names, options);
        int widest = 0;
        for (int i = 0; align && i < names.count(); i++) {
            widest = Math.max(widest, names.width(i));
        }
        nameWidth = Math.min(MAX_WIDTH, widest);
    }

    @Override
    void appendHeader(Utf8Buffer out) {}

    @Override
    void appendRow(Cells cells, int first, long number, Utf8Buffer out) {
        if (header) {
            appendRule(number, out);
        } else if (number > 1) {
            out.append('\n');
        }
        for (int i = 0; i < widths.length; i++) {
            names.appendTo(out, i, nameWidth);
            out.append(align ? " | " : "|");
            cells.appendTo(out, first + i, 0);
            out.append('\n');
        }
    }

    private void appendRule(long number, Utf8Buffer out) {
        String label = "-[ RECORD " + number + " ]";
        out.append(label);
        if (align) {
            int widest = 0;
            for (int width : widths) {
                widest = Math.max(widest, width);
            }
            out.repeat('-', Math.max(1, nameWidth + " | ".length() + widest - label.length()));
        }
        out.append('\n');
    }
}
