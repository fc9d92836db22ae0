package dev.pintail.cli.copy;

import dev.pintail.cli.console.Console;
import dev.pintail.core.copy.Copy;
import dev.pintail.data.text.Quantities;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line on a terminal's stderr that follows a copy. Messages go through it, so that they never land inside it. */
final class ProgressBar {
    private static final long FRAME_MILLIS = 200;
    private static final int BAR_CELLS = 16;
    private static final String CLEAR = "\r\033[K";

    private final Console console;
    private @Nullable Copy followed;
    private boolean drawn;

    ProgressBar(Console console) {
        this.console = console;
    }

    /** Draws until {@link #stop}, if stderr is a terminal. The estimate may take a while, and is asked for only then. */
    synchronized void follow(Copy copy, Supplier<OptionalLong> estimate) {
        if (console.errIsTerminal()) {
            followed = copy;
            long start = System.nanoTime();
            OptionalLong total = estimate.get();
            Thread painter = new Thread(() -> paint(copy, total, start), "pintail-progress");
            painter.setDaemon(true);
            painter.start();
        }
    }

    private synchronized void paint(Copy copy, OptionalLong total, long start) {
        try {
            for (wait(FRAME_MILLIS); copy.equals(followed); wait(FRAME_MILLIS)) {
                String line = copy.isVerifying()
                        ? "verifying " + Quantities.count(copy.rows(), "row")
                        : line(copy.rows(), copy.bytes(), total, System.nanoTime() - start);
                // Without wrapping, so that a narrow terminal still has one line to clear.
                console.draw("\033[?7l" + CLEAR + line + "\033[?7h");
                drawn = true;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** An estimate that the rows have passed is dropped. */
    static String line(long rows, long bytes, OptionalLong total, long nanos) {
        String counts = Quantities.count(rows, "row") + " · " + Quantities.size(bytes) + " · "
                + Quantities.grouped((long) (rows * 1e9 / Math.max(1, nanos))) + " rows/s";
        if (total.isEmpty() || rows == 0 || rows > total.getAsLong()) {
            return counts;
        }
        double share = (double) rows / total.getAsLong();
        int filled = (int) (share * BAR_CELLS);
        long secondsLeft = (long) Math.ceil(nanos / 1e9 * (1 - share) / share);
        return "█".repeat(filled) + "░".repeat(BAR_CELLS - filled) + " " + counts + " · "
                + (secondsLeft < 60 ? secondsLeft + " s" : secondsLeft / 60 + " min") + " left";
    }

    synchronized void note(String message) {
        clear();
        console.note(message);
    }

    synchronized void stop() {
        followed = null;
        clear();
        notifyAll();
    }

    private void clear() {
        if (drawn) {
            console.draw(CLEAR);
            drawn = false;
        }
    }
}
