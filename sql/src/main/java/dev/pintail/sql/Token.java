package dev.pintail.sql;

/** The characters from {@code start} up to {@code end} of the text that was lexed. */
public record Token(Kind kind, int start, int end) {
    /** A string, quoted name or block comment that is never closed runs to the end of the text. */
    public enum Kind {
        WHITESPACE,
        /** A line comment without its line end, or a block comment. */
        COMMENT,
        /** A keyword or an unquoted name; the dialect tells which. */
        WORD,
        QUOTED_NAME,
        STRING,
        NUMBER,
        /** {@code :name}, {@code $1}, {@code $name} or {@code ?}. */
        PARAMETER,
        SEMICOLON,
        /** {@code ::}, or any other single character. */
        SYMBOL
    }

    public String text(String source) {
        return source.substring(start, end);
    }

    /** Whether the database would skip this token. */
    public boolean isTrivia() {
        return kind == Kind.WHITESPACE || kind == Kind.COMMENT;
    }

    /** Whether this is the unquoted {@code word}, in any letter case. */
    public boolean isWord(String source, String word) {
        return kind == Kind.WORD
                && end - start == word.length()
                && source.regionMatches(true, start, word, 0, end - start);
    }

    public boolean isSymbol(String source, char symbol) {
        return kind == Kind.SYMBOL && end - start == 1 && source.charAt(start) == symbol;
    }
}
