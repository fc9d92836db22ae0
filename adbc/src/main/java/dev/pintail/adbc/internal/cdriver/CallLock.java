package dev.pintail.adbc.internal.cdriver;

import dev.pintail.adbc.internal.cdata.StreamExport;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time into a database, or into a connection with its statements and results, which share one
 * socket in most drivers.
 */
final class CallLock implements StreamExport.Upcalls {
    private static final long CANCEL_INTERVAL_MILLIS = 20;

    private final Set<Thread> inUpcall = ConcurrentHashMap.newKeySet();
    private @Nullable Thread holder;
    private @Nullable Resource active;
    private int depth;

    /**
     * Waits for the lock, ignoring interrupts as a C call does. If {@code closing}, a call on that resource or beneath it
     * is cancelled again and again, because a driver may miss a cancel that comes early.
     */
    void acquire(Resource resource, boolean closing) throws AdbcException {
        refuseUpcall();
        boolean interrupted = false;
        for (Resource busy = tryAcquire(resource); busy != null; busy = tryAcquire(resource)) {
            if (closing && busy.isWithin(resource)) {
                busy.cancelQuietly();
            }
            interrupted |= awaitRelease();
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Waiting for the call that is waiting for this thread would never end. */
    void refuseUpcall() throws AdbcException {
        if (!inUpcall.isEmpty() && inUpcall.contains(Thread.currentThread())) {
            throw AdbcException.invalidState(
                    "a bound stream cannot use the connection that is reading it; open a second connection");
        }
    }

    /** Null on success, or else the resource whose call holds the lock. */
    private synchronized @Nullable Resource tryAcquire(Resource resource) {
        if (holder == null) {
            holder = Thread.currentThread();
            active = resource;
        } else if (holder != Thread.currentThread()) {
            return active;
        }
        depth++;
        return null;
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private synchronized boolean awaitRelease() {
        try {
            if (holder != null) {
                wait(CANCEL_INTERVAL_MILLIS);
            }
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    synchronized void release() {
        if (--depth == 0) {
            holder = null;
            active = null;
            notifyAll();
        }
    }

    @Override
    public void enterUpcall() {
        inUpcall.add(Thread.currentThread());
    }

    @Override
    public void leaveUpcall() {
        inUpcall.remove(Thread.currentThread());
    }
}
