package dev.pintail.ide.work;

import dev.pintail.ide.view.UiThread;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs jobs off the UI thread and posts their answers to it. Only the UI thread calls its methods. */
public final class Workers {
    /** A thread of its own, whose jobs run in order and hold up no other lane. */
    public enum Lane {
        QUERY,
        CATALOG,
        VOCABULARY,
        /** What completion reads besides the live catalog. */
        LOOKUP,
        COMPLETION
    }

    private final UiThread ui;
    private final Map<Lane, ExecutorService> lanes = new EnumMap<>(Lane.class);
    private volatile boolean stopping;
    private int unanswered;

    public Workers(UiThread ui) {
        this.ui = ui;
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
                answer(() -> onFailure.accept(failure));
            }
        });
    }

    private void answer(Runnable callback) {
        ui.post(() -> {
            unanswered--;
            callback.run();
        });
    }

    /** Whether every job has been answered. */
    public boolean isIdle() {
        return unanswered == 0;
    }

    /** Drops the jobs that have not begun, waits for the rest, and returns whether they ended in time. */
    public boolean stop(long timeoutMillis) {
        stopping = true;
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
        boolean ended = true;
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
            Thread thread = new Thread(work, "pintail-" + lane.name().toLowerCase(Locale.ROOT));
            thread.setDaemon(true);
            return thread;
        });
    }
}
