package dev.pintail.sql.format;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Where a quote, a comment, a template tag or a line of a text ends. It refuses where that is not certain, since all
 * that follows could then be misread.
 */
final class Extents {
    private static final int LONGEST_TEMPLATE = 2_000;
    private static final Pattern SWITCH_OFF = Pattern.compile("(?i)-- ?fmt: ?off\\s*");
    private static final Pattern SWITCH_ON = Pattern.compile("(?i)-- ?fmt: ?on\\b.*");

    private final String text;
    private final Dialect dialect;
    private final boolean exact;

    Extents(String text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        exact = dialect.has(Feature.NESTED_COMMENTS)
                || dialect.has(Feature.BRACKET_IDENTIFIERS)
                || dialect.has(Feature.BACKSLASH_ESCAPES);
    }

    /** Whether the dialect is that of a database whose quoting is known in full. */
    boolean isExact() {
        return exact;
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }

    static Unformattable dependsOnDialect() {
        return new Unformattable("where a quote or a comment ends here depends on the database");
    }

    Token token(int from) {
        return Objects.requireNonNull(new Lexer(text, from, dialect).next());
    }

    /** Behind a missing quote, what was meant as a string reads as code. */
    void requireClosed(Token token) throws Unformattable {
        if (token.end() == text.length()
                && token.kind() != Token.Kind.WHITESPACE
                && Lexer.tokens(token.text(text) + "\n", dialect).size() == 1) {
            throw new Unformattable("a quote or a comment is never closed");
        }
    }

    /** The end of the template tag that starts here, or 0. */
    int ofTemplate(int from) throws Unformattable {
        String closer =
                at("{{", from) ? "}}" : at("{%", from) ? "%}" : at("{#", from) ? "#}" : at("${", from) ? "}" : null;
        if (closer == null) {
            return 0;
        }
        char quote = 0;
        for (int end = from + 2; end < text.length(); end++) {
            char c = text.charAt(end);
            if (quote == 0 && at(closer, end)) {
                return end + closer.length();
            } else if (quote == 0 ? (c == '\'' || c == '"') && !at("{#", from) : c == quote) {
                quote = quote == 0 ? c : 0;
            }
        }
        throw new Unformattable("a template tag is never closed");
    }

    /** The end of the line, before any blanks. */
    int ofLine(int from) {
        int end = text.indexOf('\n', from);
        end = end < 0 ? text.length() : end;
        while (end > from && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Keeping a line as it is does no harm whether it is code or not, if both readings end with the line. */
    int ofOpaqueLine(int from) throws Unformattable {
        int end = ofLine(from);
        List<Token> tokens = Lexer.tokens(text.substring(from, end) + "\n", dialect);
        if (tokens.get(tokens.size() - 1).kind() != Token.Kind.WHITESPACE) {
            throw dependsOnDialect();
        }
        return end;
    }

    /** A comment that switches formatting off reaches to the end of the one that switches it on. */
    int ofComment(Token token) throws Unformattable {
        String comment = token.text(text);
        if (comment.startsWith("/*")
                ? !exact && comment.indexOf("/*", 2) > 0
                : at("\r", token.end()) && !at("\r\n", token.end())) {
            throw dependsOnDialect();
        }
        if (!SWITCH_OFF.matcher(comment).matches()) {
            return token.end();
        }
        Lexer rest = new Lexer(text, token.end(), dialect);
        for (Token next = rest.next(); next != null; next = rest.next()) {
            if (next.kind() == Token.Kind.COMMENT
                    && SWITCH_ON.matcher(next.text(text)).matches()) {
                return next.end();
            }
        }
        throw new Unformattable("formatting is switched off");
    }

    /** A string that another follows takes in the blanks between, since a line break there makes the two one. */
    int ofQuoted(Token token) throws Unformattable {
        int start = token.start();
        boolean afterQ = start > 0 && Character.toLowerCase(text.charAt(start - 1)) == 'q';
        boolean triple = (at("'''", start) && !at("''''", start)) || at("\"\"\"", start);
        if (!exact && (afterQ || triple || withBackslashes(start).end() != token.end())) {
            throw dependsOnDialect();
        }
        String literal = token.text(text);
        int end = token.end();
        // A template inside a string may hold quotes of its own.
        if (literal.lastIndexOf("{{") > literal.lastIndexOf("}}")) {
            String ahead = text.substring(end, Math.min(text.length(), end + LONGEST_TEMPLATE));
            int close = ahead.lines().findFirst().orElse("").indexOf("}}") + end;
            while (end <= close) {
                requireClosed(token(end));
                end = token(end).end();
            }
        }
        int next = end;
        while (next < text.length() && isBlank(text.charAt(next))) {
            next++;
        }
        return token.kind() == Token.Kind.STRING && at("'", next) ? next : end;
    }

    private Token withBackslashes(int from) {
        return Objects.requireNonNull(new Lexer(text, from, dialect.with(Feature.BACKSLASH_ESCAPES)).next());
    }

    private boolean at(String prefix, int offset) {
        return text.startsWith(prefix, offset);
    }
}
