package dev.pintail.cli.query;

import dev.pintail.core.run.StatementFailure;
import dev.pintail.core.run.StatementFailure.Mark;
import dev.pintail.data.text.TerminalText;
import dev.pintail.sql.Statement;
import dev.pintail.sql.TextPosition;
import org.jspecify.annotations.Nullable;

/** A failed statement as text: the database's words, then the line with the place marked. */
final class FailureText {
    private FailureText() {}

    /** Without a mark, the statement's line is named only if there are {@code several} to choose from. */
    static String of(StatementFailure failure, @Nullable String scriptName, boolean several) {
        String ofScript = scriptName == null ? "" : " of " + scriptName;
        Mark mark = failure.mark();
        if (mark == null) {
            Statement statement = failure.statement();
            int line = TextPosition.of(statement.script(), statement.start()).line();
            return failure.message() + (several ? "\n  in the statement at line " + line + ofScript : "");
        }
        String before = shown(mark.before());
        String token = shown(mark.token());
        return failure.message()
                + "\n  at line " + mark.position().line() + ", column "
                + mark.position().column() + ofScript + ":"
                + "\n    " + before + token + shown(mark.after())
                + "\n    " + " ".repeat(TerminalText.width(before))
                + "^".repeat(Math.max(1, TerminalText.width(token)));
    }

    private static String shown(String text) {
        return TerminalText.escape(text.replace('\t', ' '));
    }
}
