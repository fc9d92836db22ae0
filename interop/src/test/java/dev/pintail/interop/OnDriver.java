package dev.pintail.interop;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.Sql;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A connection through a C driver, which is found in the active virtual environment unless it is given by path. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class OnDriver {
    final BufferAllocator allocator = new RootAllocator();
    ManagedDatabase database;
    ManagedConnection connection;

    abstract Map<String, Object> options();

    /** Leaves out the class path, where Apache's Java driver also answers to flightsql. */
    static ManagedDatabase open(Map<String, Object> options, BufferAllocator allocator) throws AdbcException {
        return DriverManager.builder(allocator)
                .classLoader(ClassLoader.getPlatformClassLoader())
                .build()
                .open(options);
    }

    @BeforeEach
    void connect() throws Exception {
        database = open(options(), allocator);
        connection = database.connect();
    }

    @AfterEach
    void disconnect() throws Exception {
        database.close();
        allocator.close();
    }

    interface Cancel {
        void call() throws AdbcException;
    }

    /** Runs a call on another thread, and cancels until it has failed. */
    static AdbcException cancelled(ThrowingCallable call, Cancel cancel) throws Exception {
        CompletableFuture<AdbcException> running = CompletableFuture.supplyAsync(() -> Sql.failure(call));
        while (!running.isDone()) {
            Thread.sleep(50);
            try {
                cancel.call();
            } catch (AdbcException notRunningAtThisMoment) {
                // The next round tries again.
            }
        }
        return running.get();
    }

    AdbcException cancelled(String sql) throws Exception {
        ManagedStatement statement = Sql.statement(connection, sql);
        return cancelled(() -> Sql.rows(statement.executeQuery().getReader()), statement::cancel);
    }
}
