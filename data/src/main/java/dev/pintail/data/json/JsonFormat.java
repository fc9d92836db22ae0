package dev.pintail.data.json;

import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.RowFormat;
import dev.pintail.data.text.JsonText;
import dev.pintail.data.text.UniqueNames;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.util.List;

/** Rows as objects, a line each, either bare or as the items of an array. */
final class JsonFormat implements RowFormat {
    private final byte[][] keys;
    private final boolean array;
    private final boolean terminal;
    private final WriteOptions options;

    JsonFormat(List<String> names, boolean array, WriteOptions options) {
        List<String> unique = UniqueNames.of(names);
        this.keys = new byte[unique.size()][];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = JsonText.key(unique.get(i));
        }
        this.array = array;
        this.terminal = options.terminal();
        this.options = options;
    }

    @Override
    public ValueText prepare(ValueText column) {
        return column.respelled(options.dateFormat(), options.timestampFormat());
    }

    @Override
    public void appendStart(Utf8Buffer out) {
        if (array) {
            out.append("[\n\t");
        }
    }

    @Override
    public void appendRow(ValueText[] columns, int row, long position, Utf8Buffer out) {
        if (array && position > 0) {
            out.append(",\n\t");
        }
        int start = out.length();
        out.append('{');
        for (int i = 0; i < columns.length; i++) {
            if (i > 0) {
                out.append(',');
            }
            out.append(keys[i]);
            columns[i].appendJson(row, out);
        }
        out.append('}');
        if (terminal) {
            JsonText.escapeForTerminal(out, start);
        }
        if (!array) {
            out.append('\n');
        }
    }

    @Override
    public void appendEnd(Utf8Buffer out) {
        if (array) {
            out.append("\n]\n");
        }
    }
}
