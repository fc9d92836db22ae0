package dev.pintail.spi.internal;

import dev.pintail.spi.DriverConnection.DriverCall;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/**
 * An ADBC database's two connections: the user's, which one piece of work has at a time, and a second one for questions
 * that must not wait, which opens when it is first needed. Any thread may call.
 */
public final class DriverLanes {
    private final AdbcDatabase database;
    private final AdbcConnection users;
    private final Semaphore idle = new Semaphore(1);
    private @Nullable AdbcConnection side;

    public DriverLanes(AdbcDatabase database, AdbcConnection users) {
        this.database = database;
        this.users = users;
    }

    /** Waits for the user's connection, which is then the caller's until some thread calls {@link #release}. */
    public AdbcConnection take() {
        idle.acquireUninterruptibly();
        return users;
    }

    public void release() {
        idle.release();
    }

    /** Does work on the user's connection, waiting until that is free. */
    public <T> T inTurn(DriverCall<T> call) throws AdbcException {
        take();
        try {
            return call.apply(users);
        } finally {
            release();
        }
    }

    /** Does work on the user's connection. Absent if that is in use, or if the work fails. */
    public <T> Optional<T> whenIdle(DriverCall<T> call) {
        if (!idle.tryAcquire()) {
            return Optional.empty();
        }
        try {
            return Optional.of(call.apply(users));
        } catch (AdbcException e) {
            return Optional.empty();
        } finally {
            release();
        }
    }

    /** Does work on the second connection. */
    public synchronized <T> T aside(DriverCall<T> call) throws AdbcException {
        side = side == null ? database.connect() : side;
        return call.apply(side);
    }

    /** Cancels whatever runs on the user's connection, without waiting for a turn. */
    public void cancel() throws AdbcException {
        users.cancel();
    }

    /** Closes the connections, and then the database. */
    public synchronized void close() throws AdbcException {
        new DriverResources(side == null ? List.of(users, database) : List.of(side, users, database)).close();
    }
}
