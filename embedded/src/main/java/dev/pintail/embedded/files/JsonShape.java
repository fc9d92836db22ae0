package dev.pintail.embedded.files;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Everything that was seen at one place in a file's JSON records, and the DuckDB type that holds it unchanged. */
final class JsonShape {
    /** An object with more different keys than this is a map, and stays JSON. */
    private static final int MOST_FIELDS = 200;

    private static final int BOOLEAN = 1;
    private static final int NUMBER = 2;
    private static final int STRING = 4;
    private static final int ARRAY = 8;
    private static final int OBJECT = 16;

    private final int mostFields;
    private final ReadOptions options;
    private final LongFunction<String> places;
    private final ColumnProfile strings;
    private final NumberProfile numbers = new NumberProfile();
    private final Map<String, JsonShape> fields = new LinkedHashMap<>();
    private @Nullable JsonShape elements;
    private @Nullable JsonShape furtherFields;
    private int kinds;
    private long objects;
    private long lastParent;
    private boolean oddNumber;

    /** Set by {@link #reading}. */
    private String name = "";

    private boolean asText;
    private boolean needsRewrite;

    private boolean bareText;

    private JsonShape(int mostFields, LongFunction<String> places, ReadOptions options) {
        this.options = options;
        this.places = places;
        this.strings = new ColumnProfile(places, options);
        this.mostFields = mostFields;
    }

    static JsonShape ofRecords(LongFunction<String> places, ReadOptions options) {
        return new JsonShape(ColumnNames.MOST_COLUMNS, places, options);
    }

    private JsonShape child() {
        return new JsonShape(MOST_FIELDS, places, options);
    }

    /** Takes the value that begins at the parser's token, and leaves the parser on its last one. */
    void add(JsonParser json) throws IOException {
        switch (json.currentToken()) {
            case VALUE_TRUE, VALUE_FALSE -> kinds |= BOOLEAN;
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> addNumber(json.getText());
            case VALUE_STRING -> addString(json);
            case START_ARRAY -> {
                kinds |= ARRAY;
                elements = elements == null ? child() : elements;
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(json);
                }
            }
            case START_OBJECT -> addObject(json);
            default -> {}
        }
    }

    private void addNumber(String text) {
        kinds |= NUMBER;
        oddNumber |= !numbers.addPlain(text.getBytes(StandardCharsets.ISO_8859_1), 0, text.length())
                && !numbers.addSpelled(text);
    }

    private void addString(JsonParser json) throws IOException {
        kinds |= STRING;
        char[] chars = json.getTextCharacters();
        int end = json.getTextOffset() + json.getTextLength();
        for (int at = json.getTextOffset(); at < end; at++) {
            if (Character.isSurrogate(chars[at])
                    && (++at == end || !Character.isSurrogatePair(chars[at - 1], chars[at]))) {
                throw new IOException("line " + line(json) + " has half of a character, as a lone \\u escape");
            }
        }
        if (!strings.isSettledAsText()) {
            byte[] bytes = json.getText().getBytes(StandardCharsets.UTF_8);
            strings.add(bytes, 0, bytes.length, true, line(json));
        }
    }

    private void addObject(JsonParser json) throws IOException {
        kinds |= OBJECT;
        objects++;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            JsonShape field = fields.get(key);
            if (field == null && fields.size() < mostFields) {
                field = child();
                fields.put(key, field);
            }
            if (field == null) {
                furtherFields = furtherFields == null ? child() : furtherFields;
                field = furtherFields;
            } else if (field.lastParent == objects) {
                throw new IOException(
                        "an object on line " + line(json) + " has the key " + Notes.excerpt(key) + " twice");
            }
            field.lastParent = objects;
            json.nextToken();
            field.add(json);
        }
    }

    private static int line(JsonParser json) {
        return json.currentTokenLocation().getLineNr();
    }

    /** Whether the values are objects with a fixed set of keys. */
    boolean isStruct() {
        return kinds == OBJECT && !fields.isEmpty() && furtherFields == null;
    }

    /** The shapes of a struct's fields, by the names that DuckDB will know them by. */
    Map<String, JsonShape> namedFields(Notes notes) {
        List<String> names = ColumnNames.of(new ArrayList<>(fields.keySet()), notes);
        Map<String, JsonShape> named = new LinkedHashMap<>();
        for (Map.Entry<String, JsonShape> field : fields.entrySet()) {
            JsonShape shape = field.getValue();
            shape.name = names.get(named.size());
            shape.needsRewrite |= !shape.name.equals(field.getKey());
            named.put(shape.name, shape);
        }
        return named;
    }

    ColumnProfile strings() {
        return strings;
    }

    /** Settles a column as text that converts to a stated type. */
    Reading readingAs(StatedType type, String name, Conventions conventions, Notes notes) throws IOException {
        boolean json = type.name().equals("JSON");
        asText = json || kinds != STRING;
        bareText = !json;
        needsRewrite |= asText;
        return json ? new Reading("JSON", "(" + Reading.TEXT + ")") : strings.readingAs(type, name, conventions, notes);
    }

    /** Settles the type. Only a whole column can be converted; inside one, DuckDB's reader must parse the value. */
    Reading reading(String path, boolean column, Conventions conventions, Notes notes) {
        if (kinds == STRING || kinds == 0) {
            Notes unsaid = new Notes();
            boolean dates = !strings.isUntidy()
                    && (column || strings.reading(path, conventions, unsaid).isDirect());
            return dates ? strings.reading(path, conventions, notes) : Reading.AS_TEXT;
        }
        if (kinds == BOOLEAN) {
            return Reading.direct("BOOLEAN");
        }
        if (kinds == NUMBER) {
            String type = oddNumber ? null : numbers.plainRange().type();
            if (type == null) {
                notes.add(path, "kept as text, because no number type holds every digit");
            }
            asText = hasLongNumbers();
            needsRewrite |= asText;
            return type == null ? Reading.AS_TEXT : Reading.direct(type);
        }
        if (kinds == ARRAY && elements != null) {
            String type = elements.reading(path, false, conventions, notes).type();
            needsRewrite |= elements.needsRewrite;
            return Reading.direct(type + "[]");
        }
        if (isStruct()) {
            StringJoiner type = new StringJoiner(", ", "STRUCT(", ")");
            for (JsonShape field : namedFields(notes).values()) {
                Reading reading = field.reading(path + "." + field.name, false, conventions, notes);
                type.add(SqlText.name(field.name) + " " + reading.type());
                needsRewrite |= field.needsRewrite;
            }
            return Reading.direct(type.toString());
        }
        if (kinds != OBJECT) {
            notes.add(path, "kept as JSON, because the values are of different kinds");
        }
        // DuckDB's JSON type would pass a long number through a double.
        asText = hasLongNumbers();
        needsRewrite |= asText;
        return asText ? Reading.AS_TEXT : Reading.direct("JSON");
    }

    private boolean hasLongNumbers() {
        boolean found = oddNumber || numbers.plainRange().needsExactText();
        for (JsonShape field : fields.values()) {
            found |= field.hasLongNumbers();
        }
        return found
                || (elements != null && elements.hasLongNumbers())
                || (furtherFields != null && furtherFields.hasLongNumbers());
    }

    /** Whether DuckDB must read what {@link #rewrite} makes of the values. */
    boolean needsRewrite() {
        return needsRewrite;
    }

    /** Copies a value with its keys renamed, and with what DuckDB would round as a string. */
    void rewrite(JsonParser json, JsonGenerator out) throws IOException {
        JsonToken token = json.currentToken();
        if (bareText && token == JsonToken.VALUE_STRING) {
            out.writeString(json.getText());
        } else if (asText && token != JsonToken.VALUE_NULL) {
            StringWriter text = new StringWriter();
            try (JsonGenerator inner = JsonTable.FACTORY.createGenerator(text)) {
                copy(json, inner);
            }
            out.writeString(text.toString());
        } else if (token == JsonToken.START_ARRAY && kinds == ARRAY && elements != null) {
            out.writeStartArray();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                elements.rewrite(json, out);
            }
            out.writeEndArray();
        } else if (token == JsonToken.START_OBJECT && isStruct()) {
            out.writeStartObject();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonShape field = fields.get(key);
                if (field == null) {
                    throw new IOException("it changed while it was being read");
                }
                out.writeFieldName(field.name);
                json.nextToken();
                field.rewrite(json, out);
            }
            out.writeEndObject();
        } else {
            copy(json, out);
        }
    }

    /** Numbers keep their spelling. */
    private static void copy(JsonParser json, JsonGenerator out) throws IOException {
        int depth = 0;
        do {
            JsonToken token = json.currentToken();
            if (token.isNumeric()) {
                out.writeNumber(json.getText());
            } else {
                out.copyCurrentEvent(json);
            }
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        } while (depth > 0 && json.nextToken() != null);
    }
}
