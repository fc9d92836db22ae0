package dev.pintail.core.connect;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.SqlSecrets;
import dev.pintail.sql.Token;
import java.util.BitSet;
import java.util.Locale;
import java.util.Set;

/**
 * SQL with its passwords replaced, to be kept and edited again. Unlike a message, it changes only at the places where
 * a secret stands. The text may be unfinished and of any dialect.
 */
public final class MaskedSql {
    private static final Dialect ANY =
            Dialect.standard().with(Dialect.Feature.DOLLAR_QUOTES, Dialect.Feature.ESCAPE_STRINGS);
    private static final Set<String> LINKS = Set.of("=", ":", ">", "to", "by", "e", "n");
    private static final Set<String> CONDITIONS = Set.of("where", "and", "or", "on", "when", "not", "having");
    /** A shorter value that a condition compares with a column named "token" is data, such as a word or a currency. */
    private static final int SHORTEST_TOKEN = 12;

    private static final int DEEPEST = 3;

    private final BitSet secret = new BitSet();
    private final String text;

    private MaskedSql(String sql) {
        if (scan(sql, 0, 0)) {
            // After a quote that is never closed, strings and code have changed places. Most lines are still whole.
            for (int start = 0, end; start < sql.length(); start = end + 1) {
                end = lineEnd(sql, start, sql.length());
                scan(sql.substring(start, end), start, 1);
            }
        }
        text = Secrets.cover(sql, secret);
    }

    public static MaskedSql of(String sql) {
        return new MaskedSql(sql);
    }

    public String text() {
        return text;
    }

    public boolean hidesAnything() {
        return !secret.isEmpty();
    }

    /** Where an offset of the original lies in {@link #text}. */
    public int offsetOf(int original) {
        int offset = original;
        for (int start = secret.nextSetBit(0), end; start >= 0 && start < original; start = secret.nextSetBit(end)) {
            end = secret.nextClearBit(start);
            offset += Secrets.HIDDEN.length() - (Math.min(end, original) - start);
        }
        return offset;
    }

    /** Marks the secrets of a piece that starts at {@code base}, and tells whether it ends inside quotes. */
    private boolean scan(String piece, int base, int depth) {
        Lexer lexer = new Lexer(piece, ANY);
        String name = "";
        boolean inCondition = false;
        boolean open = false;
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.kind() == Token.Kind.COMMENT) {
                inside(piece, token.start() + 2, token.end(), base, depth, true);
            } else if (token.kind() == Token.Kind.STRING || token.kind() == Token.Kind.QUOTED_NAME) {
                open = quoted(piece, token, name, inCondition, base, depth);
                name = token.kind() == Token.Kind.QUOTED_NAME && !open
                        ? piece.substring(token.start() + 1, token.end() - 1)
                        : "";
            } else if (token.kind() != Token.Kind.WHITESPACE) {
                String word = token.text(piece).toLowerCase(Locale.ROOT);
                inCondition = CONDITIONS.contains(word) || (inCondition && !word.equals(";") && !word.equals("set"));
                // MySQL names a plug-in between IDENTIFIED and BY.
                name = LINKS.contains(word)
                        ? name
                        : name.equals("identified") && word.equals("with")
                                ? "identified with"
                                : name.equals("identified with") ? "identified" : word;
            }
        }
        return open;
    }

    private boolean quoted(String piece, Token token, String name, boolean inCondition, int base, int depth) {
        boolean dollars = piece.charAt(token.start()) == '$';
        char quote = dollars ? '$' : token.kind() == Token.Kind.STRING ? '\'' : '"';
        int from = piece.indexOf(quote, token.start() + (dollars ? 1 : 0)) + 1;
        String closer = dollars ? piece.substring(token.start(), from) : String.valueOf(quote);
        int to = token.end() - closer.length();
        boolean open = to < from || !piece.startsWith(closer, to);
        to = open ? token.end() : to;
        boolean announced =
                token.kind() == Token.Kind.STRING ? SqlSecrets.isSecretItself(name) : name.equals("identified");
        if (announced && !(inCondition && name.endsWith("token") && to - from < SHORTEST_TOKEN)) {
            // Only a key takes several lines. Anything else is a quote yet to be closed, before text that must stay.
            String start = piece.substring(from, Math.min(to, from + 20)).strip();
            boolean key = !open && (dollars || start.startsWith("-----") || start.startsWith("{"));
            secret.set(base + from, base + (key ? to : lineEnd(piece, from, to)));
        } else {
            inside(piece, from, to, base, depth, dollars);
        }
        return open;
    }

    /** Looks into a string or a comment, which may hold a connection string or, if it is {@code code}, more SQL. */
    private void inside(String piece, int from, int to, int base, int depth, boolean code) {
        String inner = piece.substring(from, to);
        if (inner.contains("://") || inner.indexOf('=') >= 0 || inner.indexOf('"') >= 0) {
            BitSet found = new BitSet();
            Secrets.locate(inner, found);
            found.stream().forEach(at -> secret.set(base + from + at));
        }
        if (code && depth < DEEPEST && inner.indexOf('\'') >= 0) {
            scan(inner, base + from, depth + 1);
        }
    }

    private static int lineEnd(String text, int from, int limit) {
        int end = text.indexOf('\n', from);
        return end < 0 ? limit : Math.min(end, limit);
    }
}
