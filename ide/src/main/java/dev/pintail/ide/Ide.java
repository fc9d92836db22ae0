package dev.pintail.ide;

import dev.pintail.ide.app.EventLoop;
import dev.pintail.ide.app.Workspace;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.terminal.Console;
import dev.pintail.ide.terminal.NoTerminalException;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The IDE on the terminal of this process. */
public final class Ide {
    /** How long a signal waits for the database to close before it ends the process. */
    private static final long SIGNAL_GRACE_SECONDS = 5;

    private Ide() {}

    /**
     * Runs until the user quits or the terminal goes away. The calling thread is the UI thread. However it ends, by a
     * signal too, the terminal is left as it was found.
     *
     * @throws NoTerminalException before anything is opened
     * @throws DatabaseException if the database cannot be opened or closed
     */
    public static void run(IdeOptions options) throws DatabaseException, IOException {
        Console console = Console.find();
        EventLoop loop = new EventLoop(console, System::nanoTime);
        CountDownLatch ended = new CountDownLatch(1);
        Thread.UncaughtExceptionHandler usual = Thread.getDefaultUncaughtExceptionHandler();
        Thread onSignal = new Thread(() -> stop(console, loop, ended), "pintail-signal");
        Runtime.getRuntime().addShutdownHook(onSignal);
        // The console closes first, so that the user has the terminal back while the database closes.
        try (Workspace workspace = new Workspace(options, loop);
                console) {
            // The default would print over the screen.
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
                loop.log(fault);
                loop.post(() -> workspace.showUnexpected(fault));
            });
            console.open(input -> loop.post(() -> workspace.handle(input)), () -> loop.post(() -> {}), loop::stop);
            loop.run(workspace);
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(usual);
            ended.countDown();
        }
    }

    private static void stop(Console console, EventLoop loop, CountDownLatch ended) {
        loop.stop();
        try {
            if (!ended.await(SIGNAL_GRACE_SECONDS, TimeUnit.SECONDS)) {
                console.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
