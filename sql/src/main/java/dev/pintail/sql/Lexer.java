package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.sql.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts any text into tokens that cover it without gaps. It never fails and takes time in proportion to the text. */
public final class Lexer {
    private final String text;
    private final Dialect dialect;
    private int position;

    public Lexer(String text, Dialect dialect) {
        this(text, 0, dialect);
    }

    /** Lexes from {@code start}, which must be where a token starts. */
    public Lexer(String text, int start, Dialect dialect) {
        this.text = text;
        this.position = start;
        this.dialect = dialect;
    }

    public static List<Token> tokens(String text, Dialect dialect) {
        List<Token> tokens = new ArrayList<>();
        Lexer lexer = new Lexer(text, dialect);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            tokens.add(token);
        }
        return tokens;
    }

    /** The next token, or null at the end. */
    public @Nullable Token next() {
        if (position >= text.length()) {
            return null;
        }
        int start = position;
        Kind kind = scan();
        return new Token(kind, start, position);
    }

    /** The next token that is neither whitespace nor a comment, or null at the end. */
    public @Nullable Token nextSignificant() {
        Token token = next();
        while (token != null && token.isTrivia()) {
            token = next();
        }
        return token;
    }

    /** Whether {@code c} can continue an unquoted name. */
    public static boolean isWordPart(char c) {
        return isWordStart(c) || isDigit(c) || c == '$';
    }

    private static boolean isWordStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (c >= 0x80 && !isSpace(c));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isSpace(char c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || (c >= 0x80 && (Character.isSpaceChar(c) || c == 0xFEFF));
    }

    private char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : '\0';
    }

    private Kind scan() {
        char c = peek(0);
        if (isSpace(c)) {
            while (isSpace(peek(0))) {
                position++;
            }
            return Kind.WHITESPACE;
        }
        if ((c == 'e' || c == 'E') && peek(1) == '\'' && dialect.has(Feature.ESCAPE_STRINGS)) {
            position++;
            return escapeString();
        }
        if (isWordStart(c)) {
            skipWord();
            return Kind.WORD;
        }
        if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            return number();
        }
        return switch (c) {
            case '\'' -> quoted('\'', dialect.has(Feature.BACKSLASH_ESCAPES), Kind.STRING);
            case '"' -> quoted('"', dialect.has(Feature.BACKSLASH_ESCAPES), Kind.QUOTED_NAME);
            case '`' -> dialect.has(Feature.BACKTICK_IDENTIFIERS) ? quoted('`', false, Kind.QUOTED_NAME) : symbol(1);
            case '[' -> dialect.has(Feature.BRACKET_IDENTIFIERS) ? through("]", 1, Kind.QUOTED_NAME) : symbol(1);
            case '-' -> peek(1) == '-' ? lineComment() : symbol(1);
            case '#' -> dialect.has(Feature.HASH_COMMENTS) ? lineComment() : symbol(1);
            case '/' -> peek(1) == '*' ? blockComment() : symbol(1);
            case '$' -> dollar();
            case ':' -> colon();
            case '?' -> take(1, Kind.PARAMETER);
            case ';' -> take(1, Kind.SEMICOLON);
            default -> symbol(1);
        };
    }

    private Kind symbol(int length) {
        return take(length, Kind.SYMBOL);
    }

    private Kind take(int length, Kind kind) {
        position += length;
        return kind;
    }

    private void skipWord() {
        while (isWordPart(peek(0))) {
            position++;
        }
    }

    private Kind through(String closer, int openerLength, Kind kind) {
        int close = text.indexOf(closer, position + openerLength);
        position = close < 0 ? text.length() : close + closer.length();
        return kind;
    }

    private Kind quoted(char quote, boolean backslashes, Kind kind) {
        position++;
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == quote && peek(0) != quote) {
                break;
            }
            if (c == quote || (c == '\\' && backslashes)) {
                position = Math.min(position + 1, text.length());
            }
        }
        return kind;
    }

    /** A string that goes on after a line break, as in {@code E'a'⏎'b\''}, keeps its backslash escapes. */
    private Kind escapeString() {
        while (true) {
            quoted('\'', true, Kind.STRING);
            int gap = 0;
            boolean lineBreak = false;
            while (isSpace(peek(gap))) {
                lineBreak |= peek(gap) == '\n' || peek(gap) == '\r';
                gap++;
            }
            if (!lineBreak || peek(gap) != '\'') {
                return Kind.STRING;
            }
            position += gap;
        }
    }

    private Kind lineComment() {
        while (position < text.length() && peek(0) != '\n' && peek(0) != '\r') {
            position++;
        }
        return Kind.COMMENT;
    }

    private Kind blockComment() {
        if (!dialect.has(Feature.NESTED_COMMENTS)) {
            return through("*/", 2, Kind.COMMENT);
        }
        int depth = 0;
        do {
            if (peek(0) == '/' && peek(1) == '*') {
                depth++;
                position += 2;
            } else if (peek(0) == '*' && peek(1) == '/') {
                depth--;
                position += 2;
            } else {
                position++;
            }
        } while (depth > 0 && position < text.length());
        return Kind.COMMENT;
    }

    private Kind number() {
        if (peek(0) == '0' && (peek(1) == 'x' || peek(1) == 'X') && Character.digit(peek(2), 16) >= 0) {
            position += 2;
            while (Character.digit(peek(0), 16) >= 0) {
                position++;
            }
            return Kind.NUMBER;
        }
        skipDigits();
        if (peek(0) == '.') {
            position++;
            skipDigits();
        }
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(1 + sign))) {
            position += 1 + sign;
            skipDigits();
        }
        return Kind.NUMBER;
    }

    private void skipDigits() {
        while (isDigit(peek(0)) || (peek(0) == '_' && isDigit(peek(1)))) {
            position++;
        }
    }

    private Kind dollar() {
        int length = 1;
        while (isWordStart(peek(length)) || isDigit(peek(length))) {
            length++;
        }
        if (peek(length) == '$' && !isDigit(peek(1)) && dialect.has(Feature.DOLLAR_QUOTES)) {
            return through(text.substring(position, position + length + 1), length + 1, Kind.STRING);
        }
        return length > 1 ? take(length, Kind.PARAMETER) : symbol(1);
    }

    /** A colon that touches the value before it belongs to a slice, a struct or an alias: {@code a[1:n]}. */
    private Kind colon() {
        if (peek(1) == ':') {
            return symbol(2);
        }
        char before = position == 0 ? ' ' : text.charAt(position - 1);
        if (!isWordStart(peek(1)) || isWordPart(before) || "'\")]}".indexOf(before) >= 0) {
            return symbol(1);
        }
        position++;
        skipWord();
        return Kind.PARAMETER;
    }
}
