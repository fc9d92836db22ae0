package dev.pintail.driverkit;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread at a time into a database, or into a connection with its statements and results. */
final class Turns {
    private static final long INTERRUPT_INTERVAL_MILLIS = 20;

    private final ReentrantLock lock = new ReentrantLock(true);

    /** Guarded by this object's monitor, so that an interrupt can never reach the call after the one it was meant for. */
    private final List<Resource> calls = new ArrayList<>();

    /** Waits for a turn, which {@link #leave} ends. */
    void enter(Resource resource) {
        lock.lock();
        begin(resource);
    }

    /** As {@link #enter}, but interrupts a call on the resource again and again, since a database may miss an early one. */
    void enterToClose(Resource resource) {
        boolean interrupted = false;
        for (boolean entered = lock.tryLock(); !entered; ) {
            try {
                resource.setCancelled(true);
                interruptWithin(resource);
            } catch (SQLException cannotInterrupt) {
                // The call is awaited instead.
            }
            try {
                entered = lock.tryLock(INTERRUPT_INTERVAL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        begin(resource);
    }

    private synchronized void begin(Resource resource) {
        calls.add(resource);
    }

    synchronized void leave() {
        calls.remove(calls.size() - 1);
        lock.unlock();
    }

    synchronized void interruptWithin(Resource resource) throws SQLException {
        for (Resource call : calls) {
            if (call.isWithin(resource)) {
                call.interrupt();
                return;
            }
        }
    }
}
