package dev.pintail.data.layout;

import dev.pintail.data.text.TerminalText;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.util.Arrays;

/** Texts that are ready to print, in the order added, each with its width in terminal cells. */
final class Cells {
    private static final char DELETE = 0x7F;

    private final boolean terminal;
    private final boolean markdown;
    private final boolean measured;
    private final Utf8Buffer text = new Utf8Buffer();
    private int[] ends = new int[16];
    private int[] widths = new int[16];
    private int count;

    /** Unless {@code measured}, widths are not meaningful. */
    Cells(boolean terminal, boolean markdown, boolean measured) {
        this.terminal = terminal;
        this.markdown = markdown;
        this.measured = measured;
    }

    /** Adds a text that is shown in a style, such as bold, which takes no room. */
    void add(String value, String style) {
        String shown = escape(value);
        text.append(style.isEmpty() || shown.isEmpty() ? shown : style + shown + "\033[0m");
        finish(TerminalText.width(shown));
    }

    /** Adds a value that is not null. */
    void add(ValueText column, int row) {
        int start = text.length();
        column.append(row, text);
        if (column.isPlain() || (text.isAscii(start) && !text.hasControlOr(start, '|', '|', DELETE))) {
            finish(text.length() - start);
            return;
        }
        String shown = escape(text.toString(start, text.length()));
        text.truncate(start);
        text.append(shown);
        finish(measured ? TerminalText.width(shown) : 0);
    }

    void add(Cells other, int index) {
        other.appendTo(text, index, 0);
        finish(other.width(index));
    }

    private String escape(String value) {
        String shown =
                markdown ? value.replace("|", "\\|").replace("\r\n", "<br>").replace("\n", "<br>") : value;
        return terminal ? TerminalText.escape(shown) : shown;
    }

    private void finish(int width) {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            widths = Arrays.copyOf(widths, 2 * count);
        }
        ends[count] = text.length();
        widths[count++] = width;
    }

    int count() {
        return count;
    }

    int width(int index) {
        return widths[index];
    }

    /** The memory in use, in bytes. */
    long size() {
        return text.length() + 2L * Integer.BYTES * count;
    }

    /** Appends a text, then spaces up to {@code width}. */
    void appendTo(Utf8Buffer out, int index, int width) {
        out.append(text.array(), index == 0 ? 0 : ends[index - 1], ends[index]);
        out.repeat(' ', width - widths[index]);
    }

    void clear() {
        text.truncate(0);
        count = 0;
    }
}
