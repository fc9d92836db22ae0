package dev.pintail.embedded.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * JSON as a query: a row for each element of one array, or for each of a series of values. One pass over the whole
 * file settles the types. DuckDB reads the file itself unless it would round a number or stumble on a key.
 */
final class JsonTable {
    private static final int DEEPEST = 100;
    private static final int DUCKDB_OBJECT_LIMIT = 16 << 20;

    static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .rootValueSeparator("\n")
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxStringLength(CsvRecords.LONGEST_RECORD)
                    .build())
            .build();

    private final Path file;
    private JsonShape records = JsonShape.ofRecords();
    private boolean array;
    private boolean lineEach = true;
    private boolean nullRecords;
    private long count;
    private long longestRecord;

    private JsonTable(Path file) {
        this.file = file;
    }

    static PinnedQuery query(Path file, Scratch scratch, Notes notes) throws IOException {
        JsonTable table = new JsonTable(file);
        try {
            if (!table.profile(true)) {
                table.profile(false);
            }
        } catch (StreamConstraintsException e) {
            throw new IOException("it is nested more than " + DEEPEST + " deep, or has a value that is too long", e);
        } catch (JsonProcessingException e) {
            throw new IOException(describe(e), e);
        }
        if (table.count == 0) {
            throw new IOException(table.array ? "it has no records, so its columns are unknown" : "it is empty");
        }
        return table.query(scratch, notes);
    }

    private static String describe(JsonProcessingException failure) {
        JsonLocation at = failure.getLocation();
        String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String cause = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || cause.contains("end-of-input")) {
            cause = "it ends in the middle of a value";
        } else if (cause.contains("ALLOW_COMMENTS")) {
            cause = "JSON has no comments";
        }
        return "invalid JSON" + place + ": " + cause.replaceFirst("(?s) \\((for \\w+ starting|start marker) at .*", "");
    }

    /** Returns false if the file begins with an array that turns out to be one record of several. */
    private boolean profile(boolean unwrapArray) throws IOException {
        records = JsonShape.ofRecords();
        count = 0;
        try (JsonParser json = FACTORY.createParser(file.toFile())) {
            JsonToken token = json.nextToken();
            array = unwrapArray && token == JsonToken.START_ARRAY;
            int lastLine = 0;
            for (token = array ? json.nextToken() : token; isRecord(token); token = json.nextToken()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("interrupted");
                }
                JsonLocation start = json.currentTokenLocation();
                nullRecords |= token == JsonToken.VALUE_NULL;
                records.add(json);
                JsonLocation end = json.currentLocation();
                lineEach &= start.getLineNr() > lastLine && end.getLineNr() == start.getLineNr();
                lastLine = end.getLineNr();
                longestRecord = Math.max(longestRecord, end.getByteOffset() - start.getByteOffset());
                count++;
            }
            return json.nextToken() == null;
        }
    }

    private static boolean isRecord(JsonToken token) {
        return token != null && token != JsonToken.END_ARRAY;
    }

    private PinnedQuery query(Scratch scratch, Notes notes) throws IOException {
        boolean objects = records.isStruct();
        Map<String, JsonShape> columns = objects ? records.namedFields(notes) : Map.of("value", records);
        List<ColumnProfile> strings = new ArrayList<>();
        for (JsonShape column : columns.values()) {
            strings.add(column.strings());
        }
        Conventions conventions = Conventions.of(strings, false);
        boolean rewrite = !objects || nullRecords || Utf8File.hasByteOrderMark(file);
        Map<String, String> select = new LinkedHashMap<>();
        StringJoiner declared = new StringJoiner(", ", "{", "}");
        for (Map.Entry<String, JsonShape> column : columns.entrySet()) {
            String name = SqlText.name(column.getKey());
            Reading reading = column.getValue().reading(column.getKey(), true, conventions, notes);
            select.put(column.getKey(), reading.expression(name));
            declared.add(name + ": " + SqlText.literal(reading.storedType()));
            rewrite |= column.getValue().needsRewrite();
        }
        Path source = rewrite ? rewritten(objects, scratch) : file;
        String format = rewrite
                ? "newline_delimited"
                : array ? "array" : lineEach && hasLineFeeds() ? "newline_delimited" : "unstructured";
        return new PinnedQuery(
                select,
                "read_json(" + SqlText.pattern(source, scratch) + ", auto_detect = false, "
                        + "hive_partitioning = false, compression = 'uncompressed', records = true, format = '" + format
                        + "', maximum_object_size = "
                        + Math.max(DUCKDB_OBJECT_LIMIT, (rewrite ? 3 : 1) * longestRecord + 64)
                        + ", columns = " + declared + ")");
    }

    /** The parser also counts a lone carriage return as a line end, and DuckDB does not. */
    private boolean hasLineFeeds() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(1 << 16);
            for (int i = 0; i + 1 < head.length; i++) {
                if (head[i] == '\r' && head[i + 1] != '\n') {
                    return false;
                }
            }
            return true;
        }
    }

    private Path rewritten(boolean objects, Scratch scratch) throws IOException {
        try (JsonParser json = FACTORY.createParser(file.toFile())) {
            return scratch.write(bytes -> {
                try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
                    if (array) {
                        json.nextToken();
                    }
                    while (isRecord(json.nextToken())) {
                        rewriteRecord(objects, json, out);
                    }
                }
            });
        } finally {
            scratch.discard(file);
        }
    }

    private void rewriteRecord(boolean objects, JsonParser json, JsonGenerator out) throws IOException {
        if (objects && json.currentToken() != JsonToken.VALUE_NULL) {
            records.rewrite(json, out);
            return;
        }
        out.writeStartObject();
        if (!objects) {
            out.writeFieldName("value");
            records.rewrite(json, out);
        }
        out.writeEndObject();
    }
}
