package dev.pintail.adbc.internal.cdriver;

import dev.pintail.adbc.internal.ffi.Arena;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * A node in the tree of database, connections, statements and streams. Closing one closes what lies beneath it first,
 * and waits for calls in progress, so the driver never sees a handle that is released or in use.
 */
abstract class Resource {
    final CallLock lock;
    private final String kind;
    private final @Nullable Resource parent;
    private final Set<Resource> children = ConcurrentHashMap.newKeySet();
    private volatile boolean closing;
    private boolean released;

    Resource(String kind, @Nullable Resource parent, CallLock lock) {
        this.kind = kind;
        this.parent = parent;
        this.lock = lock;
    }

    /** A call in progress: the lock, and memory for its arguments. */
    final class Call implements AutoCloseable {
        final Arena arena = new Arena();

        @Override
        public void close() {
            arena.close();
            lock.release();
        }
    }

    /** Frees the native object. Called once, with the lock held and the children closed. */
    abstract void release() throws AdbcException;

    /** Asks the driver to stop this resource's call in progress, if it can. Any thread. */
    abstract void cancelQuietly();

    final Call enter() throws AdbcException {
        checkOpen();
        lock.acquire(this, false);
        try {
            checkOpen();
        } catch (AdbcException closed) {
            lock.release();
            throw closed;
        }
        return new Call();
    }

    final void checkOpen() throws AdbcException {
        for (Resource resource = this; resource != null; resource = resource.parent) {
            if (resource.closing) {
                throw AdbcException.invalidState("the " + resource.kind + " is closed");
            }
        }
    }

    /** Called inside a {@link Call}. */
    final void adopt(Resource child) {
        children.add(child);
    }

    final boolean isWithin(Resource ancestor) {
        return this == ancestor || (parent != null && parent.isWithin(ancestor));
    }

    private void refuseUpcalls() throws AdbcException {
        lock.refuseUpcall();
        for (Resource child : children) {
            child.refuseUpcalls();
        }
    }

    /** Releases everything, even if a part fails, and then throws the first failure. */
    final void closeTree() throws AdbcException {
        refuseUpcalls();
        closing = true;
        lock.acquire(this, true);
        try {
            if (!released) {
                released = true;
                releaseTree();
            }
        } finally {
            lock.release();
        }
    }

    private void releaseTree() throws AdbcException {
        try {
            closeChildren();
        } finally {
            try {
                release();
            } finally {
                if (parent != null) {
                    parent.children.remove(this);
                }
            }
        }
    }

    /** Called with the lock held. */
    final void closeChildren() throws AdbcException {
        AdbcException failure = null;
        for (Resource child : children) {
            try {
                child.closeTree();
            } catch (AdbcException e) {
                if (failure == null) {
                    failure = e;
                } else {
                    failure.addSuppressed(e);
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    /** Undoes a half-finished opening. */
    final void closeAfter(Throwable failure) {
        try {
            closeTree();
        } catch (AdbcException e) {
            failure.addSuppressed(e);
        }
    }
}
