package dev.pintail.sql;

/**
 * An offset as people count it.
 *
 * @param line from 1
 * @param column in code points, from 1
 * @param lineStart the offset of the line's first character
 * @param lineEnd the offset of its line end
 */
public record TextPosition(int line, int column, int lineStart, int lineEnd) {
    public static TextPosition of(String text, int offset) {
        int line = 1;
        int lineStart = 0;
        for (int at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
            line++;
            lineStart = at + 1;
        }
        int lineEnd = offset;
        while (lineEnd < text.length() && text.charAt(lineEnd) != '\n' && text.charAt(lineEnd) != '\r') {
            lineEnd++;
        }
        return new TextPosition(line, text.codePointCount(lineStart, offset) + 1, lineStart, lineEnd);
    }
}
