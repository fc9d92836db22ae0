package dev.pintail.driverkit;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcOptions;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/**
 * A database, connection, statement or result. It closes in any order, any number of times and from any thread, and
 * takes what was made from it along. Calls on a connection, its statements and its results take turns.
 */
public abstract class Resource implements AdbcOptions, AutoCloseable {
    /** Work that gives a value. */
    @FunctionalInterface
    public interface Work<T> {
        T run() throws SQLException, AdbcException, IOException;
    }

    /** Work that gives none. */
    @FunctionalInterface
    public interface Action {
        void run() throws SQLException, AdbcException, IOException;
    }

    final Turns turns;
    private final String noun;
    private final @Nullable Resource parent;
    private final BufferAllocator allocator;
    private final Deque<Resource> children = new ConcurrentLinkedDeque<>();
    private volatile boolean closed;
    private volatile boolean cancelled;

    Resource(String noun, @Nullable Resource parent, Turns turns, BufferAllocator allocator) {
        this.noun = noun;
        this.parent = parent;
        this.turns = turns;
        this.allocator = allocator;
    }

    public final BufferAllocator allocator() {
        return allocator;
    }

    /** Does work in its turn, and translates what it throws. Calls may nest. */
    public final <T> T call(Work<T> work) throws AdbcException {
        turns.enter(this);
        try {
            if (closed) {
                throw AdbcException.invalidState("the " + noun + " is closed");
            }
            return work.run();
        } catch (SQLException e) {
            throw translate(e);
        } catch (IOException e) {
            throw SqlErrors.ofStream(e);
        } finally {
            turns.leave();
        }
    }

    /** As {@link #call}. */
    public final void run(Action action) throws AdbcException {
        call(() -> {
            action.run();
            return this;
        });
    }

    /** The failure as the caller gets it. The database decides, unless something nearer overrides this. */
    public AdbcException translate(SQLException failure) {
        return parent == null ? SqlErrors.translate(failure, Map.of()) : parent.translate(failure);
    }

    /** Whether a cancel or a close has asked the current work to stop. Any thread may ask. */
    public final boolean isCancelled() {
        return cancelled || (parent != null && parent.isCancelled());
    }

    /** Fails with CANCELLED if {@link #isCancelled}. For loops that spend their time outside the database. */
    public final void checkCancelled() throws AdbcException {
        if (isCancelled()) {
            throw new AdbcException("the statement was cancelled", null, AdbcStatusCode.CANCELLED, "57014", 0);
        }
    }

    final void setCancelled(boolean value) {
        cancelled = value;
    }

    /** Stops the call in progress in the database. It is called on another thread, and only during such a call. */
    protected void interrupt() throws SQLException {
        if (parent != null) {
            parent.interrupt();
        }
    }

    /** Interrupts the call in progress if it is on this or on something made from it. */
    final void interruptOwnCall() throws AdbcException {
        try {
            turns.interruptWithin(this);
        } catch (SQLException e) {
            throw translate(e);
        }
    }

    final boolean isWithin(Resource other) {
        return this == other || (parent != null && parent.isWithin(other));
    }

    final <R extends Resource> R adopt(R child) {
        children.push(child);
        return child;
    }

    final List<Resource> children() {
        return List.copyOf(children);
    }

    /** The value of an option of the driver's own, or null if there is none of that name. */
    protected @Nullable Object option(String key) throws SQLException, AdbcException {
        return null;
    }

    /** Sets an option of the driver's own, reading the value with {@link OptionValues}. False if the name is unknown. */
    protected boolean applyOption(String key, Object value) throws SQLException, AdbcException {
        return false;
    }

    @Override
    public final <T> T getOption(TypedKey<T> key) throws AdbcException {
        return call(() -> {
            Object value = option(key.getKey());
            if (value == null) {
                String message = "the " + noun + " has no option " + key.getKey();
                throw new AdbcException(message, null, AdbcStatusCode.NOT_FOUND, null, 0);
            }
            return OptionValues.as(key, value);
        });
    }

    @Override
    public final <T> void setOption(TypedKey<T> key, T value) throws AdbcException {
        set(key.getKey(), value);
    }

    final void set(String key, @Nullable Object value) throws AdbcException {
        run(() -> {
            if (value == null) {
                throw AdbcException.invalidArgument("the option " + key + " needs a value");
            } else if (!applyOption(key, value)) {
                throw AdbcException.notImplemented("the " + noun + " has no option " + key);
            }
        });
    }

    /** Frees what this holds. It is called once, in its turn, after everything made from this has closed. */
    protected void release() throws SQLException, AdbcException, IOException {}

    /** Closes all, newest first, and throws the first failure. */
    final void closeChildren() throws AdbcException {
        AdbcException first = null;
        for (Resource child : children()) {
            try {
                child.close();
            } catch (AdbcException e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    @Override
    public final void close() throws AdbcException {
        if (closed && parent != null && !parent.children.contains(this)) {
            return;
        }
        turns.enterToClose(this);
        try {
            if (!closed) {
                closed = true;
                try {
                    closeChildren();
                } finally {
                    release();
                }
            }
        } catch (SQLException e) {
            throw translate(e);
        } catch (IOException e) {
            throw SqlErrors.ofStream(e);
        } finally {
            if (parent != null) {
                parent.children.remove(this);
            }
            turns.leave();
        }
    }
}
