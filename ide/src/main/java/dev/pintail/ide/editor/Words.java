package dev.pintail.ide.editor;

/** Where words begin and end. A run of punctuation is a word too, and the edge of a line stops a jump. */
final class Words {
    private enum Sort {
        BREAK,
        BLANK,
        LETTER,
        SIGN
    }

    private Words() {}

    static int startBefore(Document document, int offset) {
        int start = skipBack(document, offset, Sort.BLANK);
        Sort sort = start == 0 ? Sort.BREAK : sort(document, document.previous(start));
        if (sort == Sort.BREAK) {
            return start == offset ? document.previous(offset) : start;
        }
        return skipBack(document, start, sort);
    }

    static int endAfter(Document document, int offset) {
        int end = skip(document, offset, Sort.BLANK);
        Sort sort = sort(document, end);
        if (sort == Sort.BREAK) {
            return end == offset ? document.next(offset) : end;
        }
        return skip(document, end, sort);
    }

    /** The word that touches an offset; empty if none does. */
    static Selection around(Document document, int offset) {
        return new Selection(skipBack(document, offset, Sort.LETTER), skip(document, offset, Sort.LETTER));
    }

    private static int skip(Document document, int offset, Sort sort) {
        int end = offset;
        while (sort(document, end) == sort) {
            end = document.next(end);
        }
        return end;
    }

    private static int skipBack(Document document, int offset, Sort sort) {
        int start = offset;
        while (start > 0 && sort(document, document.previous(start)) == sort) {
            start = document.previous(start);
        }
        return start;
    }

    private static Sort sort(Document document, int offset) {
        int character = offset < document.length() ? Character.codePointAt(document, offset) : '\n';
        if (Character.isWhitespace(character)) {
            return character == '\n' ? Sort.BREAK : Sort.BLANK;
        }
        return character == '_' || Character.isLetterOrDigit(character) ? Sort.LETTER : Sort.SIGN;
    }
}
