package dev.pintail.sql.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How well typed letters fit a name, and at which of its offsets. */
record Match(Quality quality, List<Integer> offsets) {
    /** Best first. */
    enum Quality {
        EXACT,
        PREFIX,
        FUZZY
    }

    private static final int MAX_SKIPPED = 2;

    /**
     * Compares two texts in lower case. A fuzzy match has the letters in order, each at the start of one of the name's
     * words or close after the letter before it.
     */
    static @Nullable Match of(String typed, String name) {
        if (name.startsWith(typed)) {
            Quality quality = name.length() == typed.length() ? Quality.EXACT : Quality.PREFIX;
            return new Match(quality, IntStream.range(0, typed.length()).boxed().toList());
        }
        if (typed.length() < 2 || name.indexOf(typed.charAt(0)) < 0) {
            return null;
        }
        List<Integer> offsets = new ArrayList<>();
        int at = -1;
        for (int i = 0; i < typed.length(); i++) {
            int previous = at;
            do {
                at = name.indexOf(typed.charAt(i), at + 1);
            } while (at > 0 && Character.isLetter(name.charAt(at - 1)) && (i == 0 || at - previous > MAX_SKIPPED + 1));
            if (at < 0) {
                return null;
            }
            offsets.add(at);
        }
        return new Match(Quality.FUZZY, offsets);
    }
}
