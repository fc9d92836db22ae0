package dev.pintail.ide.editor;

/** Replaces {@code removed} with {@code inserted} at {@code offset}. */
public record Edit(int offset, String removed, String inserted) {
    public Edit inverse() {
        return new Edit(offset, inserted, removed);
    }

    /** The offset after the inserted text. */
    int end() {
        return offset + inserted.length();
    }
}
