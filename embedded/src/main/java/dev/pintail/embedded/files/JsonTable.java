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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

    private final Inspection shared;
    private final List<Member> members = new ArrayList<>();
    private final JsonShape records;
    private boolean nullRecords;
    private long longestRecord;

    /** One file, in UTF-8. */
    private static final class Member {
        final Part part;
        final Path file;
        boolean array;
        boolean lineEach = true;
        long count;

        Member(Part part, Path file) {
            this.part = part;
            this.file = file;
        }

        /** A parser just before the first record. */
        JsonParser open() throws IOException {
            JsonParser json = FACTORY.createParser(file.toFile());
            if (array) {
                json.nextToken();
            }
            return json;
        }
    }

    private JsonTable(Inspection shared) {
        this.shared = shared;
        this.records =
                JsonShape.ofRecords(line -> members.get(members.size() - 1).part.place("line", line), shared.options);
    }

    static PinnedQuery query(List<Part> parts, Inspection shared, Notes notes) throws IOException {
        JsonTable table = new JsonTable(shared);
        long count = 0;
        for (Part part : parts) {
            count += part.read(() -> table.add(part, notes.of(part.label())));
        }
        if (count == 0) {
            throw new IOException(
                    table.members.get(0).array ? "it has no records, so its columns are unknown" : "it is empty");
        }
        return table.query(notes);
    }

    private long add(Part part, Notes notes) throws IOException {
        Member member = new Member(part, Utf8File.of(part.file(), shared.options.encoding, shared.scratch, notes));
        members.add(member);
        try {
            member.array = isOneArray(member.file);
            profile(member);
        } catch (StreamConstraintsException e) {
            throw new IOException("it is nested more than " + DEEPEST + " deep, or has a value that is too long", e);
        } catch (JsonProcessingException e) {
            throw new IOException(describe(e), e);
        }
        return member.count;
    }

    /** An array that begins a file may be one record of several. */
    private static boolean isOneArray(Path file) throws IOException {
        try (JsonParser json = FACTORY.createParser(file.toFile())) {
            return json.nextToken() == JsonToken.START_ARRAY
                    && json.skipChildren().nextToken() == null;
        }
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

    private void profile(Member member) throws IOException {
        try (JsonParser json = member.open()) {
            int lastLine = 0;
            while (isRecord(json.nextToken())) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("interrupted");
                }
                JsonLocation start = json.currentTokenLocation();
                nullRecords |= json.currentToken() == JsonToken.VALUE_NULL;
                records.add(json);
                JsonLocation end = json.currentLocation();
                member.lineEach &= start.getLineNr() > lastLine && end.getLineNr() == start.getLineNr();
                lastLine = end.getLineNr();
                longestRecord = Math.max(longestRecord, end.getByteOffset() - start.getByteOffset());
                member.count++;
            }
        }
    }

    private static boolean isRecord(JsonToken token) {
        return token != null && token != JsonToken.END_ARRAY;
    }

    private PinnedQuery query(Notes notes) throws IOException {
        boolean objects = records.isStruct();
        Map<String, JsonShape> shapes = objects ? records.namedFields(notes) : Map.of("value", records);
        List<ColumnProfile> strings =
                shapes.values().stream().map(JsonShape::strings).toList();
        Conventions conventions = Conventions.of(strings, false, shared.options, notes);
        boolean rewrite = !objects || nullRecords;
        List<PinnedQuery.Column> columns = new ArrayList<>();
        StringJoiner declared = new StringJoiner(", ", "{", "}");
        for (Map.Entry<String, JsonShape> column : shapes.entrySet()) {
            String name = column.getKey();
            StatedType stated = shared.typeOf(name);
            Reading reading = stated == null
                    ? column.getValue().reading(name, true, conventions, notes)
                    : column.getValue().readingAs(stated, name, conventions, notes);
            columns.add(new PinnedQuery.Column(name, SqlText.name(name), reading, stated));
            declared.add(SqlText.name(name) + ": " + SqlText.literal(reading.storedType()));
            rewrite |= column.getValue().needsRewrite();
        }
        Set<String> formats = new HashSet<>();
        StringJoiner files = new StringJoiner(", ", "[", "]");
        for (Member member : members) {
            formats.add(
                    member.array
                            ? "array"
                            : member.lineEach && hasLineFeeds(member.file) ? "newline_delimited" : "unstructured");
            rewrite |= formats.size() > 1 || Utf8File.hasByteOrderMark(member.file);
            files.add(SqlText.pattern(member.file, shared.scratch));
        }
        return new PinnedQuery(
                columns,
                "read_json(" + (rewrite ? SqlText.pattern(rewritten(objects), shared.scratch) : files.toString())
                        + ", auto_detect = false, hive_partitioning = false, compression = 'uncompressed', records = true, format = '"
                        + (rewrite ? "newline_delimited" : formats.iterator().next())
                        + "', maximum_object_size = "
                        + Math.max(DUCKDB_OBJECT_LIMIT, (rewrite ? 3 : 1) * longestRecord + 64)
                        + ", columns = " + declared + ")",
                this::place);
    }

    private String place(long row) throws IOException {
        long left = row;
        for (Member member : members) {
            if (left < member.count) {
                try (JsonParser json = member.open()) {
                    for (json.nextToken(); left > 0; left--) {
                        json.skipChildren().nextToken();
                    }
                    return member.part.place("line", json.currentTokenLocation().getLineNr());
                }
            }
            left -= member.count;
        }
        return "row " + (row + 1);
    }

    /** The parser also counts a lone carriage return as a line end, and DuckDB does not. */
    private static boolean hasLineFeeds(Path file) throws IOException {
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

    private Path rewritten(boolean objects) throws IOException {
        return shared.scratch.write(bytes -> {
            try (JsonGenerator out = FACTORY.createGenerator(bytes)) {
                for (Member member : members) {
                    try (JsonParser json = member.open()) {
                        while (isRecord(json.nextToken())) {
                            rewriteRecord(objects, json, out);
                        }
                    }
                    shared.replaced(member.file);
                }
            }
        });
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
