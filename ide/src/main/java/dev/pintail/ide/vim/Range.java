package dev.pintail.ide.vim;

/** What an operator works on: the text from {@code start} up to {@code end}, or the whole lines that hold them. */
record Range(int start, int end, boolean linewise) {
    /**
     * The text that a motion passes. One that ends at the very start of a later line stops at the end of the line
     * before, and takes whole lines if only blanks lie before its start.
     */
    static Range passed(Text text, int start, int end) {
        if (end > start && text.atLineStart(end)) {
            return new Range(start, end - 1, start <= text.indentEnd(start));
        }
        return new Range(start, end, false);
    }

    /** The first offset covered. */
    int from(Text text) {
        return linewise ? text.lineStart(start) : start;
    }

    /** The offset after the last character covered, which for lines is the end of the last. */
    int to(Text text) {
        return linewise ? text.lineEnd(end) : end;
    }

    Memory.Clip clip(Text text) {
        return new Memory.Clip(text.slice(from(text), to(text)) + (linewise ? "\n" : ""), linewise);
    }
}
