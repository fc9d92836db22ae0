package dev.pintail.ide.vim;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.ide.editor.Document;

/** A document asked by offset alone. The end of a line is the offset of its {@code \n}, or the end of the text. */
record Text(Document document) {
    int length() {
        return document.length();
    }

    /** The character at an offset; a line end past the last one. */
    char at(int offset) {
        return offset < length() ? document.charAt(offset) : '\n';
    }

    String slice(int start, int end) {
        return document.slice(start, end);
    }

    int next(int offset) {
        return document.next(offset);
    }

    int previous(int offset) {
        return document.previous(offset);
    }

    int line(int offset) {
        return document.lineOf(offset);
    }

    int lastLine() {
        return document.lineCount() - 1;
    }

    int lineStart(int offset) {
        return document.lineStart(line(offset));
    }

    int lineEnd(int offset) {
        return document.lineEnd(line(offset));
    }

    int indentEnd(int offset) {
        return document.indentEnd(line(offset));
    }

    boolean atLineStart(int offset) {
        return offset == 0 || at(offset - 1) == '\n';
    }

    boolean atLineEnd(int offset) {
        return at(offset) == '\n';
    }

    boolean onEmptyLine(int offset) {
        return atLineStart(offset) && atLineEnd(offset);
    }

    boolean isBlank(int offset) {
        return at(offset) == ' ' || at(offset) == '\t';
    }

    /** The offset after the blanks that start at this one. */
    int skipBlanks(int offset) {
        int end = offset;
        while (isBlank(end)) {
            end++;
        }
        return end;
    }

    /** The start of the blanks that end at this offset. */
    int skipBlanksBack(int offset) {
        int start = offset;
        while (start > 0 && isBlank(start - 1)) {
            start--;
        }
        return start;
    }

    /** The offset itself, or the last character of its line if it is past that. */
    int onCharacter(int offset) {
        return atLineEnd(offset) && !atLineStart(offset) ? previous(offset) : offset;
    }

    /** The offset after the character at this one, which never passes the end of the line. */
    int after(int offset) {
        return atLineEnd(offset) ? offset : next(offset);
    }

    /** The first character of a line that is not blank, or else its last. */
    int firstCharacter(int line) {
        return onCharacter(document.indentEnd(line));
    }

    /** The column of an offset as Vim keeps it for undo: in bytes of UTF-8. */
    int byteColumn(int offset) {
        return slice(lineStart(offset), offset).getBytes(UTF_8).length;
    }

    int atByteColumn(int line, int column) {
        int at = document.lineStart(line);
        for (int bytes = 0; !atLineEnd(at); at = next(at)) {
            bytes += slice(at, next(at)).getBytes(UTF_8).length;
            if (bytes > column) {
                break;
            }
        }
        return at;
    }

    /** The character that covers a column of a line, or the end of the line. */
    int atColumn(int line, int column) {
        return document.offsetAt(document.lineStart(line), document.lineEnd(line), column);
    }
}
