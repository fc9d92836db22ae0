package dev.pintail.ide.view;

/** The one thread that changes the state of the IDE. Its methods may be called from any thread. */
public interface UiThread {
    /** Runs the event on the UI thread, after those posted before it, and then draws. */
    void post(Runnable event);

    /** Keeps a record of an exception that is a fault in Pintail, and shows nothing. */
    default void log(Throwable fault) {}

    /** Nanoseconds since some fixed moment. */
    long nanoTime();
}
