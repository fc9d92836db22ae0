package dev.pintail.sql.scope;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The word at a cursor, and the other tokens of its statement.
 *
 * @param start where the word starts, with its opening quote
 * @param end the cursor, or the end of the quotes that close around it
 * @param typed the word up to the cursor, unquoted
 */
public record Caret(
        String text,
        int start,
        int cursor,
        int end,
        String typed,
        Quotes quotes,
        List<Token> before,
        List<Token> after) {
    /** What the cursor stands in. */
    public enum Quotes {
        NONE,
        NAME,
        STRING
    }

    /** Null in a comment, a number, a parameter or a special string, and just after a closing quote. */
    public static @Nullable Caret at(String text, int cursor, Dialect dialect) {
        List<Token> before = new ArrayList<>();
        Lexer lexer = new Lexer(text, dialect);
        Token token = lexer.next();
        while (token != null && token.start() < cursor && (token.end() < cursor || isPunctuation(token))) {
            if (token.kind() == Token.Kind.SEMICOLON) {
                before.clear();
            } else if (!token.isTrivia()) {
                before.add(token);
            }
            token = lexer.next();
        }
        if (token == null || token.start() >= cursor) {
            return new Caret(text, cursor, cursor, cursor, "", Quotes.NONE, before, rest(text, cursor, dialect));
        }
        int start = token.start();
        if (token.kind() == Token.Kind.WORD) {
            Token last = before.isEmpty() ? token : before.get(before.size() - 1);
            String typed = text.substring(start, cursor);
            return last.kind() == Token.Kind.NUMBER && last.end() == start
                    ? null
                    : new Caret(text, start, cursor, cursor, typed, Quotes.NONE, before, rest(text, cursor, dialect));
        }
        if (token.kind() != Token.Kind.QUOTED_NAME && text.charAt(start) != '\'') {
            return null;
        }
        String closer = closerOf(text.charAt(start));
        String inside = text.substring(start + 1, cursor);
        if (inside.replace(closer + closer, "").endsWith(closer)) {
            return null;
        }
        int end = isClosed(text, token, cursor) ? token.end() : cursor;
        Quotes quotes = token.kind() == Token.Kind.STRING ? Quotes.STRING : Quotes.NAME;
        String typed = inside.replace(closer + closer, closer);
        return new Caret(text, start, cursor, end, typed, quotes, before, rest(text, end, dialect));
    }

    private static boolean isPunctuation(Token token) {
        return token.kind() == Token.Kind.WHITESPACE
                || token.kind() == Token.Kind.SYMBOL
                || token.kind() == Token.Kind.SEMICOLON;
    }

    static String closerOf(char opener) {
        return opener == '[' ? "]" : String.valueOf(opener);
    }

    /** A quote that was only just opened pairs with the next name's, which leaves an even number on the line. */
    private static boolean isClosed(String text, Token token, int cursor) {
        char opener = text.charAt(token.start());
        char closer = closerOf(opener).charAt(0);
        boolean odd = false;
        int at = cursor;
        for (; at < text.length() && text.charAt(at) != '\n'; at++) {
            odd ^= text.charAt(at) == opener || text.charAt(at) == closer;
        }
        return odd && token.end() <= at;
    }

    private static List<Token> rest(String text, int from, Dialect dialect) {
        List<Token> tokens = new ArrayList<>();
        Lexer lexer = new Lexer(text, from, dialect);
        for (Token token = lexer.nextSignificant();
                token != null && token.kind() != Token.Kind.SEMICOLON && tokens.size() <= Position.MAX_TOKENS;
                token = lexer.nextSignificant()) {
            tokens.add(token);
        }
        return tokens;
    }
}
