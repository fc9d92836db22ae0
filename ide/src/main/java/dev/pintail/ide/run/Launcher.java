package dev.pintail.ide.run;

import dev.pintail.core.run.RunOptions;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.sql.RunSelection;

/** Takes a request to run from the editor to its runner. UI thread only. */
public final class Launcher {
    private final Shell shell;

    public Launcher(Shell shell) {
        this.shell = shell;
    }

    /** Runs the selection or the statement at the cursor, fetching at most {@code limit} rows, or all for -1. */
    public void run(EditorPane editor, Runner runner, long limit) {
        if (!runner.isFree()) {
            return;
        }
        Document document = editor.buffer().document();
        Selection at = editor.buffer().selection();
        runner.database()
                .submit(
                        Workers.Lane.QUERY,
                        session -> session.statementsOf(
                                RunSelection.of(document.text(), at.anchor(), at.cursor(), session.dialect())),
                        statements -> {
                            if (statements.isEmpty()) {
                                shell.notices().show("There is no statement to run", Role.WARNING);
                            } else if (runner.isFree()) {
                                runner.start(editor, document, statements, RunOptions.limited(limit));
                            }
                        },
                        failure -> shell.notices().show(Database.describe(failure), Role.ERROR));
    }
}
