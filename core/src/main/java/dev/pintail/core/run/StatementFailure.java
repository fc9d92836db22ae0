package dev.pintail.core.run;

import dev.pintail.core.connect.Secrets;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Statement;
import dev.pintail.sql.TextPosition;
import dev.pintail.sql.Token;
import org.jspecify.annotations.Nullable;

/**
 * A statement that failed. The message and the excerpt hold no secret, but may hold control characters.
 *
 * @param mark the place that the database blamed, if it named one
 */
public record StatementFailure(
        Statement statement,
        DatabaseException error,
        @Nullable Mark mark) {
    /**
     * The token that the database blamed, from {@code start} up to {@code end} in the statement's script. The two are
     * equal at the end of the statement.
     *
     * @param before its line up to it, shortened if long
     * @param token its part on that line
     * @param after the rest of the line, shortened if long
     */
    public record Mark(int start, int end, TextPosition position, String before, String token, String after) {}

    private static final int CONTEXT = 60;

    static StatementFailure of(Statement statement, DatabaseException error, Secrets known, Dialect dialect) {
        String text = statement.text();
        Secrets secrets = known.inStatement(text, dialect);
        Mark mark = null;
        if (error.offset().isPresent()) {
            int offset = Math.min(error.offset().getAsInt(), text.length());
            Token token = new Lexer(text, offset, dialect).next();
            int tokenEnd = token == null ? offset : token.end();
            TextPosition inStatement = TextPosition.of(text, offset);
            String masked = secrets.mask(text);
            int shownEnd = Math.min(tokenEnd, inStatement.lineEnd());
            TextPosition inScript = TextPosition.of(statement.script(), statement.start() + offset);
            String earlier =
                    statement.script().substring(Math.min(inScript.lineStart(), statement.start()), statement.start());
            mark = new Mark(
                    statement.start() + offset,
                    statement.start() + tokenEnd,
                    inScript,
                    tail((earlier.isBlank() ? "" : "… ") + masked.substring(inStatement.lineStart(), offset)),
                    head(masked.substring(offset, shownEnd)),
                    head(masked.substring(shownEnd, inStatement.lineEnd())));
        }
        return new StatementFailure(statement, secrets.redact(error), mark);
    }

    private static String head(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > CONTEXT;
        return isLong ? text.substring(0, text.offsetByCodePoints(0, CONTEXT)) + "…" : text;
    }

    private static String tail(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > CONTEXT;
        return isLong ? "…" + text.substring(text.offsetByCodePoints(text.length(), -CONTEXT)) : text;
    }

    public String message() {
        return error.getMessage();
    }
}
