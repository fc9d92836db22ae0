package dev.pintail.core.run;

import dev.pintail.spi.Connection;

/**
 * Carries a cancel to the database. It is repeated until the run ends, because one that arrives just before a statement
 * starts is lost. It is never sent after that, where it would hit the next run.
 */
final class Cancellation {
    private static final long REPEAT_MILLIS = 50;

    private final Connection connection;
    private final Object sending = new Object();
    private volatile boolean requested;
    private volatile boolean running;

    Cancellation(Connection connection) {
        this.connection = connection;
    }

    boolean isRequested() {
        return requested;
    }

    void begin() {
        running = true;
    }

    void end() {
        synchronized (sending) {
            running = false;
            sending.notifyAll();
        }
    }

    synchronized void request(Runnable unsupported) {
        if (!requested) {
            requested = true;
            Thread sender = new Thread(() -> send(unsupported), "pintail-cancel");
            sender.setDaemon(true);
            sender.start();
        }
    }

    private void send(Runnable unsupported) {
        synchronized (sending) {
            try {
                while (running) {
                    if (!connection.cancel()) {
                        unsupported.run();
                        return;
                    }
                    sending.wait(REPEAT_MILLIS);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
