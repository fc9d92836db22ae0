package dev.pintail.sql.format;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.sql.Token;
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
    private static final String OPERATORS = "+-*/<>=~!@#%^&|:";
    /** An operator before a sign, which every database reads as two. */
    private static final Pattern SIGNED = Pattern.compile("(=|>=|<=|<>|>|\\*|/)[-+]");
    /** A project, a stage or a path in the place of a relation. */
    private static final Pattern PATH = Pattern.compile("(?:@|\\w[\\w.]*+[-/:](?![-*]))(?:[\\w.%~=@:]|[-/](?![-*]))*+");

    private static final Pattern PROJECT = Pattern.compile("[A-Za-z]\\w*+(?:-\\w++){1,9}+\\.\\w++\\.");
    private static final Pattern GENERIC_TYPE = Pattern.compile("(?i)(?:array|struct|map)<[\\w<>:, ]{0,400}>");
    private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\]'\"`;$\\r\\n]{0,256}]");
    /** A template tag whose block need not hold SQL. */
    private static final Pattern TEXT_BLOCK =
            Pattern.compile("\\{%[-+]?\\s*+(?:raw|call|filter|docs|set\\s++\\w++\\s*+[-+]?%})");

    private static final Set<String> BEFORE_RELATION = Set.of("from", "join", "into", "table", "update");

    private final String text;
    private final Dialect dialect;
    private final Extents extents;

    private int position;
    private @Nullable Atom previous;
    private Atom.Gap gap = Atom.Gap.LINE;

    Scanner(String text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
        extents = new Extents(text, dialect);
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
        return extents.ofTemplate(position) > 0
                || (!Extents.isBlank(c) && "()[]{},;.\\".indexOf(c) < 0 && OPERATORS.indexOf(c) < 0);
    }

    /** A reserved word is no prefix or suffix of a literal, as the letter in {@code x'ff'} is. */
    private boolean keywordMeetsQuote(int start) {
        char last = text.charAt(position - 1);
        if (last == '\'' || last == '"') {
            return Character.isLetter(text.charAt(position))
                    && dialect.isReserved(extents.token(position).text(text));
        }
        return (at("'") || at("\""))
                && position - start <= LONGEST_KEYWORD
                && dialect.isReserved(text.substring(start, position));
    }

    private void skipGap() {
        int start = position;
        int lines = 0;
        for (; position < text.length() && Extents.isBlank(text.charAt(position)); position++) {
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
        boolean startsLine = gap.breaks() && (position == 0 || Extents.isBlank(text.charAt(position - 1)));
        boolean startsStatement = previous == null || previous.kind == Atom.Kind.SEMICOLON;
        int template = extents.ofTemplate(position);
        if (template > 0) {
            if (match(TEXT_BLOCK) > 0) {
                throw new Unformattable("this template block need not hold SQL");
            }
            boolean alone =
                    startsLine && (at("{%") || at("{#") || (startsStatement && template == extents.ofLine(template)));
            return alone ? take(extents.ofOpaqueLine(template), Atom.Kind.OPAQUE) : take(template, Atom.Kind.TEMPLATE);
        }
        if (at("\\")
                || startsForeignComment()
                || (startsLine && startsStatement && at("."))
                || (startsLine
                        && text.regionMatches(true, position, "go", 0, 2)
                        && extents.ofLine(position) == position + 2)) {
            return take(extents.ofOpaqueLine(position), Atom.Kind.OPAQUE);
        }
        int special = specialName();
        return special > 0 ? take(special, Atom.Kind.VALUE) : token(extents.token(position));
    }

    /** Some databases start a comment with what is an operator to others. */
    private boolean startsForeignComment() {
        return ((at("#") && !dialect.has(Feature.HASH_COMMENTS)) || at("//")) && !dialect.has(Feature.NESTED_COMMENTS);
    }

    private int specialName() {
        if (extents.isExact() && !dialect.has(Feature.BACKSLASH_ESCAPES)) {
            return 0;
        }
        int end = previous != null && BEFORE_RELATION.contains(previous.word) ? match(PATH) : 0;
        return end > 0 ? end : at("[") ? match(BRACKETED) : Math.max(match(PROJECT), match(GENERIC_TYPE));
    }

    private int match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        return matcher.lookingAt() ? matcher.end() : 0;
    }

    private Atom.Kind token(Token token) throws Unformattable {
        extents.requireClosed(token);
        return switch (token.kind()) {
            case WHITESPACE -> take(position + 1, Atom.Kind.VALUE);
            case COMMENT -> {
                int end = extents.ofComment(token);
                yield take(end, end == token.end() ? Atom.Kind.COMMENT : Atom.Kind.OPAQUE);
            }
            case WORD -> take(token.end(), Atom.Kind.WORD);
            case STRING, QUOTED_NAME -> take(extents.ofQuoted(token), Atom.Kind.VALUE);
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
                    case '`' -> throw Extents.dependsOnDialect();
                    default ->
                        OPERATORS.indexOf(text.charAt(position)) >= 0
                                ? operator()
                                : take(position + 1, Atom.Kind.VALUE);
                };
        };
    }

    private Atom.Kind operator() {
        int start = position;
        position = extents.token(position).end();
        while (position < text.length()
                && !startsForeignComment()
                && ((OPERATORS.indexOf(text.charAt(position)) >= 0
                                && extents.token(position).kind() == Token.Kind.SYMBOL)
                        || (at("?") && text.charAt(position - 1) == '@'))) {
            position = extents.token(position).end();
        }
        if (position - start > 1 && SIGNED.matcher(text).region(start, position).matches()) {
            position--;
        }
        return Atom.Kind.OPERATOR;
    }
}
