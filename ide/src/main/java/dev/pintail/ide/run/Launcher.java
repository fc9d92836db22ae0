package dev.pintail.ide.run;

import dev.pintail.core.Session;
import dev.pintail.core.run.RunOptions;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Destination;
import dev.pintail.sql.RunSelection;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.util.List;
import java.util.function.BiFunction;

/** Takes a request to run from the editor to its runner, by way of the guard and the parameters. UI thread only. */
public final class Launcher {
    private static final int HAZARDS_SHOWN = 4;

    private final Shell shell;
    private final LimitBox limit;
    private final ParameterForm parameters;

    public Launcher(Shell shell, LimitBox limit, ParameterForm parameters) {
        this.shell = shell;
        this.limit = limit;
        this.parameters = parameters;
    }

    /** Runs the selection or the statement at the cursor. */
    public void run(EditorPane editor, Runner runner) {
        Selection at = editor.buffer().selection();
        launch(
                editor,
                runner,
                (session, text) ->
                        session.statementsOf(RunSelection.of(text, at.anchor(), at.cursor(), session.dialect())));
    }

    public void runAll(EditorPane editor, Runner runner) {
        launch(editor, runner, (session, text) -> Splitter.split(text, session.dialect()));
    }

    private void launch(EditorPane editor, Runner runner, BiFunction<Session, String, List<Statement>> choose) {
        Document document = editor.buffer().document();
        Runnable launch = () -> runner.prepare(
                session -> Script.of(choose.apply(session, document.text()), document, session.dialect()),
                script -> guard(script, runner, () -> bindAndStart(script, editor, document, runner)));
        if (runner.isFetching()) {
            shell.dialog()
                    .ask(new Choices(
                            "The last run has not ended",
                            "Its rows are still being fetched.",
                            List.of(
                                    new Choices.Choice("Cancel it and run", () -> runner.cancelAndThen(launch)),
                                    new Choices.Choice("Wait", () -> {}))));
        } else {
            launch.run();
        }
    }

    private void guard(Script script, Runner runner, Runnable go) {
        Destination destination = runner.database().destination();
        List<String> hazards = script.hazards();
        if (script.statements().isEmpty()) {
            shell.notices().show("There is no statement to run", Role.WARNING);
        } else if (hazards.isEmpty() || !destination.guarded()) {
            go.run();
        } else {
            int shown = Math.min(HAZARDS_SHOWN, hazards.size());
            String more = shown == hazards.size() ? "" : "\nand " + (hazards.size() - shown) + " more";
            shell.dialog()
                    .ask(new Choices(
                            "Run this on " + destination.name() + "?",
                            String.join("\n", hazards.subList(0, shown)) + more,
                            List.of(
                                    new Choices.Choice("Run", () -> {
                                        runner.awaitRows();
                                        go.run();
                                    }),
                                    new Choices.Choice("Cancel", () -> {}))));
        }
    }

    private void bindAndStart(Script script, EditorPane editor, Document document, Runner runner) {
        parameters.ask(runner.database(), script.parameters(), answers -> {
            if (!script.parameters().isEmpty()) {
                runner.awaitRows();
            }
            RunOptions options = new RunOptions(limit.limit(), false, answers.texts(), answers.nulls(), false);
            runner.start(editor, document, script.statements(), options);
        });
    }
}
