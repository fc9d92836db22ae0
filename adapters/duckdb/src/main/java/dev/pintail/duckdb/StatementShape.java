package dev.pintail.duckdb;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** What a statement's words say about the answer that DuckDB gives it. */
final class StatementShape {
    private static final Set<String> QUERIES = Set.of(
            "(",
            "select",
            "from",
            "with",
            "values",
            "table",
            "pivot",
            "pivot_wider",
            "unpivot",
            "pivot_longer",
            "show",
            "call",
            "execute");

    private StatementShape() {}

    /** DuckDB answers a statement without rows with one column, Count or Success. A query may have such a column too. */
    static boolean hasResultSet(String sql, Schema schema, long affectedRows) {
        List<Field> fields = schema.getFields();
        if (fields.size() != 1) {
            return !fields.isEmpty();
        }
        String name = fields.get(0).getName();
        if (!"Count".equals(name) && !"Success".equals(name)) {
            return true;
        }
        if (affectedRows >= 0) {
            return false;
        }
        Token first = new Lexer(sql, DuckDbDialect.INSTANCE).nextSignificant();
        String verb = first == null ? "" : first.text(sql).toLowerCase(Locale.ROOT);
        return QUERIES.contains(verb) || (!verb.equals("prepare") && mentions(sql, "returning", "returning"));
    }

    static boolean mentionsTemporary(String sql) {
        return mentions(sql, "temp", "temporary");
    }

    private static boolean mentions(String sql, String word, String synonym) {
        Lexer lexer = new Lexer(sql, DuckDbDialect.INSTANCE);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.isWord(sql, word) || token.isWord(sql, synonym)) {
                return true;
            }
        }
        return false;
    }
}
