package dev.pintail.sqlite.schema;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.Token;
import dev.pintail.sqlite.syntax.SqliteDialect;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * SQLite has no COMMENT ON, but keeps the SQL comments in a table's definition. One that follows a column on its line is
 * the column's; one on the first line, before any column, is the table's; any other is that of the column below it.
 */
public final class DefinitionComments {
    private static final Set<String> CONSTRAINTS = Set.of("constraint", "primary", "unique", "check", "foreign");

    private final Map<String, String> ofColumns = new HashMap<>();
    private @Nullable String ofTable;

    private DefinitionComments() {}

    public static DefinitionComments of(SystemTables.Relation relation) {
        DefinitionComments comments = new DefinitionComments();
        String sql = relation.sql();
        if (sql.startsWith("CREATE TABLE") && (sql.contains("--") || sql.contains("/*"))) {
            comments.read(sql);
        }
        return comments;
    }

    private void read(String sql) {
        int depth = 0;
        boolean expectsName = false;
        boolean inHead = true;
        boolean onNewLine = false;
        String column = null;
        String above = null;
        for (Token token : Lexer.tokens(sql, SqliteDialect.INSTANCE)) {
            String text = token.text(sql);
            if (token.kind() == Token.Kind.WHITESPACE) {
                onNewLine |= text.contains("\n");
            } else if (token.kind() == Token.Kind.COMMENT) {
                String words = text.replaceAll("^--|^/\\*|\\*/$", "").strip();
                if (expectsName && onNewLine) {
                    above = joined(above, words);
                } else if (inHead) {
                    ofTable = joined(ofTable, words);
                } else if (column != null && depth > 0) {
                    ofColumns.put(column, joined(ofColumns.get(column), words));
                }
            } else {
                if (expectsName) {
                    column = CONSTRAINTS.contains(text.toLowerCase(Locale.ROOT)) ? null : SqliteDialect.unquote(text);
                    if (column != null && above != null) {
                        ofColumns.put(column, above);
                    }
                    above = null;
                    inHead = false;
                }
                depth += text.equals("(") ? 1 : text.equals(")") ? -1 : 0;
                expectsName = depth == 1 && (text.equals("(") || text.equals(","));
                onNewLine = false;
            }
        }
    }

    private static String joined(@Nullable String earlier, String words) {
        return earlier == null ? words : earlier + " " + words;
    }

    public @Nullable String ofTable() {
        return ofTable;
    }

    @Nullable
    String ofColumn(String name) {
        return ofColumns.get(name);
    }
}
