package dev.pintail.ide.app;

import dev.pintail.ide.debug.Faults;
import dev.pintail.ide.terminal.Display;
import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.theme.Theme;
import dev.pintail.ide.view.Canvas;
import dev.pintail.ide.view.Rect;
import dev.pintail.ide.view.Screen;
import dev.pintail.ide.view.UiThread;
import dev.pintail.spi.DatabaseException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The UI thread's work: draw, sleep until something is posted or the frame goes stale, apply what was posted. */
public final class EventLoop implements UiThread {
    /** The longest that a flood of events keeps the next frame waiting. */
    private static final long BURST_NANOS = 30_000_000;

    private static final int MOST_FAULTS = 200;

    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Display display;
    private final LongSupplier clock;
    private final Set<String> faulted = ConcurrentHashMap.newKeySet();
    private Consumer<Throwable> onFault = fault -> {};
    private volatile boolean stopped;
    private Palette palette = Palette.PINTAIL;
    private @Nullable Theme theme;
    private @Nullable Throwable failure;

    /** The clock gives the nanoseconds from which the times on screen are made. */
    public EventLoop(Display display, LongSupplier clock) {
        this.display = display;
        this.clock = clock;
    }

    Display display() {
        return display;
    }

    /** Draws with that palette from the next frame on. */
    void use(Palette next) {
        palette = next;
        theme = null;
    }

    private Theme theme() {
        if (theme == null) {
            theme = display.depth().fit(palette);
        }
        return theme;
    }

    @Override
    public void post(Runnable event) {
        events.add(event);
    }

    /** Each place that fails is logged once, so that a frame which keeps failing costs nothing more. */
    @Override
    public void log(Throwable fault) {
        StackTraceElement[] frames = fault.getStackTrace();
        String place = fault.getClass() + Arrays.toString(Arrays.copyOf(frames, Math.min(frames.length, 4)));
        if (faulted.size() < MOST_FAULTS && faulted.add(place)) {
            post(() -> onFault.accept(fault));
        }
    }

    /** Whether nothing that was posted is still waiting. */
    boolean isIdle() {
        return events.isEmpty();
    }

    boolean isRunning() {
        return !stopped;
    }

    /** Sets who keeps the log. */
    void onFault(Consumer<Throwable> listener) {
        onFault = listener;
    }

    @Override
    public long nanoTime() {
        return clock.getAsLong();
    }

    /** Ends {@link #run}. Any thread may call. */
    public void stop() {
        stopped = true;
        post(() -> {});
    }

    /** Ends {@link #run} with that failure. */
    void abort(Throwable cause) {
        failure = cause;
        stop();
    }

    /** Runs on this thread until stopped. An exception from an event is shown, and the loop goes on. */
    public void run(Workspace workspace) throws DatabaseException, InterruptedIOException {
        try {
            while (!stopped) {
                Screen screen = display.newScreen();
                draw(workspace, new Canvas(screen, theme()));
                display.show(screen);
                applyEvents(workspace, screen.staleAfterMillis());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the IDE was interrupted");
        }
        if (failure instanceof DatabaseException refused) {
            throw refused;
        } else if (failure instanceof RuntimeException unexpected) {
            throw unexpected;
        } else if (failure != null) {
            throw new IllegalStateException(failure.toString(), failure);
        }
    }

    /** An overlay that cannot be drawn would hide the panes and hold the keys, so it is closed. */
    private void draw(Workspace workspace, Canvas canvas) {
        try {
            workspace.draw(canvas);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError e) {
            log(e);
            if (workspace.shell.overlays().closeFailed()) {
                post(() -> workspace.showUnexpected(e));
            }
            Rect lastRow = canvas.area().row(canvas.area().height() - 1);
            canvas.fill(lastRow, Role.BAR);
            canvas.text(1, lastRow.y(), Faults.headline(e), Role.ERROR);
        }
    }

    private void applyEvents(Workspace workspace, long waitMillis) throws InterruptedException {
        Runnable event = waitMillis == Screen.NEVER ? events.take() : events.poll(waitMillis, TimeUnit.MILLISECONDS);
        long start = System.nanoTime();
        while (event != null && !stopped) {
            try {
                event.run();
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError | LinkageError | AssertionError e) {
                log(e);
                workspace.showUnexpected(e);
            }
            event = System.nanoTime() - start < BURST_NANOS ? events.poll() : null;
        }
    }
}
