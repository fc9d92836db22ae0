package dev.pintail.ide.editor;

import dev.pintail.ide.theme.Role;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.ArrayList;
import java.util.List;

/** The roles of one buffer's characters. It lexes only as far as it is asked, and after an edit only from there on. */
final class Highlighter {
    /** Text typed after a token can change this many before it, as a digit does in {@code 1e+}. */
    private static final int LOOK_BEHIND = 3;

    private final Dialect dialect;
    private final List<Token> tokens = new ArrayList<>();
    /** The characters last asked about, which all have {@link #role}. */
    private Selection known = Selection.at(0);

    private Role role = Role.TEXT;

    Highlighter(Dialect dialect) {
        this.dialect = dialect;
    }

    void edited(Edit edit) {
        int kept = Math.max(0, indexAt(edit.offset()) - LOOK_BEHIND);
        tokens.subList(kept, tokens.size()).clear();
        known = Selection.at(0);
    }

    /** The role of the character at an offset of the buffer's present text. */
    Role roleAt(String text, int offset) {
        if (offset < known.start() || offset >= known.end()) {
            int lexed = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
            Lexer lexer = new Lexer(text, lexed, dialect);
            for (Token token = lexed > offset ? null : lexer.next();
                    token != null;
                    token = token.end() > offset ? null : lexer.next()) {
                tokens.add(token);
            }
            Token token = tokens.get(indexAt(offset));
            known = new Selection(token.start(), token.end());
            role = roleOf(text, token);
        }
        return role;
    }

    /** The index of the first token that ends after the offset, or the number of tokens. */
    private int indexAt(int offset) {
        int low = 0;
        int high = tokens.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).end() > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Role roleOf(String text, Token token) {
        return switch (token.kind()) {
            case WHITESPACE -> Role.TEXT;
            case COMMENT -> Role.COMMENT;
            case QUOTED_NAME, PARAMETER -> Role.QUOTED_NAME;
            case STRING -> Role.STRING;
            case NUMBER -> Role.NUMBER;
            case SEMICOLON, SYMBOL -> Role.OPERATOR;
            case WORD -> roleOfWord(text, token);
        };
    }

    private Role roleOfWord(String text, Token token) {
        String word = token.text(text);
        if (text.startsWith("(", token.end()) && !dialect.isReserved(word)) {
            return Role.FUNCTION;
        }
        boolean inPath = text.startsWith(".", token.start() - 1) || text.startsWith(".", token.end());
        return !inPath && dialect.isKeyword(word) ? Role.KEYWORD : Role.TEXT;
    }
}
