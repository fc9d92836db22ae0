package dev.pintail.ide.explore;

import dev.pintail.data.store.Task;
import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.UnprintableValueException;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One piece of work at a time on a grid's rows. A new one cancels the last, whose answer is dropped. UI thread only. */
final class Effort {
    /** Work for a worker's thread. */
    @FunctionalInterface
    interface Job<T> {
        T run(Task task) throws IOException;
    }

    private final Shell shell;
    private final Supplier<Database> database;
    private final Workers.Lane lane;
    private @Nullable Task running;
    private String doing = "";
    private long startedAt;

    /** The lane is one of the result's connection, which waits for it before it frees the result's memory. */
    Effort(Shell shell, Supplier<Database> database, String lane) {
        this.shell = shell;
        this.database = database;
        this.lane = new Workers.Lane(lane);
    }

    /** At most one of the callbacks follows. {@code doing} is a word such as {@code Sorting}. */
    <T> void start(String doing, Job<T> job, Consumer<T> onResult, Consumer<String> onFailure) {
        cancel();
        Task task = new Task();
        running = task;
        this.doing = doing;
        startedAt = shell.ui().nanoTime();
        database.get()
                .submit(
                        lane,
                        session -> {
                            task.check();
                            return job.run(task);
                        },
                        result -> end(task, () -> onResult.accept(result)),
                        failure -> end(task, () -> onFailure.accept(describe(failure))));
    }

    private static String describe(Throwable failure) {
        return failure instanceof UnprintableValueException
                ? String.valueOf(failure.getMessage())
                : Database.describe(failure);
    }

    private void end(Task task, Runnable answer) {
        if (task == running) {
            running = null;
            answer.run();
        }
    }

    boolean isRunning() {
        return running != null;
    }

    String doing() {
        return doing;
    }

    /** Since the latest start. */
    long elapsedNanos() {
        return shell.ui().nanoTime() - startedAt;
    }

    void cancel() {
        if (running != null) {
            running.cancel();
            running = null;
        }
    }

    /** How far the work is and how to stop it; empty if there is none. */
    List<Line.Span> status() {
        if (running == null) {
            return List.of();
        }
        int percent = running.percent();
        String progress = switch (running.phase()) {
            case WAITING -> " once all rows are here";
            case READING -> percent > 0 ? ", " + percent + "% read" : "…";
            case COMPUTING -> ", " + Quantities.duration(elapsedNanos());
        };
        return List.of(
                new Line.Span(doing + progress, Role.ACCENT),
                new Line.Span(shell.commands().spellKey(ExploreCommands.CANCEL) + " cancels", Role.MUTED));
    }
}
