package dev.pintail.ide.viewer;

import dev.pintail.data.store.Task;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Stands in the viewer while a worker makes a sheet, and says how far that is. Closing it cancels the work. */
public final class AwaitedSheet implements Sheet {
    /** Runs on a worker. */
    @FunctionalInterface
    public interface Maker<T> {
        T make(Task task) throws IOException;
    }

    private static final Workers.Lane LANE = new Workers.Lane("viewer");
    private static final int BAR = 36;

    private final Task task = new Task();
    private final String title;
    private int frame;

    private AwaitedSheet(String title) {
        this.title = title;
    }

    /** Shows the sheet when it is made, or else why it could not be. */
    public static void open(Viewer viewer, Workers workers, String title, Maker<Sheet> maker) {
        open(
                viewer,
                workers,
                title,
                maker,
                viewer::show,
                words -> viewer.show(title, width -> Line.wrapped(words, width, Role.ERROR)));
    }

    /** One of the listeners has to show something else, and neither is called once the user has closed this. */
    public static <T> void open(
            Viewer viewer,
            Workers workers,
            String title,
            Maker<T> maker,
            Consumer<T> onMade,
            Consumer<String> onFailure) {
        AwaitedSheet waiting = new AwaitedSheet(title);
        Task task = waiting.task;
        viewer.show(waiting);
        workers.submit(
                LANE,
                () -> {
                    task.check();
                    return maker.make(task);
                },
                made -> {
                    if (!task.isCancelled()) {
                        onMade.accept(made);
                    }
                },
                failure -> {
                    if (!task.isCancelled()) {
                        onFailure.accept(TerminalText.escapeKeepingLines(Database.describe(failure)));
                    }
                });
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<Line> lines(int width, int height) {
        int cells = Math.min(BAR, width);
        int percent = task.percent();
        int length = percent < 0 ? cells / 5 : cells * percent / 100;
        int start = percent < 0 ? frame++ * 2 % (cells - length + 1) : 0;
        String doing = switch (task.phase()) {
            case WAITING -> "Waiting for the rest of the rows";
            case READING -> percent < 0 ? "Reading" : "Reading · " + percent + "%";
            case COMPUTING -> "Computing";
        };
        return List.of(
                Line.of("─".repeat(start), Role.FAINT)
                        .and("━".repeat(length), Role.ACCENT)
                        .and("─".repeat(cells - start - length), Role.FAINT),
                Line.of(doing, Role.MUTED));
    }

    @Override
    public boolean isBusy() {
        return true;
    }

    @Override
    public void closed() {
        task.cancel();
    }
}
