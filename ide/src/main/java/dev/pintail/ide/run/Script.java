package dev.pintail.ide.run;

import dev.pintail.ide.editor.Document;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.BoundStatement;
import dev.pintail.sql.Hazard;
import dev.pintail.sql.Lexer;
import dev.pintail.sql.Statement;
import dev.pintail.sql.Token;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The statements that the user wants to run, and what must be asked before they do.
 *
 * @param hazards a line about each statement that can destroy a whole table
 * @param parameters the names of the {@code :name}s, in order
 */
record Script(List<Statement> statements, List<String> hazards, Set<String> parameters) {
    private static final int EXCERPT = 50;

    static Script of(List<Statement> statements, Document document, Dialect dialect) {
        List<String> hazards = new ArrayList<>();
        Set<String> parameters = new LinkedHashSet<>();
        for (Statement statement : statements) {
            Hazard.of(statement, dialect)
                    .ifPresent(hazard -> hazards.add(describe(hazard, statement, document, dialect)));
            parameters.addAll(BoundStatement.namesIn(statement.text(), dialect));
        }
        return new Script(statements, hazards, parameters);
    }

    private static String describe(Hazard hazard, Statement statement, Document document, Dialect dialect) {
        Token first = new Lexer(statement.script(), statement.start(), dialect).nextSignificant();
        int start = first == null ? statement.start() : first.start();
        String head = statement.script().substring(start, Math.min(statement.end(), start + 10 * EXCERPT));
        return hazard.label() + " at line " + (document.lineOf(start) + 1) + ":\n  "
                + Glyphs.fit(head.replaceAll("\\s+", " "), EXCERPT);
    }
}
