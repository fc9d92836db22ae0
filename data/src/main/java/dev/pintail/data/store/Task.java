package dev.pintail.data.store;

import java.io.InterruptedIOException;

/** Long work on rows as its owner sees it: how far it is, and a way to stop it. Any thread may call. */
public final class Task {
    public enum Phase {
        /** For the rows that are still being fetched. */
        WAITING,
        READING,
        /** In the engine, which does not say how far it is. */
        COMPUTING
    }

    private volatile boolean cancelled;
    private volatile Phase phase = Phase.READING;
    private volatile int percent = -1;
    private volatile String warning = "";

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Throws once the task is cancelled. */
    public void check() throws InterruptedIOException {
        if (cancelled) {
            throw new InterruptedIOException("cancelled");
        }
    }

    public Phase phase() {
        return phase;
    }

    /** Of the present phase, or -1 if that is unknown. */
    public int percent() {
        return percent;
    }

    public void enter(Phase next) {
        phase = next;
        percent = -1;
    }

    /** Notes a way in which the outcome may be other than the user expects. */
    public void warn(String words) {
        warning = words;
    }

    /** Empty if there is none. */
    public String warning() {
        return warning;
    }

    void report(long done, long total) {
        percent = total <= 0 ? -1 : (int) (100 * done / total);
    }
}
