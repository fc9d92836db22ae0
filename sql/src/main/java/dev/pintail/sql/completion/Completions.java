package dev.pintail.sql.completion;

import java.util.List;

/** The offers at a cursor, best first. Accepting one replaces the text from {@code start} up to {@code end}. */
public record Completions(int start, int end, List<Candidate> candidates) {
    public Completions {
        candidates = List.copyOf(candidates);
    }

    static Completions none(int cursor) {
        return new Completions(cursor, cursor, List.of());
    }
}
