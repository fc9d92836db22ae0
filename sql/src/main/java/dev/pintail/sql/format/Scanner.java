package dev.pintail.sql.format;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts text into atoms. What touches in the text and might be one token to some database, as {@code x'ff'}, {@code <->}
 * or {@code t_{{ suffix }}}, is one atom. Where the rest of the text cannot be read with certainty, it stops.
 */
final class Scanner {
    private static final int LONGEST_KEYWORD = 30;
    private static final int LONGEST_TEMPLATE = 2_000;
    private static final String OPERATORS = "+-*/<>=~!@#%^&|:";
    /** An operator before a sign, which every database reads as two. */
    private static final Pattern SIGNED = Pattern.compile("(=|>=|<=|<>|>|\\*|/)[-+]");
    /** A project, a stage or a path in the place of a relation. */
    private static final Pattern PATH = Pattern.compile("(?:@|\\w[\\w.]*+[-/:](?![-*]))(?:[\\w.%~=@:]|[-/](?![-*]))*+");

    private static final Pattern PROJECT = Pattern.compile("[A-Za-z]\\w*+(?:-\\w++){1,9}+\\.\\w++\\.");
    private static final Pattern GENERIC_TYPE = Pattern.compile("(?i)(?:array|struct|map)<[\\w<>:, ]{0,400}>");
    private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\]'\"`;$\\r\\n]{0,256}]");
    private static final Pattern SWITCH_OFF = Pattern.compile("(?i)-- ?fmt: ?off\\s*");
    private static final Pattern SWITCH_ON = Pattern.compile("(?i)-- ?fmt: ?on\\b.*");
    /** A template tag whose block need not hold SQL. */
    private static final Pattern TEXT_BLOCK =
            Pattern.compile("\\{%[-+]?\\s*+(?:raw|call|filter|docs|set\\s++\\w++\\s*+[-+]?%})");

    private static final Set<String> BEFORE_RELATION = Set.of("from", "join", "into", "table", "update");

    private final String text;
    private final Dialect dialect;
    /** Whether the dialect is that of a database whose quoting is known in full. */
    private final boolean exact;

    private int position;
    private @Nullable Atom previous;
    private Atom.Gap gap = Atom.Gap.LINE;

    Scanner(String text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        exact = dialect.has(Feature.NESTED_COMMENTS)
                || dialect.has(Feature.BRACKET_IDENTIFIERS)
                || dialect.has(Feature.BACKSLASH_ESCAPES);
        skipGap();
        gap = Atom.Gap.LINE;
    }

    /** Where the next atom starts. */
    int position() {
        return position;
    }

    Atom.Gap gap() {
        return gap;
    }

    /** The next atom, or null at the end. */
    @Nullable
    Atom next() throws Unformattable {
        if (position >= text.length()) {
            return null;
        }
        int start = position;
        Atom.Kind kind = piece();
        while (kind.isSolid() && position < text.length() && touches() && !keywordMeetsQuote(start)) {
            kind = piece() == Atom.Kind.TEMPLATE || kind == Atom.Kind.TEMPLATE ? Atom.Kind.TEMPLATE : Atom.Kind.VALUE;
        }
        Atom atom = new Atom(kind, start, text.substring(start, position), gap);
        skipGap();
        atom.endsLine = atom.isNote() && (gap.breaks() || position == text.length());
        if (!atom.isNote()) {
            previous = atom;
        }
        return atom;
    }

    private boolean touches() throws Unformattable {
        char c = text.charAt(position);
        return templateEnd() > 0 || (!isBlank(c) && "()[]{},;.\\".indexOf(c) < 0 && OPERATORS.indexOf(c) < 0);
    }

    /** A reserved word is no prefix or suffix of a literal, as the letter in {@code x'ff'} is. */
    private boolean keywordMeetsQuote(int start) {
        char last = text.charAt(position - 1);
        if (last == '\'' || last == '"') {
            return Character.isLetter(text.charAt(position))
                    && dialect.isReserved(lex(position).text(text));
        }
        return (at("'") || at("\""))
                && position - start <= LONGEST_KEYWORD
                && dialect.isReserved(text.substring(start, position));
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\n' || c == '\r';
    }

    private void skipGap() {
        int start = position;
        int lines = 0;
        for (; position < text.length() && isBlank(text.charAt(position)); position++) {
            lines += text.charAt(position) == '\n' || (at("\r") && !at("\r\n")) ? 1 : 0;
        }
        gap = position == start
                ? Atom.Gap.NONE
                : lines == 0 ? Atom.Gap.SPACE : lines == 1 ? Atom.Gap.LINE : Atom.Gap.BLANK_LINE;
    }

    private boolean at(String prefix) {
        return text.startsWith(prefix, position);
    }

    private Atom.Kind take(int end, Atom.Kind kind) {
        position = end;
        return kind;
    }

    private Atom.Kind piece() throws Unformattable {
        boolean startsLine = gap.breaks() && (position == 0 || isBlank(text.charAt(position - 1)));
        boolean startsStatement = previous == null || previous.kind == Atom.Kind.SEMICOLON;
        int template = templateEnd();
        if (template > 0) {
            if (match(TEXT_BLOCK) > 0) {
                throw new Unformattable("this template block need not hold SQL");
            }
            boolean alone = startsLine && (at("{%") || at("{#") || (startsStatement && template == lineEnd(template)));
            return alone ? restOfLine(template) : take(template, Atom.Kind.TEMPLATE);
        }
        if (at("\\")
                || startsForeignComment()
                || (startsLine && startsStatement && at("."))
                || (startsLine
                        && text.regionMatches(true, position, "go", 0, 2)
                        && lineEnd(position) == position + 2)) {
            return restOfLine(position);
        }
        int special = specialName();
        return special > 0 ? take(special, Atom.Kind.VALUE) : token(lex(position));
    }

    /** Some databases start a comment with what is an operator to others. */
    private boolean startsForeignComment() {
        return ((at("#") && !dialect.has(Feature.HASH_COMMENTS)) || at("//")) && !dialect.has(Feature.NESTED_COMMENTS);
    }

    private int specialName() {
        if (exact && !dialect.has(Feature.BACKSLASH_ESCAPES)) {
            return 0;
        }
        int end = previous != null && BEFORE_RELATION.contains(previous.word) ? match(PATH) : 0;
        return end > 0 ? end : at("[") ? match(BRACKETED) : Math.max(match(PROJECT), match(GENERIC_TYPE));
    }

    private int match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        return matcher.lookingAt() ? matcher.end() : 0;
    }

    private Token lex(int from) {
        return Objects.requireNonNull(new Lexer(text, from, dialect).next());
    }

    /** The end of the template tag that starts here, or 0. */
    private int templateEnd() throws Unformattable {
        String closer = at("{{") ? "}}" : at("{%") ? "%}" : at("{#") ? "#}" : at("${") ? "}" : null;
        if (closer == null) {
            return 0;
        }
        char quote = 0;
        for (int end = position + 2; end < text.length(); end++) {
            char c = text.charAt(end);
            if (quote == 0 && text.startsWith(closer, end)) {
                return end + closer.length();
            } else if (quote == 0 ? (c == '\'' || c == '"') && !at("{#") : c == quote) {
                quote = quote == 0 ? c : 0;
            }
        }
        throw new Unformattable("a template tag is never closed");
    }

    /** The end of the line, before any blanks. */
    private int lineEnd(int from) {
        int end = text.indexOf('\n', from);
        end = end < 0 ? text.length() : end;
        while (end > from && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Keeping the line as it is does no harm whether it is code or not, if both readings end with the line. */
    private Atom.Kind restOfLine(int from) throws Unformattable {
        int end = lineEnd(from);

        String rest = text.substring(from, end) + "\n";
        List<Token> tokens = Lexer.tokens(rest, dialect);
        if (tokens.get(tokens.size() - 1).kind() != Token.Kind.WHITESPACE) {
            throw dependsOnDialect();
        }
        return take(end, Atom.Kind.OPAQUE);
    }

    private static Unformattable dependsOnDialect() {
        return new Unformattable("where a quote or a comment ends here depends on the database");
    }

    private Atom.Kind token(Token token) throws Unformattable {
        requireClosed(token);
        return switch (token.kind()) {
            case WHITESPACE -> take(position + 1, Atom.Kind.VALUE);
            case COMMENT -> comment(token);
            case WORD -> take(token.end(), Atom.Kind.WORD);
            case STRING, QUOTED_NAME -> quoted(token);
            case NUMBER -> take(token.end(), Atom.Kind.VALUE);
            case PARAMETER ->
                at("?|") || at("?&") || at("?-") || at("?#") ? operator() : take(token.end(), Atom.Kind.VALUE);
            case SEMICOLON -> take(token.end(), Atom.Kind.SEMICOLON);
            case SYMBOL ->
                switch (text.charAt(position)) {
                    case '(', '[', '{' -> take(position + 1, Atom.Kind.OPEN);
                    case ')', ']', '}' -> take(position + 1, Atom.Kind.CLOSE);
                    case ',' -> take(position + 1, Atom.Kind.COMMA);
                    case '.' -> take(position + 1, Atom.Kind.OPERATOR);
                    case '`' -> throw dependsOnDialect();
                    default ->
                        OPERATORS.indexOf(text.charAt(position)) >= 0
                                ? operator()
                                : take(position + 1, Atom.Kind.VALUE);
                };
        };
    }

    /** Behind a missing quote, what was meant as a string reads as code. */
    private void requireClosed(Token token) throws Unformattable {
        if (token.end() == text.length()
                && token.kind() != Token.Kind.WHITESPACE
                && Lexer.tokens(token.text(text) + "\n", dialect).size() == 1) {
            throw new Unformattable("a quote or a comment is never closed");
        }
    }

    private Atom.Kind operator() {
        int start = position;
        position = lex(position).end();
        while (position < text.length()
                && !startsForeignComment()
                && ((OPERATORS.indexOf(text.charAt(position)) >= 0
                                && lex(position).kind() == Token.Kind.SYMBOL)
                        || (at("?") && text.charAt(position - 1) == '@'))) {
            position = lex(position).end();
        }
        if (position - start > 1 && SIGNED.matcher(text).region(start, position).matches()) {
            position--;
        }
        return Atom.Kind.OPERATOR;
    }

    private Atom.Kind comment(Token token) throws Unformattable {
        String comment = token.text(text);
        if (at("/*")
                ? !exact && comment.indexOf("/*", 2) > 0
                : text.startsWith("\r", token.end()) && !text.startsWith("\r\n", token.end())) {
            throw dependsOnDialect();
        }
        if (SWITCH_OFF.matcher(comment).matches()) {
            Lexer rest = new Lexer(text, token.end(), dialect);
            Token on = rest.next();
            while (on != null
                    && !(on.kind() == Token.Kind.COMMENT
                            && SWITCH_ON.matcher(on.text(text)).matches())) {
                on = rest.next();
            }
            if (on == null) {
                throw new Unformattable("formatting is switched off");
            }
            return take(on.end(), Atom.Kind.OPAQUE);
        }
        return take(token.end(), Atom.Kind.COMMENT);
    }

    private Atom.Kind quoted(Token token) throws Unformattable {
        String literal = token.text(text);
        boolean afterQ = position > 0 && Character.toLowerCase(text.charAt(position - 1)) == 'q';
        boolean triple = (at("'''") && !at("''''")) || at("\"\"\"");
        if (!exact && (afterQ || triple || lexWithBackslashes().end() != token.end())) {
            throw dependsOnDialect();
        }
        int end = token.end();
        // A template inside a string may hold quotes of its own.
        if (literal.lastIndexOf("{{") > literal.lastIndexOf("}}")) {
            String ahead = text.substring(end, Math.min(text.length(), end + LONGEST_TEMPLATE));
            int close = ahead.lines().findFirst().orElse("").indexOf("}}") + end;
            while (end <= close) {
                requireClosed(lex(end));
                end = lex(end).end();
            }
        }
        // Whether two strings are one depends on the line break between them.
        int next = end;
        while (next < text.length() && isBlank(text.charAt(next))) {
            next++;
        }
        return take(token.kind() == Token.Kind.STRING && text.startsWith("'", next) ? next : end, Atom.Kind.VALUE);
    }

    private Token lexWithBackslashes() {
        return Objects.requireNonNull(new Lexer(text, position, dialect.with(Feature.BACKSLASH_ESCAPES)).next());
    }
}
