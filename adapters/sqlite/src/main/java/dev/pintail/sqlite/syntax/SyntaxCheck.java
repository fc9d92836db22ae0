package dev.pintail.sqlite.syntax;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import dev.pintail.sql.Token;
import dev.pintail.sqlite.engine.Access;
import dev.pintail.sqlite.engine.Engine;
import dev.pintail.sqlite.engine.Prepared;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.arrow.adbc.core.AdbcException;

/** Asks SQLite's parser about text, on an empty database of its own. Nothing is run. */
public final class SyntaxCheck {
    private static final String INCOMPLETE = "incomplete input";
    private static final Pattern NEAR = Pattern.compile("near \"(.*)\": syntax error", Pattern.DOTALL);
    private static final Pattern UNRECOGNIZED = Pattern.compile("unrecognized token: \"(.*)\"", Pattern.DOTALL);
    private static final Pattern UNKNOWN_NAME =
            Pattern.compile("(?:no such (?:table|column|function)|ambiguous column name): (.*)", Pattern.DOTALL);

    private SyntaxCheck() {}

    /** Whether the text is whole statements, whether or not the objects that they name exist. */
    public static boolean parses(String sql) {
        List<Statement> statements = Splitter.split(sql, SqliteDialect.INSTANCE);
        try (Engine parser = Engine.open(":memory:", Access.READ, 0)) {
            for (Statement statement : statements) {
                String complaint = complaint(parser, statement.text());
                if (complaint.equals(INCOMPLETE)
                        || NEAR.matcher(complaint).matches()
                        || UNRECOGNIZED.matcher(complaint).matches()) {
                    return false;
                }
            }
            return !statements.isEmpty();
        } catch (AdbcException e) {
            return false;
        }
    }

    private static String complaint(Engine parser, String sql) {
        try (Prepared compiled = parser.prepare(new StatementKind(sql).harmlessSql(), Engine.NEVER)) {
            return "";
        } catch (AdbcException e) {
            return String.valueOf(e.getMessage());
        }
    }

    /** Where in the statement the fault lies that SQLite's message names, or -1 unless that is certain. */
    public static int locate(String message, String sql) {
        Matcher near = NEAR.matcher(message);
        Matcher unrecognized = UNRECOGNIZED.matcher(message);
        Matcher unknown = UNKNOWN_NAME.matcher(message);
        if (message.equals(INCOMPLETE)) {
            return sql.stripTrailing().length();
        } else if (near.matches() || unrecognized.matches()) {
            return firstRefused(sql, near.matches() ? near.group(1) : unrecognized.group(1), message);
        }
        return unknown.matches() ? onlyUse(sql, unknown.group(1)) : -1;
    }

    /** Once the text reaches the faulty token, every longer start of it gets the same complaint. */
    private static int firstRefused(String sql, String token, String message) {
        List<Integer> starts = Lexer.tokens(sql, SqliteDialect.INSTANCE).stream()
                .filter(candidate -> !candidate.isTrivia() && sql.startsWith(token, candidate.start()))
                .map(Token::start)
                .toList();
        if (starts.size() < 2) {
            return starts.isEmpty() ? -1 : starts.get(0);
        }
        try (Engine parser = Engine.open(":memory:", Access.READ, 0)) {
            int low = 0;
            int high = starts.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (complaint(parser, sql.substring(0, starts.get(middle) + token.length()))
                        .equals(message)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low < starts.size() ? starts.get(low) : -1;
        } catch (AdbcException e) {
            return -1;
        }
    }

    /** The start of the one dotted name in the text that spells {@code name}. */
    private static int onlyUse(String sql, String name) {
        List<Integer> uses = new ArrayList<>();
        Lexer lexer = new Lexer(sql, SqliteDialect.INSTANCE);
        StringBuilder dotted = new StringBuilder();
        int start = 0;
        boolean afterDot = false;
        for (Token token = lexer.nextSignificant(); token != null; token = lexer.nextSignificant()) {
            if (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.QUOTED_NAME) {
                if (!afterDot) {
                    dotted.setLength(0);
                    start = token.start();
                }
                dotted.append(afterDot ? "." : "").append(SqliteDialect.unquote(token.text(sql)));
                if (name.contentEquals(dotted)) {
                    uses.add(start);
                }
            }
            afterDot = token.isSymbol(sql, '.');
        }
        return uses.size() == 1 ? uses.get(0) : -1;
    }
}
