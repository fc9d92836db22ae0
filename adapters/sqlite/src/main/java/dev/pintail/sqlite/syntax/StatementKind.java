package dev.pintail.sqlite.syntax;

import dev.pintail.sql.Lexer;
import dev.pintail.sql.StatementWords;
import dev.pintail.sql.Token;
import java.util.List;

/** What SQLite's binding does not tell of a statement, judged from its words. Each answer errs on the safe side. */
public final class StatementKind {
    private final StatementWords words;
    private final String verb;

    public StatementKind(String sql) {
        words = new StatementWords(sql, SqliteDialect.INSTANCE);
        verb = words.verb();
    }

    private boolean is(String... verbs) {
        return List.of(verbs).contains(verb);
    }

    /** For a statement that has a result set: whether it certainly changes nothing. */
    public boolean onlyReads() {
        return is("select", "values", "explain") || (is("with") && !words.mentions("returning"));
    }

    /** For a statement that has no result set: whether SQLite counts the rows that it changes. */
    public boolean countsChanges() {
        return is("insert", "update", "delete", "replace", "with");
    }

    /** Such a statement has no result set, though the checks that SQLite adds to it may give it columns. */
    public boolean definesSchema() {
        return is("alter", "create", "drop");
    }

    /** Whether rows may come from several SELECTs, of which only one gives the declared types. */
    public boolean isCompound() {
        return words.mentions("union");
    }

    /** Whether it may attach or detach a database, or be the first to use {@code temp}. */
    public boolean mayChangeDatabases() {
        return is("attach", "detach") || (is("create") && words.mentions("temp", "temporary"));
    }

    public boolean mayBeginOrEndTransaction() {
        return is("begin", "commit", "end", "rollback", "savepoint", "release");
    }

    /** Whether an open transaction would make it fail or, worse, do nothing. */
    public boolean needsNoTransaction() {
        return is("begin", "vacuum", "attach", "detach")
                || (is("pragma") && words.mentions("foreign_keys", "journal_mode", "synchronous", "wal_checkpoint"));
    }

    /** Many pragmas take effect as they are compiled, even under EXPLAIN. */
    public boolean actsWhenCompiled() {
        return is("pragma") || (is("explain") && words.mentions("pragma"));
    }

    /** The statement or, if it {@link #actsWhenCompiled}, one of the same form that does nothing. */
    public String harmlessSql() {
        String sql = words.sql();
        if (!actsWhenCompiled()) {
            return sql;
        }
        StringBuilder harmless = new StringBuilder();
        boolean afterVerb = false;
        for (Token token : Lexer.tokens(sql, SqliteDialect.INSTANCE)) {
            boolean isName = token.kind() == Token.Kind.WORD
                    || token.kind() == Token.Kind.QUOTED_NAME
                    || token.kind() == Token.Kind.STRING;
            harmless.append(afterVerb && isName ? " main " : token.text(sql));
            afterVerb |= token.isWord(sql, "pragma");
        }
        return harmless.toString();
    }
}
