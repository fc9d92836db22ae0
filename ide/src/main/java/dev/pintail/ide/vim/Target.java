package dev.pintail.ide.vim;

/**
 * Where a motion leads.
 *
 * @param column the column that later moves up and down aim for, or -1 for that of the offset
 */
record Target(int offset, Reach reach, int column) {
    /** How much an operator takes. */
    enum Reach {
        /** Up to the later end. */
        EXCLUSIVE,
        /** The character at the later end too. */
        INCLUSIVE,
        /** Up to the later end, even if that is the start of a line. */
        EXACT,
        LINES,
        /** Nothing: the motion ran out of text, and the cursor stays where that happened. */
        FAILED
    }

    Target(int offset, Reach reach) {
        this(offset, reach, -1);
    }

    Range range(Text text, int cursor) {
        int start = Math.min(cursor, offset);
        int end = Math.max(cursor, offset);
        return switch (reach) {
            case EXCLUSIVE -> Range.passed(text, start, end);
            case INCLUSIVE -> new Range(start, text.after(end), false);
            case EXACT, FAILED -> new Range(start, end, false);
            case LINES -> new Range(start, end, true);
        };
    }
}
