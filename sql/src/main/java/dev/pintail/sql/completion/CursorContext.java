package dev.pintail.sql.completion;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import dev.pintail.sql.Token.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the statement around a cursor says about the word being typed.
 *
 * @param start where the text to replace starts; it ends at {@code end}
 * @param typed the word up to the cursor, without an opening quote
 * @param qualifier the name before the dot that precedes the word
 * @param relations the relations that the statement reads, by alias and by name, in lower case
 */
record CursorContext(
        int start,
        int end,
        String typed,
        boolean quoted,
        @Nullable String qualifier,
        Expected expected,
        Map<String, String> relations) {

    /** What most likely comes at the cursor. */
    enum Expected {
        KEYWORD,
        RELATION,
        EXPRESSION
    }

    private static final Set<String> BEFORE_RELATION =
            Set.of("from", "join", "into", "update", "table", "describe", "summarize");

    /** Null inside a comment, a string, a number or a parameter, where nothing is offered. */
    static @Nullable CursorContext at(String text, int cursor, Dialect dialect) {
        List<Token> statement = new ArrayList<>();
        Token current = null;
        int before = 0;
        Lexer lexer = new Lexer(text, dialect);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            boolean atCursor = token.start() < cursor && cursor <= token.end();
            if (atCursor && !token.isTrivia() && isName(token)) {
                current = token;
            } else if (atCursor && isOpaque(token)) {
                return null;
            } else if (token.kind() == Kind.SEMICOLON) {
                if (token.start() >= cursor) {
                    break;
                }
                statement.clear();
                before = 0;
            } else if (!token.isTrivia()) {
                statement.add(token);
                before += token.end() <= cursor ? 1 : 0;
            }
        }
        boolean quoted = current != null && current.kind() == Kind.QUOTED_NAME;
        int start = current == null ? cursor : current.start();
        int end = cursor;
        if (current != null && quoted) {
            boolean closed = current.end() - start > 1 && text.charAt(current.end() - 1) == text.charAt(start);
            if (closed && cursor == current.end()) {
                return null;
            }
            end = closed && cursor == current.end() - 1 ? current.end() : cursor;
        }
        boolean member = before >= 2 && statement.get(before - 1).isSymbol(text, '.');
        return new CursorContext(
                start,
                end,
                text.substring(quoted ? start + 1 : start, cursor),
                quoted,
                member ? nameOf(statement.get(before - 2), text) : null,
                before == 0 ? Expected.KEYWORD : after(statement.get(before - 1), text, dialect),
                relations(statement, text, dialect));
    }

    private static boolean isName(Token token) {
        return token.kind() == Kind.WORD || token.kind() == Kind.QUOTED_NAME;
    }

    private static boolean isOpaque(Token token) {
        return switch (token.kind()) {
            case COMMENT, STRING, NUMBER, PARAMETER -> true;
            default -> false;
        };
    }

    private static String nameOf(Token token, String text) {
        String name = token.text(text);
        if (token.kind() == Kind.QUOTED_NAME && name.length() > 1) {
            name = name.substring(1, name.length() - 1).replace("\"\"", "\"");
        }
        return Vocabulary.fold(name);
    }

    private static boolean precedesRelation(Token token, String text) {
        return token.kind() == Kind.WORD && BEFORE_RELATION.contains(nameOf(token, text));
    }

    private static Expected after(Token previous, String text, Dialect dialect) {
        if (precedesRelation(previous, text)) {
            return Expected.RELATION;
        }
        boolean endsValue = previous.kind() == Kind.SYMBOL
                ? previous.isSymbol(text, ')') || previous.isSymbol(text, '*') || previous.end() - previous.start() > 1
                : previous.kind() != Kind.WORD || !dialect.isReserved(previous.text(text));
        boolean halfOfPhrase = previous.isWord(text, "group") || previous.isWord(text, "order");
        return endsValue || halfOfPhrase ? Expected.KEYWORD : Expected.EXPRESSION;
    }

    private static Map<String, String> relations(List<Token> tokens, String text, Dialect dialect) {
        Map<String, String> relations = new HashMap<>();
        int at = 0;
        boolean listGoesOn = false;
        while (at + 1 < tokens.size()) {
            Token opener = tokens.get(at++);
            boolean opens = precedesRelation(opener, text) || (listGoesOn && opener.isSymbol(text, ','));
            listGoesOn = opens && isName(tokens.get(at));
            if (!listGoesOn) {
                continue;
            }
            while (at + 2 < tokens.size() && tokens.get(at + 1).isSymbol(text, '.')) {
                at += 2;
            }
            String name = nameOf(tokens.get(at++), text);
            relations.putIfAbsent(name, name);
            at += at < tokens.size() && tokens.get(at).isWord(text, "as") ? 1 : 0;
            if (at < tokens.size()
                    && isName(tokens.get(at))
                    && !dialect.isReserved(tokens.get(at).text(text))) {
                relations.put(nameOf(tokens.get(at++), text), name);
            }
        }
        return relations;
    }
}
