package dev.pintail.ide.editor;

import dev.pintail.ide.theme.Role;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of one buffer. It lexes a stretch when asked, from the nearest place before it at which a token is known to
 * start.
 */
final class Syntax {
    /** The characters between two known places. */
    private static final int STRIDE = 1024;

    /** The furthest that it lexes to reach a stretch. Beyond that it guesses that a line starts with a token. */
    private static final int REACH = 1 << 20;

    /** How far before a stretch a guess begins. */
    private static final int GUESS = 16_384;

    /** What follows a token can change what it is, as a bracket does after a name. */
    private static final int LOOK_AHEAD = 128;

    /** The most characters on each side of the cursor that count as its statement. */
    private static final int STATEMENT = 131_072;

    private final Dialect dialect;

    /** Starts of tokens that follow a blank or a comma, which no later text can move. */
    private final TreeSet<Integer> known = new TreeSet<>(List.of(0));

    Syntax(Dialect dialect) {
        this.dialect = dialect;
    }

    void edited(Edit edit) {
        known.tailSet(Math.max(1, edit.offset())).clear();
    }

    /** The tokens of a part of the document, with offsets in that part. */
    private final class Scan {
        final int base;
        final String text;
        private final int end;
        private final boolean exact;
        private final Lexer lexer;
        private boolean parted;
        private int noted;

        /** Starts at or before {@code from}, and lexes as if {@code tail} followed {@code to}. */
        Scan(Document document, int from, int to, String tail) {
            int nearest = Objects.requireNonNull(known.floor(from));
            exact = from - nearest <= REACH;
            base = exact ? nearest : Math.max(document.lineStart(document.lineOf(from - GUESS)), from - 2 * GUESS);
            end = Math.min(to, document.length()) - base;
            text = document.slice(base, base + end) + tail;
            lexer = new Lexer(text, dialect);
        }

        @Nullable
        Token next() {
            Token token = lexer.next();
            if (token != null) {
                if (exact && parted && token.start() < end && token.start() - noted >= STRIDE) {
                    noted = token.start();
                    known.add(base + noted);
                }
                parted = token.kind() == Token.Kind.WHITESPACE || token.isSymbol(text, ',');
            }
            return token;
        }
    }

    /** The role of each character between two offsets. */
    Role[] roles(Document document, int from, int to) {
        Role[] roles = new Role[to - from];
        Scan scan = new Scan(document, from, to + LOOK_AHEAD, "");
        int shift = scan.base - from;
        for (Token token = scan.next(); token != null && token.start() + shift < roles.length; token = scan.next()) {
            if (token.end() + shift > 0) {
                int end = Math.min(roles.length, token.end() + shift);
                Arrays.fill(roles, Math.max(0, token.start() + shift), end, roleOf(scan.text, token));
            }
        }
        return roles;
    }

    /** Whether what is typed at an offset lands outside every string, quoted name and comment. */
    boolean isCode(Document document, int offset) {
        Scan scan = new Scan(document, offset, offset, " ");
        boolean code = true;
        for (Token token = scan.next(); token != null; token = scan.next()) {
            code = token.kind() == Token.Kind.WHITESPACE;
        }
        return code;
    }

    /** A stretch that starts with a token and holds the statement at an offset, unless that is very long. */
    Selection statementAround(Document document, int offset) {
        int end = Math.min(document.length(), offset + STATEMENT);
        for (int back = STRIDE; ; back *= 4) {
            Scan scan = new Scan(document, Math.max(0, offset - back), offset, "");
            int start = -1;
            for (Token token = scan.next(); token != null; token = scan.next()) {
                start = token.kind() == Token.Kind.SEMICOLON ? token.start() : start;
            }
            if (start >= 0 || scan.base == 0 || back >= STATEMENT) {
                return new Selection(scan.base + Math.max(0, start), end);
            }
        }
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
