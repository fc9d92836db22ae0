package dev.pintail.ide.editor;

import dev.pintail.sql.Lexer;
import java.util.ArrayList;
import java.util.List;

/**
 * Closes the brackets and quotes that are typed in one buffer. A closer that it added is typed over, so balanced text
 * comes out as it was typed.
 */
final class Pairs {
    private static final String OPENERS = "([{'\"`";
    private static final String CLOSERS = ")]}'\"`";
    private static final int FIRST_QUOTE = 3;

    /** What may follow a pair. */
    private static final String ROOM = " \t\n)]},;";

    /** The offsets of the closers that it added and that are still ahead of the cursor, the nearest first. */
    private final List<Integer> added = new ArrayList<>();

    void edited(Edit edit) {
        added.removeIf(closer -> closer >= edit.offset()
                && closer < edit.offset() + edit.removed().length());
        added.replaceAll(closer -> edit.follow(closer + 1) - 1);
    }

    /** Types what a key gives. */
    void type(Buffer buffer, Syntax syntax, String text) {
        Selection at = buffer.selection();
        added.removeIf(closer -> closer < at.start());
        int kind = text.length() == 1 ? OPENERS.indexOf(text) : -1;
        if (kind >= 0 && !at.isEmpty()) {
            String wrapped = text + buffer.selectedText() + CLOSERS.charAt(kind);
            buffer.replace(at.start(), at.end(), wrapped, new Selection(at.anchor() + 1, at.cursor() + 1));
        } else if (at.isEmpty() && isAhead(buffer.document(), at.cursor(), text)) {
            passCloser(buffer, text);
        } else if (kind >= 0
                && closes(buffer.document(), at.cursor(), kind)
                && syntax.isCode(buffer.document(), at.cursor())) {
            buffer.replace(at.start(), at.end(), text + CLOSERS.charAt(kind), Selection.at(at.cursor() + 1));
            added.add(0, at.cursor() + 1);
        } else {
            buffer.type(text);
        }
    }

    private static boolean closes(Document document, int cursor, int kind) {
        char before = document.at(cursor - 1);
        return ROOM.indexOf(document.at(cursor)) >= 0 && (kind < FIRST_QUOTE || !Lexer.isWordPart(before));
    }

    /** Whether the text is an added closer at the cursor, or a bracket that Enter has moved to the next line. */
    private boolean isAhead(Document document, int cursor, String text) {
        if (added.isEmpty() || text.length() != 1 || document.at(added.get(0)) != text.charAt(0)) {
            return false;
        }
        int line = document.lineOf(cursor);
        return added.get(0) == cursor
                || (CLOSERS.indexOf(text) < FIRST_QUOTE
                        && cursor == document.lineEnd(line)
                        && added.get(0) == document.indentEnd(line + 1));
    }

    private void passCloser(Buffer buffer, String text) {
        Document document = buffer.document();
        int cursor = buffer.selection().cursor();
        int closer = added.remove(0);
        int line = document.lineOf(cursor);
        if (closer > cursor && document.indentEnd(line) == cursor) {
            buffer.replace(document.lineStart(line), closer + 1, document.slice(cursor + 1, closer + 1));
        } else {
            buffer.replace(cursor, closer + 1, text);
        }
    }

    /** Deletes the selection or the glyph before the cursor, and with an opener its closer, if nothing is between them. */
    void deleteLeft(Buffer buffer) {
        Document document = buffer.document();
        int cursor = buffer.selection().cursor();
        int kind = OPENERS.indexOf(document.at(cursor - 1));
        if (buffer.selection().isEmpty()
                && kind >= 0
                && document.at(cursor) == CLOSERS.charAt(kind)
                && (kind < FIRST_QUOTE || added.contains(cursor))) {
            buffer.replace(cursor - 1, cursor + 1, "");
        } else {
            buffer.deleteTo(document.previous(cursor));
        }
    }
}
