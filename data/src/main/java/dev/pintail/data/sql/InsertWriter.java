package dev.pintail.data.sql;

import dev.pintail.data.RowStream;
import dev.pintail.data.output.Destination;
import dev.pintail.data.output.ResultWriter;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.rows.Columns;
import dev.pintail.data.rows.RowFormat;
import dev.pintail.data.rows.RowPipeline;
import dev.pintail.data.text.TerminalText;
import dev.pintail.data.text.UniqueNames;
import dev.pintail.data.text.Utf8Buffer;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;

/** INSERT statements for a table that exists, each with up to a hundred rows. */
public final class InsertWriter implements ResultWriter {
    private static final int ROWS_IN_STATEMENT = 100;

    @Override
    public void write(RowStream rows, Destination destination, WriteOptions options) throws IOException {
        List<String> names = UniqueNames.of(Columns.names(rows.schema()), true);
        if (names.isEmpty()) {
            throw new IOException("an INSERT needs at least one column, and the result has none");
        }
        String insert = "INSERT INTO " + quoted(options.table(), ".") + " (" + quoted(names, ", ") + ") VALUES\n";
        Literals literals = new Literals(options.dialect());
        RowPipeline.write(rows, new Statements(insert, literals, options.terminal(), rows), destination.stream());
    }

    private static String quoted(List<String> names, String separator) {
        StringJoiner joined = new StringJoiner(separator);
        names.forEach(name -> joined.add('"' + name.replace("\"", "\"\"") + '"'));
        return joined.toString();
    }

    private record Statements(String insert, Literals literals, boolean terminal, RowStream rows) implements RowFormat {
        @Override
        public ValueText prepare(ValueText column) {
            return column.inUtc();
        }

        @Override
        public void appendRow(ValueText[] columns, int row, long position, Utf8Buffer out) {
            int start = out.length();
            out.append(position == 0 ? insert : position % ROWS_IN_STATEMENT == 0 ? ";\n" + insert : ",\n");
            for (int i = 0; i < columns.length; i++) {
                out.append(i == 0 ? "(" : ", ");
                out.append(literals.of(columns[i], row));
            }
            out.append(')');
            if (terminal) {
                String text = out.toString(start, out.length());
                out.truncate(start);
                out.append(TerminalText.escapeKeepingLines(text));
            }
        }

        @Override
        public void appendEnd(Utf8Buffer out) {
            out.append(rows.rowsRead() > 0 ? ";\n" : "");
        }
    }
}
