package dev.pintail.duckdb;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DuckDB's errors as words and a position. The connection asks for them as JSON, which alone has an exact position. */
final class DuckDbErrors {
    private static final String JSON_START = "{\"exception_type\"";

    private DuckDbErrors() {}

    /** The failure in plain words, placed in {@code sql} if DuckDB says where. */
    static DatabaseException refine(DatabaseException failure, String sql) {
        Map<String, String> fields = fields(failure.getMessage());
        // The driver runs every statement as a prepared one, which the user did not write.
        DatabaseException worded = failure.withMessage(
                words(failure.getMessage(), fields).replace("statement of type \"EXECUTE\" on", "this statement on"));
        String position = fields.getOrDefault("position", "");
        return position.matches("[0-9]{1,9}") ? worded.withOffset(offset(sql, Integer.parseInt(position))) : worded;
    }

    static String words(Exception failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), failure.toString());
        return words(message, fields(message));
    }

    /** Why a database file did not open, without repeating its name. */
    static String ofOpening(Exception failure) {
        String words = words(failure);
        if (words.contains("Could not set lock on file")) {
            Matcher holder =
                    Pattern.compile("lock is held in (.+?) \\(PID (\\d+)\\)").matcher(words);
            return "it is locked by "
                    + (holder.find() ? "process " + holder.group(2) + " (" + holder.group(1) + ")" : "another process")
                    + ". DuckDB shares a file only between processes that all open it --read-only";
        }
        return words.contains("not a valid DuckDB database file")
                ? "it is not a DuckDB database, or it is damaged"
                : words;
    }

    private static String words(String message, Map<String, String> fields) {
        String text = fields.get("exception_message");
        if (text == null) {
            return message.strip();
        }
        String around = message.substring(0, message.indexOf(JSON_START));
        String kind = fields.get("exception_type") + " Error: ";
        return (around + (around.endsWith(kind) ? "" : kind) + text).strip();
    }

    /** The fields of the JSON object in a message; none if it has no such object. */
    private static Map<String, String> fields(String message) {
        int start = message.indexOf(JSON_START);
        if (start < 0) {
            return Map.of();
        }
        JsonFactory json = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = json.createParser(message.substring(start))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                fields.put(name, parser.getText());
                parser.skipChildren();
            }
            return fields;
        } catch (IOException notJson) {
            return Map.of();
        }
    }

    /** DuckDB counts UTF-8 bytes, after it has made each space outside quotes a plain one. Negative past the end. */
    private static int offset(String sql, int position) {
        int bytes = 0;
        Lexer lexer = new Lexer(sql, DuckDbDialect.INSTANCE);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            String text = token.text(sql);
            bytes += token.kind() == Token.Kind.WHITESPACE
                    ? text.length()
                    : text.getBytes(StandardCharsets.UTF_8).length;
            if (bytes > position) {
                return token.start();
            }
        }
        return bytes == position ? sql.length() : -1;
    }
}
