package dev.pintail.ide.vim;

import dev.pintail.ide.editor.Selection;
import org.jspecify.annotations.Nullable;

/** The text objects between two quotes or two brackets. Each gives null if there is no such pair. */
final class Enclosures {
    private Enclosures() {}

    /** The nearest {@code wanted} in that direction which no {@code nesting} between pairs with, or -1. */
    static int unmatched(Text text, int from, char nesting, char wanted, int direction) {
        int depth = 0;
        for (int at = from + direction; at >= 0 && at < text.length(); at += direction) {
            if (text.at(at) == nesting) {
                depth++;
            } else if (text.at(at) == wanted && depth-- == 0) {
                return at;
            }
        }
        return -1;
    }

    /** The offsets of the brackets so many levels round the cursor, or of the next pair if it is in none. */
    static @Nullable Selection brackets(Text text, int cursor, char open, char close, int levels) {
        int start = text.at(cursor) == open ? cursor : unmatched(text, cursor, close, open, -1);
        int direction = start < 0 ? 1 : -1;
        start = start < 0 ? unmatched(text, cursor, close, open, 1) : start;
        for (int level = 1; level < levels && start >= 0; level++) {
            start = unmatched(text, start, close, open, direction);
        }
        int end = start < 0 ? -1 : unmatched(text, start, open, close, 1);
        return end < 0 ? null : new Selection(start, end);
    }

    /** What lies between two brackets, without a line end after the first or the indent before the second. */
    static Selection between(Text text, Selection brackets) {
        int start = brackets.start() + (text.atLineEnd(brackets.start() + 1) ? 2 : 1);
        int end = text.indentEnd(brackets.end()) == brackets.end() ? text.lineStart(brackets.end()) : brackets.end();
        return new Selection(start, Math.max(start, end));
    }

    /** The quoted text at or after the cursor in its line; {@code around} adds the quotes and the blanks beside them. */
    static @Nullable Selection quoted(Text text, int cursor, char quote, boolean around, int count) {
        int lineStart = text.lineStart(cursor);
        String line = text.slice(lineStart, text.lineEnd(cursor));
        int column = cursor - lineStart;
        int open = line.lastIndexOf(quote, column - 1);
        if (text.at(cursor) == quote) {
            long before = line.chars().limit(column).filter(c -> c == quote).count();
            open = before % 2 == 0 ? column : open;
        }
        open = open < 0 ? line.indexOf(quote, column) : open;
        int close = open < 0 ? -1 : line.indexOf(quote, open + 1);
        if (close < 0) {
            return null;
        }
        int start = lineStart + open;
        int end = lineStart + close + 1;
        if (!around) {
            return count > 1 ? new Selection(start, end) : new Selection(start + 1, end - 1);
        }
        return text.isBlank(end)
                ? new Selection(start, text.skipBlanks(end))
                : new Selection(text.skipBlanksBack(start), end);
    }
}
