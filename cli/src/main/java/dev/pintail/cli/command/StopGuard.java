package dev.pintail.cli.command;

import dev.pintail.cli.console.Console;
import dev.pintail.core.run.Run;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Stops a command on a signal or a timeout. The run is cancelled in the database, and the process lives on until the
 * command has cleaned up and closed this, or the grace period is over. After a signal the JVM sets the exit code: 130
 * for Ctrl-C.
 */
public final class StopGuard implements AutoCloseable {
    private static final long GRACE_SECONDS = 5;

    private final Console console;
    private final CountDownLatch closed = new CountDownLatch(1);
    private final CountDownLatch finished = new CountDownLatch(1);
    private final Thread hook = new Thread(this::onSignal, "pintail-signal");
    private volatile @Nullable Runnable canceller;
    private volatile @Nullable CommandFailure reason;

    public StopGuard(Console console) {
        this.console = console;
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Guards a run that starts now. */
    public void watch(Run starting, @Nullable Duration timeout) {
        watch(() -> starting.cancel(
                () -> console.note("this database cannot cancel, so the statement may go on running in it")));
        if (timeout != null) {
            Thread timer = new Thread(() -> onTimeout(timeout), "pintail-timeout");
            timer.setDaemon(true);
            timer.start();
        }
    }

    /** Guards other work, which {@code cancel} stops without waiting. */
    public void watch(Runnable cancel) {
        canceller = cancel;
        if (reason != null) {
            cancel.run();
        }
    }

    /** The work is done, so the timeout no longer counts, however long the database takes to close. */
    public void finished() {
        finished.countDown();
    }

    /** Why the command was told to stop, if it was. */
    public Optional<CommandFailure> reason() {
        return Optional.ofNullable(reason);
    }

    private void onSignal() {
        CommandFailure interrupted = new CommandFailure(ExitCode.INTERRUPTED, "interrupted");
        if (!stop(interrupted)) {
            interrupted.report(console);
        }
    }

    private void onTimeout(Duration timeout) {
        if (await(finished, timeout.toNanos())) {
            return;
        }
        String seconds =
                BigDecimal.valueOf(timeout.toNanos(), 9).stripTrailingZeros().toPlainString();
        CommandFailure timedOut = new CommandFailure(ExitCode.TIMEOUT, "timed out after " + seconds + "s");
        if (!stop(timedOut) && finished.getCount() > 0) {
            Runtime.getRuntime().removeShutdownHook(hook);
            timedOut.report(console);
            System.exit(ExitCode.TIMEOUT.code());
        }
    }

    /** Returns whether the command ended by itself. Before a run there is nothing to wait for. */
    private boolean stop(CommandFailure why) {
        reason = why;
        Runnable cancel = canceller;
        if (cancel == null) {
            return false;
        }
        cancel.run();
        return await(closed, TimeUnit.SECONDS.toNanos(GRACE_SECONDS));
    }

    private static boolean await(CountDownLatch latch, long nanos) {
        try {
            return latch.await(nanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    @Override
    public void close() {
        finished.countDown();
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and the latch has just released it.
        }
    }
}
