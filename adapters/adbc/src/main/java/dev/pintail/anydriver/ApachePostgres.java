package dev.pintail.anydriver;

import dev.pintail.spi.DatabaseException;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.StatementWords;
import dev.pintail.sql.Token;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.ErrorDetail;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;

/** The habits of Apache's PostgreSQL driver. With any other driver these methods change nothing. */
final class ApachePostgres {
    private static final Set<String> COPYABLE =
            Set.of("(", "select", "with", "values", "table", "insert", "update", "delete");

    private ApachePostgres() {}

    /** The driver streams by wrapping a statement in COPY, which fails for SHOW, EXPLAIN and a closing comment. */
    static void chooseProtocol(AdbcStatement statement, StatementWords words) {
        List<Token> tokens = Lexer.tokens(words.sql(), words.dialect());
        int last = tokens.size() - 1;
        while (last > 0
                && (tokens.get(last).kind() == Token.Kind.WHITESPACE
                        || tokens.get(last).kind() == Token.Kind.SEMICOLON)) {
            last--;
        }
        if (COPYABLE.contains(words.verb()) && tokens.get(last).kind() != Token.Kind.COMMENT) {
            return;
        }
        try {
            statement.setOption(new TypedKey<>("adbc.postgresql.use_copy", String.class), "false");
        } catch (AdbcException anotherDriver) {
            // It has no such option, and so no such need.
        }
    }

    /** The server's own words and position, in place of a message that repeats the whole statement. */
    static DatabaseException refine(DatabaseException plain, AdbcException failure, String sql) {
        Map<String, String> details = new HashMap<>();
        for (ErrorDetail detail : failure.getDetails()) {
            Object value = detail.getValue();
            details.put(
                    detail.getKey(),
                    value instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : String.valueOf(value));
        }
        String primary = details.get("PG_DIAG_MESSAGE_PRIMARY");
        if (primary == null) {
            return plain;
        }
        StringBuilder message = new StringBuilder(primary);
        for (String part : List.of("DETAIL", "HINT")) {
            String text = details.get("PG_DIAG_MESSAGE_" + part);
            message.append(text == null ? "" : "\n" + part.toLowerCase(Locale.ROOT) + ": " + text);
        }
        DatabaseException refined = plain.withMessage(message.toString());
        String position = details.getOrDefault("PG_DIAG_STATEMENT_POSITION", "");
        if (!position.matches("[1-9][0-9]{0,8}") || plain.getMessage().contains("COPY (")) {
            return refined;
        }
        int codePoints = Math.min(Integer.parseInt(position) - 1, sql.codePointCount(0, sql.length()));
        return refined.withOffset(sql.offsetByCodePoints(0, codePoints));
    }

    /** A warning for a column that will not print as the database would print it. */
    static Optional<String> caveat(Field field) {
        String type = field.getMetadata().getOrDefault("POSTGRESQL:type", "");
        String problem = "";
        if (type.equals("money") && field.getType() instanceof ArrowType.Int) {
            problem = "money in its smallest unit";
        } else if (field.getMetadata().containsKey("ADBC:postgresql:typname")
                && field.getType() instanceof ArrowType.Binary
                && !type.equals("void")) {
            problem = type + " as raw bytes";
        }
        return problem.isEmpty()
                ? Optional.empty()
                : Optional.of("column \"" + field.getName() + "\": the driver gives " + problem
                        + "; cast it to text to read it");
    }
}
