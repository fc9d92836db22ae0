package dev.pintail.ide.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.core.export.Excerpt;
import dev.pintail.data.format.Format;
import dev.pintail.data.output.WriteOptions;
import dev.pintail.data.store.Task;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.data.text.ValueText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.jspecify.annotations.Nullable;

/** The ways in which cells go to the clipboard. None groups digits. */
enum CopyForm {
    /** As they are, between tabs and line feeds. */
    VALUES("Values", "tabs, no header", null),
    TSV("TSV", "with a header", Format.TSV),
    CSV("CSV", "with a header", Format.CSV),
    MARKDOWN("Markdown", "a table", Format.MARKDOWN),
    JSON("JSON", "an array of objects", Format.JSON),
    SPREADSHEET("Spreadsheet", "TSV in which no formula runs", Format.TSV);

    final String label;
    final String detail;
    private final @Nullable Format format;

    CopyForm(String label, String detail, @Nullable Format format) {
        this.label = label;
        this.detail = detail;
        this.format = format;
    }

    /** Call it on a worker. */
    void write(Excerpt cells, OutputStream out, Task task) throws IOException {
        if (format != null) {
            WriteOptions options =
                    WriteOptions.defaults(note -> {}).withFooter(false).withEscapeFormulas(this == SPREADSHEET);
            cells.write(format, options, () -> out, task);
            return;
        }
        boolean alone =
                cells.endRow() - cells.firstRow() == 1 && cells.columns().size() == 1;
        try (ArrowReader reader = cells.open(false, task)) {
            for (long done = 0; reader.loadNextBatch(); ) {
                VectorSchemaRoot batch = reader.getVectorSchemaRoot();
                List<ValueText> columns = batch.getFieldVectors().stream()
                        .map(vector -> ValueText.of(vector, reader))
                        .toList();
                for (int row = 0; row < batch.getRowCount(); row++, done++) {
                    for (int i = 0; i < columns.size(); i++) {
                        String text = Objects.requireNonNullElse(columns.get(i).text(row), "");
                        out.write((i > 0 ? "\t" : done > 0 ? "\n" : "").getBytes(UTF_8));
                        out.write((alone ? text : field(text)).getBytes(UTF_8));
                    }
                }
            }
        } catch (UnprintableValueException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** A value among others. It is quoted only where a reader would take it for several, or drop its own quotes. */
    static String field(String text) {
        boolean ambiguous =
                text.startsWith("\"") || text.indexOf('\t') >= 0 || text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        return ambiguous ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
