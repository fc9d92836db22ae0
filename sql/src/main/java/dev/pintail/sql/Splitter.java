package dev.pintail.sql;

import dev.pintail.spi.Dialect;
import dev.pintail.sql.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Cuts a script into statements at the semicolons where the database would. */
public final class Splitter {
    private Splitter() {}

    /** The statements, without surrounding whitespace. A piece with only comments in it is none. */
    public static List<Statement> split(String script, Dialect dialect) {
        List<Statement> statements = new ArrayList<>();
        Lexer lexer = new Lexer(script, dialect);
        CompoundBody body = null;
        int start = -1;
        int end = 0;
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            if (token.kind() == Kind.WHITESPACE) {
                continue;
            }
            start = start < 0 ? token.start() : start;
            end = token.end();
            if (token.kind() == Kind.SEMICOLON && (body == null || !body.isOpen())) {
                if (body != null) {
                    statements.add(new Statement(script, start, end));
                }
                body = null;
                start = -1;
            } else if (token.kind() != Kind.COMMENT) {
                body = body == null ? new CompoundBody(script, dialect) : body;
                body.accept(token);
            } else if (body == null
                    && dialect.has(Dialect.Feature.HASH_COMMENTS)
                    && (script.startsWith("/*!", token.start()) || script.startsWith("/*M!", token.start()))) {
                // MySQL runs what such a comment holds, and its dumps set the session's time zone in one.
                body = new CompoundBody(script, dialect);
            }
        }
        if (body != null) {
            statements.add(new Statement(script, start, end));
        }
        return statements;
    }
}
