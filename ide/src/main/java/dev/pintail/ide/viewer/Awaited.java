package dev.pintail.ide.viewer;

import dev.pintail.data.store.Task;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something for a sheet that a worker makes. Until it is there, lines of its own say how far that is. UI thread only. */
public final class Awaited<T> {
    /** Runs on a worker. */
    @FunctionalInterface
    public interface Maker<T> {
        T make(Task task) throws IOException;
    }

    private static final Workers.Lane LANE = new Workers.Lane("viewer");
    private static final int BAR = 36;

    private final Workers workers;
    private Task task = new Task();
    private @Nullable T made;
    private @Nullable String failure;
    private int frame;

    public Awaited(Workers workers) {
        this.workers = workers;
    }

    /** Drops what there was, and cancels earlier work. The listener runs when this work has ended, well or not. */
    public void start(Maker<T> maker, Runnable onEnd) {
        cancel();
        Task mine = new Task();
        task = mine;
        made = null;
        failure = null;
        workers.submit(
                LANE,
                () -> {
                    mine.check();
                    return maker.make(mine);
                },
                result -> {
                    if (!mine.isCancelled()) {
                        made = result;
                        onEnd.run();
                    }
                },
                cause -> {
                    if (!mine.isCancelled()) {
                        failure = TerminalText.escapeKeepingLines(Database.describe(cause));
                        onEnd.run();
                    }
                });
    }

    public void cancel() {
        task.cancel();
    }

    public Optional<T> made() {
        return Optional.ofNullable(made);
    }

    public boolean isBusy() {
        return made == null && failure == null;
    }

    /** The progress, or why the work failed, in the middle of at least that many cells. */
    public List<Line> standIn(int width, int height) {
        List<Line> lines = new ArrayList<>();
        List<Line> words = failure == null ? progress(Math.min(BAR, width)) : Line.wrapped(failure, width, Role.ERROR);
        lines.addAll(Collections.nCopies(Math.max(0, (height - words.size()) / 2), Line.BLANK));
        for (Line line : words) {
            lines.add(Line.BLANK.paddedTo((width - line.width()) / 2).and(line).paddedTo(width));
        }
        lines.addAll(Collections.nCopies(Math.max(0, height - lines.size()), Line.BLANK));
        return lines;
    }

    private List<Line> progress(int cells) {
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
}
