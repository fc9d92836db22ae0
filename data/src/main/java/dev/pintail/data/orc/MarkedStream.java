package dev.pintail.data.orc;

import dev.pintail.data.text.Utf8Buffer;
import java.util.ArrayList;
import java.util.List;

/** One stream of a column in one stripe, with the place in it at which each group of rows begins. */
final class MarkedStream {
    /** {@code skips} are the values of the run at the offset that come before the group, and then the bits. */
    record Mark(int offset, List<Integer> skips) {}

    final Utf8Buffer bytes = new Utf8Buffer();
    final List<Mark> marks = new ArrayList<>();

    void mark(List<Integer> skips) {
        marks.add(new Mark(bytes.length(), skips));
    }

    /** Readers fail to seek to the very end, so a last group without values gets a run that none of them will use. */
    void padAfterLastMark() {
        if (bytes.length() > 0
                && !marks.isEmpty()
                && marks.get(marks.size() - 1).offset() == bytes.length()) {
            bytes.append(new byte[] {-1, 0});
        }
    }

    void clear() {
        bytes.truncate(0);
        marks.clear();
    }
}
