package dev.pintail.ide.vim;

import java.util.function.IntPredicate;

/**
 * Where words begin and end. A word is a run of letters, or of other signs, or of one script that has no spaces; a big
 * word is anything between blanks. Each search gives -1 if the text ends first.
 */
record WordStops(Text text, boolean big) {
    private static final int BLANK = 0;
    private static final int SIGN = 1;
    private static final int LETTER = 2;
    private static final int EMOJI = 3;
    private static final int FIRST_SCRIPT = 4;

    private int sort(int offset) {
        if (text.isBlank(offset) || text.atLineEnd(offset)) {
            return BLANK;
        }
        int character = Character.codePointAt(text.document(), offset);
        if (Character.isSpaceChar(character)) {
            return BLANK;
        }
        if (big) {
            return SIGN;
        }
        if (character < 0x2600) {
            return character == '_' || Character.isLetterOrDigit(character) ? LETTER : SIGN;
        }
        Character.UnicodeScript script = Character.UnicodeScript.of(character);
        return switch (script) {
            case HAN -> FIRST_SCRIPT;
            case HIRAGANA -> FIRST_SCRIPT + 1;
            case KATAKANA -> FIRST_SCRIPT + 2;
            case HANGUL -> FIRST_SCRIPT + 3;
            default -> {
                if (Character.isLetterOrDigit(character)) {
                    yield LETTER;
                }
                yield Character.getType(character) == Character.OTHER_SYMBOL ? EMOJI : SIGN;
            }
        };
    }

    boolean isBlank(int offset) {
        return sort(offset) == BLANK;
    }

    boolean isKeyword(int offset) {
        return sort(offset) >= LETTER;
    }

    private boolean isStart(int offset) {
        return !isBlank(offset) && (offset == 0 || sort(text.previous(offset)) != sort(offset));
    }

    boolean isEnd(int offset) {
        return !isBlank(offset) && sort(text.next(offset)) != sort(offset);
    }

    /** An empty line counts as a word for all but {@link #nextEnd}. */
    int nextStart(int offset) {
        return forward(offset, at -> isStart(at) || text.onEmptyLine(at));
    }

    int previousStart(int offset) {
        return backward(offset, at -> isStart(at) || text.onEmptyLine(at));
    }

    int nextEnd(int offset) {
        return forward(offset, this::isEnd);
    }

    int nextEndOrEmptyLine(int offset) {
        return forward(offset, at -> isEnd(at) || text.onEmptyLine(at));
    }

    int previousEnd(int offset) {
        return backward(offset, at -> isEnd(at) || text.onEmptyLine(at));
    }

    /** The start of the next word, but no further than the end of a line that has text. */
    int nextStartInLine(int offset) {
        if (text.atLineEnd(offset)) {
            return text.next(offset);
        }
        return forward(offset, at -> isStart(at) || text.atLineEnd(at));
    }

    /** The start of the word or the blanks at an offset, within its line. */
    int runStart(int offset) {
        int start = offset;
        while (!text.atLineStart(start) && sort(text.previous(start)) == sort(offset)) {
            start = text.previous(start);
        }
        return start;
    }

    private int forward(int offset, IntPredicate stop) {
        for (int at = offset; at < text.length(); ) {
            at = text.next(at);
            if (stop.test(at)) {
                return at;
            }
        }
        return -1;
    }

    private int backward(int offset, IntPredicate stop) {
        for (int at = offset; at > 0; ) {
            at = text.previous(at);
            if (stop.test(at)) {
                return at;
            }
        }
        return -1;
    }
}
