package dev.pintail.sql.completion;

import java.util.List;

/**
 * The offers at a cursor, best first. Accepting one replaces the text from {@code start} up to {@code end}.
 *
 * @param finished whether the text could well stay as it is: a known word, a single letter, or nothing after a space
 */
public record Completions(int start, int end, List<Candidate> candidates, boolean finished) {
    public static final Completions NONE = new Completions(0, 0, List.of(), true);

    public Completions {
        candidates = List.copyOf(candidates);
    }

    static Completions none(int cursor) {
        return new Completions(cursor, cursor, List.of(), true);
    }
}
