package dev.pintail.data.delimited;

import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.RowFormat;
import dev.pintail.data.text.TerminalText;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Fields between delimiters, quoted so that DuckDB and other readers get back the same values and nulls. */
final class DelimitedFormat implements RowFormat {
    private final List<String> names;
    private final char delimiter;
    private final char quote;
    private final char escape;
    private final boolean header;
    private final boolean terminal;
    private final WriteOptions options;
    /** Whether a number or a date can go out without a look at its text. */
    private final boolean trustsPlain;

    private final byte[] nullField;
    /** By byte value. A value with {@code #} is quoted too, as some readers take it for the start of a comment. */
    private final boolean[] needsQuotes = new boolean[256];

    DelimitedFormat(List<String> names, char delimiter, WriteOptions options) {
        this.names = names;
        this.delimiter = delimiter;
        this.quote = options.quote();
        this.escape = options.escape();
        this.header = options.header();
        this.terminal = options.terminal();
        this.options = options;
        this.trustsPlain = !options.quoteAll() && " +-.:()".indexOf(delimiter) < 0;
        for (char c : new char[] {delimiter, quote, '\n', '\r'}) {
            needsQuotes[c] = true;
        }
        var out = new Utf8Buffer();
        out.append(Objects.requireNonNullElse(options.nullString(), ""));
        if (terminal) {
            escapeControls(out, 0);
        }
        if (hasSpecialByte(out, 0)) {
            quote(out, 0);
        }
        nullField = Arrays.copyOf(out.array(), out.length());
        needsQuotes['#'] = true;
    }

    @Override
    public ValueText prepare(ValueText column) {
        return column.respelled(options.dateFormat(), options.timestampFormat());
    }

    @Override
    public void appendStart(Utf8Buffer out) {
        if (!header) {
            return;
        }
        for (int i = 0; i < names.size(); i++) {
            if (i > 0) {
                out.append(delimiter);
            }
            int start = out.length();
            out.append(names.get(i));
            escapeFormula(out, start);
            finishText(out, start);
        }
        out.append('\n');
    }

    @Override
    public void appendRow(ValueText[] columns, int row, long position, Utf8Buffer out) {
        for (int i = 0; i < columns.length; i++) {
            if (i > 0) {
                out.append(delimiter);
            }
            ValueText column = columns[i];
            if (column.isNull(row)) {
                out.append(nullField);
                continue;
            }
            int start = out.length();
            column.append(row, out);
            if (!column.isPlain()) {
                escapeFormula(out, start);
                finishText(out, start);
            } else if (!trustsPlain) {
                finishText(out, start);
            } else if (out.tailEquals(start, nullField)) {
                quote(out, start);
            }
        }
        out.append('\n');
    }

    /** A spreadsheet runs a field with one of these in front, even after spaces. A negative number is harmless. */
    private void escapeFormula(Utf8Buffer out, int start) {
        int first = start;
        while (options.escapeFormulas() && first < out.length() && out.array()[first] == ' ') {
            first++;
        }
        if (options.escapeFormulas() && first < out.length() && "=+-@\t\r\n".indexOf(out.array()[first]) >= 0) {
            String text = out.toString(start, out.length());
            out.truncate(start);
            out.append(text.matches("-\\d+(\\.\\d+)?") ? text : "'" + text);
        }
    }

    private void finishText(Utf8Buffer out, int start) {
        if (terminal) {
            escapeControls(out, start);
        }
        if (options.quoteAll()
                || out.length() == start
                || hasSpecialByte(out, start)
                || out.tailEquals(start, nullField)) {
            quote(out, start);
        }
    }

    private boolean hasSpecialByte(Utf8Buffer out, int start) {
        if (!out.hasControlOr(start, delimiter, quote, '#')) {
            return false;
        }
        byte[] bytes = out.array();
        for (int i = start, end = out.length(); i < end; i++) {
            if (needsQuotes[bytes[i] & 0xFF]) {
                return true;
            }
        }
        return false;
    }

    private static void escapeControls(Utf8Buffer out, int start) {
        String text = out.toString(start, out.length());
        out.truncate(start);
        out.append(TerminalText.escapeKeepingLines(text));
    }

    private void quote(Utf8Buffer out, int start) {
        if (!out.hasControlOr(start, quote, escape, escape)) {
            out.enclose(start, quote);
            return;
        }
        int length = out.length() - start;
        byte[] raw = out.cut(start);
        out.append(quote);
        int copied = 0;
        for (int i = 0; i < length; i++) {
            if (raw[i] == quote || raw[i] == escape) {
                out.append(raw, copied, i);
                out.append(escape);
                copied = i;
            }
        }
        out.append(raw, copied, length);
        out.append(quote);
    }
}
