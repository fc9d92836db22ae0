package dev.pintail.sql.format;

import java.util.List;

/** A piece of text inside which the formatter changes no whitespace. It may be several of the lexer's tokens. */
final class Atom {
    enum Kind {
        WORD,
        /** A literal, a quoted name, a parameter, or anything that is not understood. */
        VALUE,
        TEMPLATE,
        OPERATOR,
        OPEN,
        CLOSE,
        COMMA,
        SEMICOLON,
        COMMENT,
        /** The rest of a line that may be a comment, code or a tool's command. Nothing moves past it. */
        OPAQUE;

        /** Whether two of these that touch may be one token. */
        boolean isSolid() {
            return this == WORD || this == VALUE || this == TEMPLATE;
        }
    }

    /** The whitespace before an atom. */
    enum Gap {
        NONE,
        SPACE,
        LINE,
        BLANK_LINE;

        boolean breaks() {
            return this == LINE || this == BLANK_LINE;
        }
    }

    final Kind kind;
    final int start;
    final String text;
    /** The text in lower case, or empty unless this is a word or punctuation. */
    final String word;

    Gap gap;
    /** For a note: whether code must not follow it on its line. */
    boolean endsLine;
    /** The notes that stand before this atom, and those that follow it on its line. */
    List<Atom> before = List.of();

    List<Atom> after = List.of();
    boolean keyword;
    /** Whether a value or a name may end here, so that an operator that follows has two sides. */
    boolean operand;
    /** Whether this is an operator with two sides. */
    boolean infix;
    /** The number of words in the clause's head that starts here, or 0. */
    int head;
    /** Whether a space separates this from the atom before, if they share a line. */
    boolean spaced;

    Atom(Kind kind, int start, String text, Gap gap) {
        this.kind = kind;
        this.start = start;
        this.text = text;
        this.gap = gap;
        word = kind == Kind.VALUE || kind == Kind.TEMPLATE || isNote() ? "" : lowerAscii(text);
    }

    /** Other alphabets hold letters, such as the Kelvin sign, whose lower case would spell a keyword. */
    private static String lowerAscii(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < 0x80 ? Character.toLowerCase(letters[i]) : letters[i];
        }
        return new String(letters);
    }

    int end() {
        return start + text.length();
    }

    boolean is(String lowerCase) {
        return word.equals(lowerCase);
    }

    boolean isKeyword(String lowerCase) {
        return keyword && is(lowerCase);
    }

    /** Whether this stands beside the SQL and is no part of its structure. */
    boolean isNote() {
        return kind == Kind.COMMENT || kind == Kind.OPAQUE;
    }

    /** MySQL runs a comment that starts with a {@code !}, and reads {@code 5--3} as a subtraction. */
    boolean isSurelyComment() {
        return kind == Kind.COMMENT
                && !text.startsWith("/*!")
                && !text.startsWith("/*M!")
                && !(gap == Gap.NONE && text.startsWith("--") && !text.startsWith("-- "));
    }

    /** Whether no space belongs before this. */
    boolean clings() {
        return kind == Kind.COMMA || kind == Kind.SEMICOLON || kind == Kind.CLOSE;
    }

    String printed() {
        return keyword ? word : text;
    }
}
