package dev.pintail.ide.viewer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Indents and colours JSON. Only white space between tokens changes: numbers, escapes and keys stay as written. */
final class PrettyJson {
    /** The most characters of a document that is indented. */
    static final int LIMIT = 10_000_000;
    /** Deep nesting makes an indented text grow without bound. */
    private static final int INDENTED_LIMIT = 4 * LIMIT;

    private static final JsonFactory PARSERS = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNumberLength(LIMIT)
                    .maxNameLength(LIMIT)
                    .build())
            .build();

    private PrettyJson() {}

    /** Null unless the text is one JSON object or array within the limits. */
    static @Nullable String of(String json) {
        if (json.length() > LIMIT || !isDocument(json)) {
            return null;
        }
        StringBuilder out = new StringBuilder();
        int depth = 0;
        char previous = ' ';
        for (int at = 0; at < json.length(); at = tokenEnd(json, at)) {
            char first = json.charAt(at);
            if (Character.isWhitespace(first)) {
                continue;
            }
            boolean opened = previous == '{' || previous == '[';
            boolean closes = first == '}' || first == ']';
            depth += (opened ? 1 : 0) - (closes ? 1 : 0);
            if (opened != closes || previous == ',') {
                out.append('\n').append("  ".repeat(depth));
            }
            out.append(json, at, tokenEnd(json, at)).append(first == ':' ? " " : "");
            previous = first;
            if (out.length() > INDENTED_LIMIT) {
                return null;
            }
        }
        return out.toString();
    }

    private static boolean isDocument(String text) {
        try (JsonParser parser = PARSERS.createParser(text)) {
            JsonToken first = parser.nextToken();
            return first != null
                    && first.isStructStart()
                    && parser.skipChildren().nextToken() == null;
        } catch (IOException notJson) {
            return false;
        }
    }

    /** One line of what {@link #of} gave. */
    static Line coloured(String line) {
        List<Line.Span> spans = new ArrayList<>();
        for (int at = 0; at < line.length(); ) {
            int end = tokenEnd(line, at);
            char first = line.charAt(at);
            Role role;
            if (first == '"') {
                role = line.startsWith(":", end) ? Role.FUNCTION : Role.STRING;
            } else if (first == '-' || Character.isDigit(first)) {
                role = Role.NUMBER;
            } else {
                role = first == 'n' ? Role.NULL : Character.isLetter(first) ? Role.KEYWORD : Role.MUTED;
            }
            spans.add(new Line.Span(line.substring(at, end), role));
            at = end;
        }
        return new Line(spans);
    }

    private static int tokenEnd(String text, int start) {
        char first = text.charAt(start);
        int at = start + 1;
        if (first == '"') {
            while (at < text.length() && text.charAt(at) != '"') {
                at += text.charAt(at) == '\\' ? 2 : 1;
            }
            return Math.min(text.length(), at + 1);
        }
        while (at < text.length()
                && (first == ' ' ? text.charAt(at) == ' ' : isWord(first) && isWord(text.charAt(at)))) {
            at++;
        }
        return at;
    }

    private static boolean isWord(char c) {
        return Character.isLetterOrDigit(c) || c == '-' || c == '+' || c == '.';
    }
}
