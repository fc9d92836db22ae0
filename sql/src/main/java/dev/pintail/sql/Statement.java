package dev.pintail.sql;

/**
 * One statement of a script: exactly the characters from {@code start} up to {@code end} of {@code script}, with the
 * comments before it and its semicolon.
 */
public record Statement(String script, int start, int end) {
    public String text() {
        return script.substring(start, end);
    }

    @Override
    public String toString() {
        return text();
    }
}
