package dev.pintail.sql.completion;

import java.util.List;

/**
 * One offer.
 *
 * @param label what the list shows
 * @param insertText what replaces the typed word: quoted and qualified if need be, a keyword in the case being typed
 * @param typeLabel a few characters for its type or kind
 * @param origin the relation of a column, or the schema of a relation; often empty
 * @param detail a line about it, such as a signature or a column's full type; may be empty
 * @param matched the offsets in {@code label} of the letters that were typed
 */
public record Candidate(
        String label,
        String insertText,
        Kind kind,
        String typeLabel,
        String origin,
        String detail,
        List<Integer> matched) {
    /** What a candidate names. */
    public enum Kind {
        KEYWORD,
        FUNCTION,
        DATABASE,
        SCHEMA,
        RELATION,
        /** The name by which the statement knows one of its sources. */
        ALIAS,
        COLUMN,
        /** A member of a struct. */
        FIELD,
        /** A whole join condition. */
        CONDITION,
        /** The columns that a star stands for. */
        EXPANSION,
        TYPE,
        PRAGMA,
        SETTING,
        /** Anything else that an adapter offers. */
        VALUE,
        FILE,
        FOLDER
    }

    public Candidate {
        matched = List.copyOf(matched);
    }
}
