package dev.pintail.ide.plan;

import dev.pintail.core.run.Planning;
import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.dialog.Progress;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.run.ParameterForm;
import dev.pintail.ide.run.Runner;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers.Lane;
import dev.pintail.sql.BoundStatement;
import dev.pintail.sql.RunSelection;
import dev.pintail.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks for the plan of the statement at the cursor, and shows it or why there is none. UI thread only. */
public final class Plans {
    private static final String TITLE = "Query plan";

    private record Subject(Database database, Statement statement, ParameterForm.Answers values) {}

    /** One request, with the dialog that stands while it waits. */
    private final class Request {
        final Progress progress;
        volatile boolean cancelled;
        volatile @Nullable Planning planning;

        Request(String doing) {
            long start = shell.ui().nanoTime();
            progress = new Progress(
                    TITLE, doing, () -> Quantities.duration(shell.ui().nanoTime() - start), () -> -1, this::cancel);
        }

        void cancel() {
            cancelled = true;
            Planning started = planning;
            if (started != null) {
                started.cancel();
            }
        }

        <T> void submit(Database database, Database.Job<T> job, Consumer<T> then) {
            latest = this;
            shell.dialog().ask(progress);
            database.submit(
                    Lane.QUERY,
                    job,
                    answer -> end(() -> then.accept(answer)),
                    failure -> end(() -> explain(Database.describe(failure))));
        }

        private void end(Runnable show) {
            shell.dialog().withdraw(progress);
            if (!cancelled) {
                show.run();
            }
        }
    }

    private final Shell shell;
    private final ParameterForm parameters;
    private @Nullable Request latest;
    private @Nullable Subject shown;

    public Plans(Shell shell, ParameterForm parameters) {
        this.shell = shell;
        this.parameters = parameters;
    }

    public void register(Supplier<EditorPane> editor, Supplier<Runner> runner) {
        CommandRegistry commands = shell.commands();
        commands.add(
                Command.of("explain_query", "Show the query plan", () -> start(editor.get(), runner.get(), false)));
        commands.add(Command.of(
                "measure_query",
                "Run the query and show its measured plan",
                () -> start(editor.get(), runner.get(), true)));
        commands.add(command("close", "Close", PlanView::dismiss).hinted("Close"));
        commands.add(command(
                        "measure",
                        "Run the query and measure its steps",
                        view -> ask(Objects.requireNonNull(shown), true))
                .hinted("Measure"));
        commands.add(command("next_costly", "Go to the next costly step", PlanView::nextCostly)
                .hinted("Next costly"));
        commands.add(command("copy", "Copy the plan as text", view -> {
                    view.dismiss();
                    shell.clipboard().copy(view.plan.text(), "the plan");
                })
                .hinted("Copy"));
        commands.add(command("cursor_up", "Move up", view -> view.move(-1, 0)));
        commands.add(command("cursor_down", "Move down", view -> view.move(1, 0)));
        commands.add(command("cursor_page_up", "Move a page up", view -> view.move(0, -1)));
        commands.add(command("cursor_page_down", "Move a page down", view -> view.move(0, 1)));
        commands.add(command("cursor_start", "Move to the top", view -> view.move(Integer.MIN_VALUE, 0)));
        commands.add(command("cursor_end", "Move to the bottom", view -> view.move(Integer.MAX_VALUE, 0)));
    }

    private Command command(String action, String title, Consumer<PlanView> work) {
        return Command.of(PlanView.SCOPE + "." + action, title, () -> view().ifPresent(work));
    }

    private Optional<PlanView> view() {
        return shell.overlays().top() instanceof PlanView view ? Optional.of(view) : Optional.empty();
    }

    /** Stops what the database is doing for a plan. */
    public void cancel() {
        if (latest != null) {
            latest.cancel();
        }
    }

    private void start(EditorPane editor, Runner runner, boolean measured) {
        if (!runner.isFree()) {
            return;
        }
        Database database = runner.database();
        Document document = editor.buffer().document();
        Selection at = editor.buffer().selection();
        new Request("Waiting for the database")
                .submit(
                        database,
                        session -> session.statementsOf(
                                RunSelection.of(document.text(), at.anchor(), at.cursor(), session.dialect())),
                        statements -> {
                            if (statements.size() == 1) {
                                bind(database, statements.get(0), measured);
                            } else {
                                shell.notices()
                                        .show(
                                                statements.isEmpty()
                                                        ? "There is no statement to plan"
                                                        : "A plan is of one statement",
                                                Role.WARNING);
                            }
                        });
    }

    private void bind(Database database, Statement statement, boolean measured) {
        Set<String> names = BoundStatement.namesIn(statement.text(), database.dialect());
        parameters.ask(database, names, values -> ask(new Subject(database, statement, values), measured));
    }

    private void ask(Subject subject, boolean measured) {
        Request request = new Request(measured ? "Running the query to measure its steps" : "Waiting for the database");
        request.submit(
                subject.database,
                session -> {
                    Planning planning = session.newPlanning();
                    request.planning = planning;
                    return Plan.of(
                            request.cancelled
                                    ? List.of()
                                    : planning.execute(
                                            subject.statement,
                                            subject.values.texts(),
                                            subject.values.nulls(),
                                            measured),
                            measured);
                },
                plan -> show(subject, plan));
    }

    private void show(Subject subject, Plan plan) {
        if (plan.rows().isEmpty()) {
            explain("The database gives no plan for this statement.");
        } else {
            view().ifPresent(PlanView::dismiss);
            shown = subject;
            shell.overlays().open(new PlanView(shell.overlays(), plan));
        }
    }

    private void explain(String words) {
        shell.viewer().showText(view().isPresent() ? "Not measured" : "No query plan", words);
    }
}
