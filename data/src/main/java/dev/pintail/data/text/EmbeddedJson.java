package dev.pintail.data.text;

import java.util.BitSet;
import java.util.Locale;

/**
 * Rewrites a JSON document as strict JSON without white space, keeping its numbers and strings as they were spelled.
 * It accepts what DuckDB's JSON type does: trailing commas go, and NaN and the infinities become strings.
 */
final class EmbeddedJson {
    private static final int END = -1;

    /** For each open container, whether it is an object. */
    private final BitSet objects = new BitSet();

    private byte[] in = new byte[0];
    private int at;
    private int end;

    /** Replaces the bytes from {@code start} on. Returns false, leaving rubbish there, if they are not JSON. */
    boolean compact(Utf8Buffer out, int start) {
        end = out.length() - start;
        in = out.cut(start);
        at = 0;
        int depth = 0;
        do {
            if (depth > 0 && objects.get(depth) && !copyKey(out)) {
                return false;
            }
            int first = nextToken();
            boolean opened = first == '{' || first == '[';
            if (opened) {
                objects.set(++depth, first == '{');
                out.append(in[at++]);
            } else if (!copyScalar(out)) {
                return false;
            }
            while (depth > 0) {
                boolean comma = !opened && nextToken() == ',' && skip(',');
                if (nextToken() == (objects.get(depth) ? '}' : ']')) {
                    out.append(in[at++]);
                    depth--;
                    opened = false;
                } else if (comma) {
                    out.append(',');
                    break;
                } else if (opened) {
                    break;
                } else {
                    return false;
                }
            }
        } while (depth > 0);
        return nextToken() == END;
    }

    private boolean copyKey(Utf8Buffer out) {
        if (nextToken() != '"' || !copyScalar(out) || nextToken() != ':') {
            return false;
        }
        out.append(in[at++]);
        return true;
    }

    private boolean copyScalar(Utf8Buffer out) {
        int start = at;
        if (peek() == '"' ? skipString() : skipWord("true") || skipWord("false") || skipWord("null") || skipNumber()) {
            out.append(in, start, at);
            return true;
        }
        at = start;
        return copyNonFinite(out);
    }

    private boolean copyNonFinite(Utf8Buffer out) {
        boolean negative = skip('-');
        var word = new StringBuilder();
        while (Character.isLetter(peek()) && word.length() <= "infinity".length()) {
            word.append((char) in[at++]);
        }
        switch (word.toString().toLowerCase(Locale.ROOT)) {
            case "nan" -> out.append("\"NaN\"");
            case "inf", "infinity" -> out.append(negative ? "\"-Infinity\"" : "\"Infinity\"");
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean skipString() {
        at++;
        while (peek() >= ' ') {
            byte b = in[at++];
            if (b == '"') {
                return true;
            }
            if (b == '\\' && !skipEscape()) {
                return false;
            }
        }
        return false;
    }

    private boolean skipEscape() {
        if (!skip('u')) {
            return "\"\\/bfnrt".indexOf(peek()) >= 0 && skip(peek());
        }
        for (int i = 0; i < 4; i++, at++) {
            if (Character.digit(peek(), 16) < 0) {
                return false;
            }
        }
        return true;
    }

    private boolean skipNumber() {
        skip('-');
        if (!(skip('0') || skipDigits()) || (skip('.') && !skipDigits())) {
            return false;
        }
        if (skip('e') || skip('E')) {
            if (!skip('+')) {
                skip('-');
            }
            return skipDigits();
        }
        return true;
    }

    private boolean skipDigits() {
        int start = at;
        while (peek() >= '0' && peek() <= '9') {
            at++;
        }
        return at > start;
    }

    private boolean skipWord(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (at + i >= end || in[at + i] != word.charAt(i)) {
                return false;
            }
        }
        at += word.length();
        return true;
    }

    private boolean skip(int expected) {
        if (peek() != expected) {
            return false;
        }
        at++;
        return true;
    }

    /** Passes over white space and returns the byte after it. */
    private int nextToken() {
        while (peek() == ' ' || peek() == '\n' || peek() == '\t' || peek() == '\r') {
            at++;
        }
        return peek();
    }

    private int peek() {
        return at < end ? in[at] & 0xFF : END;
    }
}
