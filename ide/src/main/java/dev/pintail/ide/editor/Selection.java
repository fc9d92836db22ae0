package dev.pintail.ide.editor;

/** The text between where selecting began and the cursor; either may come first. */
public record Selection(int anchor, int cursor) {
    public static Selection at(int offset) {
        return new Selection(offset, offset);
    }

    public int start() {
        return Math.min(anchor, cursor);
    }

    public int end() {
        return Math.max(anchor, cursor);
    }

    public boolean isEmpty() {
        return anchor == cursor;
    }
}
