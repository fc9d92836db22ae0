package dev.pintail.ide.editor;

import java.util.Locale;

/** The ways in which the cursor moves. Each can also extend the selection. */
enum Motion {
    LEFT("left"),
    RIGHT("right"),
    UP("up"),
    DOWN("down"),
    WORD_LEFT("a word left"),
    WORD_RIGHT("a word right"),
    LINE_START("to the start of the line"),
    LINE_END("to the end of the line"),
    PAGE_UP("a page up"),
    PAGE_DOWN("a page down"),
    DOC_START("to the start"),
    DOC_END("to the end");

    final String phrase;

    Motion(String phrase) {
        this.phrase = phrase;
    }

    /** The end of the names of its commands. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How many rows down it leads; 0 for a motion that does not keep to a column. */
    int rows(int page) {
        return switch (this) {
            case UP -> -1;
            case DOWN -> 1;
            case PAGE_UP -> -page;
            case PAGE_DOWN -> page;
            default -> 0;
        };
    }

    /** Where it leads from an offset, for a cursor that keeps to that column and a page of that many rows. */
    int target(WrappedText rows, int offset, int column, int page) {
        Document document = rows.document();
        int line = document.lineOf(offset);
        return switch (this) {
            case LEFT -> document.previous(offset);
            case RIGHT -> document.next(offset);
            case WORD_LEFT -> Words.startBefore(document, offset);
            case WORD_RIGHT -> Words.endAfter(document, offset);
            case LINE_START -> offset == document.indentEnd(line) ? document.lineStart(line) : document.indentEnd(line);
            case LINE_END -> document.lineEnd(line);
            case DOC_START -> 0;
            case DOC_END -> document.length();
            case UP, DOWN, PAGE_UP, PAGE_DOWN -> {
                WrappedText.Row from = rows.rowAt(offset);
                WrappedText.Row to = rows.step(from, rows(page));
                if (!to.equals(from)) {
                    yield rows.offsetAt(to, column);
                }
                yield rows(page) < 0 ? 0 : document.length();
            }
        };
    }
}
