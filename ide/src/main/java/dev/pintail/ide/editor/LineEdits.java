package dev.pintail.ide.editor;

import java.util.function.IntFunction;

/** The edits that work on whole lines and their indentation. Each is one step to undo. */
final class LineEdits {
    private static final String COMMENT = "--";

    private LineEdits() {}

    /** Breaks the line and keeps its indent. After an opening bracket it indents more, and the closing one moves down. */
    static void newLine(Buffer buffer) {
        Document document = buffer.document();
        int start = buffer.selection().start();
        int line = document.lineOf(start);
        String indent = document.slice(document.lineStart(line), Math.min(start, document.indentEnd(line)));
        int bracket = "([{".indexOf(document.at(start - 1));
        int end = buffer.selection().end();
        String opened = "\n" + indent + (bracket < 0 ? "" : " ".repeat(Document.TAB_WIDTH));
        boolean closes = bracket >= 0 && document.at(end) == ")]}".charAt(bracket);
        buffer.replace(start, end, closes ? opened + "\n" + indent : opened, Selection.at(start + opened.length()));
    }

    /** Types blanks up to the next tab stop, or indents the selected lines. */
    static void indent(Buffer buffer) {
        Document document = buffer.document();
        if (buffer.selection().isEmpty()) {
            int column = document.columnOf(buffer.selection().cursor());
            buffer.type(" ".repeat(Document.TAB_WIDTH - column % Document.TAB_WIDTH));
        } else {
            editEach(buffer, line -> {
                int blanks = isBlank(document, line) ? 0 : Document.TAB_WIDTH;
                return new Edit(document.lineStart(line), "", " ".repeat(blanks));
            });
        }
    }

    static void dedent(Buffer buffer) {
        Document document = buffer.document();
        editEach(buffer, line -> {
            int end = document.offsetAt(document.lineStart(line), document.indentEnd(line), Document.TAB_WIDTH);
            return new Edit(document.lineStart(line), document.slice(document.lineStart(line), end), "");
        });
    }

    /** Comments out the selected lines, or takes the comment marks away if all have one. */
    static void toggleComment(Buffer buffer) {
        Document document = buffer.document();
        int indent = Integer.MAX_VALUE;
        boolean allCommented = true;
        for (int line = firstLine(buffer); line <= lastLine(buffer); line++) {
            if (!isBlank(document, line)) {
                indent = Math.min(indent, document.indentEnd(line) - document.lineStart(line));
                allCommented &= document.startsWith(COMMENT, document.indentEnd(line));
            }
        }
        int column = indent;
        boolean remove = allCommented;
        editEach(buffer, line -> {
            int first = document.indentEnd(line);
            if (isBlank(document, line)) {
                return new Edit(first, "", "");
            }
            if (remove) {
                return new Edit(first, document.startsWith(COMMENT + " ", first) ? COMMENT + " " : COMMENT, "");
            }
            return new Edit(document.lineStart(line) + column, "", COMMENT + " ");
        });
    }

    /** The lines that the selection touches, each with its line end. */
    static String text(Buffer buffer) {
        Document document = buffer.document();
        return document.slice(document.lineStart(firstLine(buffer)), document.lineEnd(lastLine(buffer))) + "\n";
    }

    static void select(Buffer buffer) {
        Document document = buffer.document();
        int end = document.next(document.lineEnd(lastLine(buffer)));
        buffer.select(new Selection(document.lineStart(firstLine(buffer)), end));
    }

    static void delete(Buffer buffer) {
        Document document = buffer.document();
        int first = firstLine(buffer);
        int end = document.lineEnd(lastLine(buffer));
        if (end < document.length() || first == 0) {
            buffer.replace(document.lineStart(first), document.next(end), "");
        } else {
            buffer.replace(document.lineEnd(first - 1), end, "", Selection.at(document.lineStart(first - 1)));
        }
    }

    private static void editEach(Buffer buffer, IntFunction<Edit> editOfLine) {
        Selection before = buffer.selection();
        Document text = buffer.document();
        int start = buffer.document().lineStart(firstLine(buffer));
        int copied = start;
        int anchor = before.anchor();
        int cursor = before.cursor();
        StringBuilder changed = new StringBuilder();
        for (int line = firstLine(buffer); line <= lastLine(buffer); line++) {
            Edit edit = editOfLine.apply(line);
            changed.append(text, copied, edit.offset()).append(edit.inserted());
            copied = edit.offset() + edit.removed().length();
            anchor += shift(before.anchor(), edit);
            cursor += shift(before.cursor(), edit);
        }
        buffer.replace(start, copied, changed.toString(), new Selection(anchor, cursor));
    }

    private static int shift(int offset, Edit edit) {
        int past = offset - edit.offset();
        return past <= 0
                ? 0
                : edit.inserted().length() - Math.min(past, edit.removed().length());
    }

    private static boolean isBlank(Document document, int line) {
        return document.indentEnd(line) == document.lineEnd(line);
    }

    private static int firstLine(Buffer buffer) {
        return buffer.document().lineOf(buffer.selection().start());
    }

    /** A selection that ends at the very start of a line does not touch it. */
    private static int lastLine(Buffer buffer) {
        Selection selection = buffer.selection();
        return buffer.document().lineOf(selection.isEmpty() ? selection.end() : selection.end() - 1);
    }
}
