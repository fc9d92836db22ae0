package dev.pintail.sql.completion;

import java.util.List;

/**
 * One offer.
 *
 * @param label what the list shows
 * @param insertText what replaces the typed word: quoted if need be, a keyword in the case being typed
 * @param matched the offsets in {@code label} of the letters that were typed
 */
public record Candidate(String label, String insertText, Kind kind, String typeLabel, List<Integer> matched) {
    /** What a candidate names. */
    public enum Kind {
        KEYWORD,
        FUNCTION,
        DATABASE,
        SCHEMA,
        RELATION,
        COLUMN,
        TYPE,
        PRAGMA,
        SETTING
    }

    public Candidate {
        matched = List.copyOf(matched);
    }
}
