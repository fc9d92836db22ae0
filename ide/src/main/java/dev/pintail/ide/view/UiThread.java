package dev.pintail.ide.view;

/** The one thread that changes the state of the IDE. Both methods may be called from any thread. */
public interface UiThread {
    /** Runs the event on the UI thread, after those posted before it, and then draws. */
    void post(Runnable event);

    /** Nanoseconds since some fixed moment. */
    long nanoTime();
}
