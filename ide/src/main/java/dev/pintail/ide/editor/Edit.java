package dev.pintail.ide.editor;

/** Replaces {@code removed} with {@code inserted} at {@code offset}. */
public record Edit(int offset, String removed, String inserted) {
    Edit inverse() {
        return new Edit(offset, inserted, removed);
    }

    /** The offset after the inserted text. */
    int end() {
        return offset + inserted.length();
    }

    /** Where a place in the old text is in the new. One in the removed text keeps its distance from the start. */
    public int follow(int place) {
        boolean after = place > offset && place >= offset + removed.length();
        return after ? place + inserted.length() - removed.length() : Math.min(place, end());
    }

    /** The one edit that makes a text of another, without what they share at either end. */
    public static Edit between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        return new Edit(
                head, before.substring(head, before.length() - tail), after.substring(head, after.length() - tail));
    }
}
