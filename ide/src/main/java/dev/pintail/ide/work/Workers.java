package dev.pintail.ide.work;

import dev.pintail.ide.view.UiThread;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs jobs off the UI thread and posts their answers to it. Only the UI thread calls its methods. */
public final class Workers {
    /** A thread of its own, whose jobs run in order and hold up no other lane. */
    public record Lane(String name) {
        /** Whatever uses the connection's one running statement. */
        public static final Lane QUERY = new Lane("query");

        public static final Lane CATALOG = new Lane("catalog");
        public static final Lane VOCABULARY = new Lane("vocabulary");
        /** What completion reads besides the live catalog. */
        public static final Lane LOOKUP = new Lane("lookup");

        public static final Lane COMPLETION = new Lane("completion");
        /** Short work on the user's files. */
        public static final Lane FILES = new Lane("files");
    }

    private final UiThread ui;
    private final Map<Lane, ExecutorService> lanes = new HashMap<>();
    private final List<Workers> forks = new ArrayList<>();
    private volatile boolean stopping;
    private int unanswered;
    private int retired;

    public Workers(UiThread ui) {
        this.ui = ui;
    }

    /** Workers with lanes of their own, which count towards {@link #isIdle} here and stop with these. */
    Workers fork() {
        Workers fork = new Workers(ui);
        forks.add(fork);
        return fork;
    }

    /** Stops a fork without waiting. {@code last} runs on a thread of its own once the fork's jobs have ended. */
    void retire(Workers fork, AutoCloseable last, Runnable onEnd, Consumer<Throwable> onFailure) {
        forks.remove(fork);
        fork.stopping = true;
        List<ExecutorService> ending = List.copyOf(fork.lanes.values());
        ending.forEach(ExecutorService::shutdown);
        Lane once = new Lane("closing-" + retired++);
        submit(
                once,
                () -> {
                    for (ExecutorService lane : ending) {
                        lane.awaitTermination(1, TimeUnit.DAYS);
                    }
                    last.close();
                    return true;
                },
                ended -> onEnd.run(),
                onFailure);
        Objects.requireNonNull(lanes.get(once)).shutdown();
    }

    /** Exactly one of the two callbacks follows, on the UI thread, unless the workers stop first. */
    public <T> void submit(Lane lane, Callable<T> job, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        unanswered++;
        lanes.computeIfAbsent(lane, Workers::start).execute(() -> {
            if (stopping) {
                return;
            }
            try {
                T result = job.call();
                answer(() -> onResult.accept(result));
            } catch (Exception | Error failure) {
                if (isFault(failure)) {
                    ui.log(failure);
                }
                answer(() -> onFailure.accept(failure));
            }
        });
    }

    /** Whether it is Pintail's own, and not a database's, a file's or a typed path's. */
    private static boolean isFault(Throwable failure) {
        return failure instanceof Error
                || (failure instanceof RuntimeException
                        && !(failure instanceof InvalidPathException || failure instanceof UncheckedIOException));
    }

    private void answer(Runnable callback) {
        ui.post(() -> {
            unanswered--;
            callback.run();
        });
    }

    /** Whether every job has been answered. */
    public boolean isIdle() {
        return unanswered == 0 && forks.stream().allMatch(Workers::isIdle);
    }

    /** Drops the jobs that have not begun, waits for the rest, and returns whether they ended in time. */
    public boolean stop(long timeoutMillis) {
        return stopBy(System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis));
    }

    private boolean stopBy(long deadline) {
        stopping = true;
        boolean ended = true;
        for (Workers fork : forks) {
            ended &= fork.stopBy(deadline);
        }
        try {
            for (ExecutorService lane : lanes.values()) {
                lane.shutdown();
                ended &= lane.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return ended;
    }

    private static ExecutorService start(Lane lane) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread thread = new Thread(work, "pintail-" + lane.name());
            thread.setDaemon(true);
            return thread;
        });
    }
}
