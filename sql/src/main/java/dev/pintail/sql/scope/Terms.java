package dev.pintail.sql.scope;

import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import dev.pintail.sql.Token;
import dev.pintail.sql.scope.Term.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns a statement's tokens into terms, joining dotted names and operators. Brackets stay symbols. */
final class Terms {
    private static final Set<String> OPERATORS = Term.wordSet("<= >= <> != == || -> ->> := =>");

    private final String text;
    private final Dialect dialect;
    private final List<Term> terms = new ArrayList<>();

    private Terms(String text, Dialect dialect) {
        this.text = text;
        this.dialect = dialect;
    }

    static List<Term> around(Caret caret, Dialect dialect) {
        Terms flat = new Terms(caret.text(), dialect);
        caret.before().forEach(token -> flat.add(flat.termOf(token)));
        flat.add(Term.leaf(Kind.CURSOR, List.of(), "", caret.start(), caret.end()));
        caret.after().forEach(token -> flat.add(flat.termOf(token)));
        return flat.terms;
    }

    private Term termOf(Token token) {
        String raw = token.text(text);
        int start = token.start();
        int end = token.end();
        return switch (token.kind()) {
            case WORD -> Term.leaf(Kind.NAME, List.of(folded(raw)), raw.toLowerCase(Locale.ROOT), start, end);
            case QUOTED_NAME -> Term.leaf(Kind.NAME, List.of(unquoted(raw)), "", start, end);
            case STRING -> Term.leaf(Kind.STRING, List.of(unquoted(raw)), "", start, end);
            case NUMBER -> Term.leaf(Kind.NUMBER, List.of(), "", start, end);
            case PARAMETER -> Term.leaf(Kind.PARAMETER, List.of(), "", start, end);
            default -> Term.leaf(raw.equals("*") ? Kind.STAR : Kind.SYMBOL, List.of(), raw, start, end);
        };
    }

    private String folded(String word) {
        if (dialect.has(Feature.FOLDS_TO_LOWER_CASE)) {
            return word.toLowerCase(Locale.ROOT);
        }
        return dialect.has(Feature.FOLDS_TO_UPPER_CASE) ? word.toUpperCase(Locale.ROOT) : word;
    }

    private static String unquoted(String raw) {
        String closer = Caret.closerOf(raw.charAt(0));
        int end = raw.length() > 1 && raw.endsWith(closer) ? raw.length() - 1 : raw.length();
        return raw.substring(1, end).replace(closer + closer, closer);
    }

    private Term back(int places) {
        return places <= terms.size() ? terms.get(terms.size() - places) : Term.NOTHING;
    }

    private void add(Term term) {
        boolean touches = back(1).end() == term.start();
        boolean part = term.isName() || term.kind() == Kind.STAR || term.kind() == Kind.CURSOR;
        if (part
                && touches
                && back(1).is(".")
                && back(2).isName()
                && back(2).names().size() < Position.MAX_DEPTH) {
            List<String> names = new ArrayList<>(back(2).names());
            names.addAll(term.names());
            replace(2, Term.leaf(term.kind(), names, "", back(2).start(), term.end()));
        } else if (touches
                && back(1).kind() == Kind.SYMBOL
                && OPERATORS.contains(back(1).word() + term.word())
                && term.kind() == Kind.SYMBOL) {
            replace(1, Term.leaf(Kind.SYMBOL, List.of(), back(1).word() + term.word(), back(1).start(), term.end()));
        } else {
            if (term.is(".")) {
                reduceToName();
            }
            terms.add(term);
        }
    }

    /** Before a dot, {@code (a)} and {@code a[1]} have the members of {@code a}. */
    private void reduceToName() {
        boolean call = back(4).isName() && back(4).end() == back(3).start();
        if (back(1).is(")") && back(2).isName() && back(3).is("(") && !call) {
            replace(3, Term.leaf(Kind.NAME, back(2).names(), "", back(3).start(), back(1).end()));
        } else if (back(1).is("]") && !back(2).holdsCursor() && back(3).is("[") && call) {
            replace(4, Term.leaf(Kind.NAME, back(4).names(), "", back(4).start(), back(1).end()));
        }
    }

    private void replace(int last, Term term) {
        terms.subList(terms.size() - last, terms.size()).clear();
        terms.add(term);
    }
}
