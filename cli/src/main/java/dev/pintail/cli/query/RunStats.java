package dev.pintail.cli.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.pintail.core.connect.Secrets;
import dev.pintail.data.RowStream;
import dev.pintail.spi.Column;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** What {@code --stats} reports. */
final class RunStats {
    private final long startNanos = System.nanoTime();
    private final long limit;
    private int statements;
    private long rows;
    private boolean truncated;
    private List<Column> columns = List.of();
    private @Nullable String firstError;

    RunStats(long limit) {
        this.limit = limit;
    }

    void statementStarted() {
        statements++;
    }

    void printed(List<Column> resultColumns, RowStream result) {
        columns = resultColumns;
        rows += result.rowsRead();
        truncated |= result.truncated();
    }

    void failed(String message) {
        firstError = firstError == null ? message : firstError;
    }

    boolean hasFailed() {
        return firstError != null;
    }

    /** One line of printable ASCII. */
    String json() {
        StringWriter text = new StringWriter();
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        try (JsonGenerator json = factory.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("status", firstError == null ? "ok" : "error");
            json.writeNumberField("statements", statements);
            json.writeNumberField("rows", rows);
            json.writeBooleanField("truncated", truncated);
            json.writeObjectField("limit", limit < 0 ? null : limit);
            json.writeNumberField("elapsed_ms", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos));
            json.writeArrayFieldStart("columns");
            for (Column column : columns) {
                json.writeStartObject();
                json.writeStringField("name", column.name());
                json.writeStringField("type", column.typeLabel());
                json.writeEndObject();
            }
            json.writeEndArray();
            if (firstError != null) {
                json.writeStringField("error", Secrets.NONE.redact(firstError));
            }
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("\u007f", "\\u007F");
    }
}
