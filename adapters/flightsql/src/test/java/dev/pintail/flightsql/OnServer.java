package dev.pintail.flightsql;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.flightsql.server.FlightSqlServer;
import dev.pintail.flightsql.server.FlightSqlServer.Port;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A server of its own for each test, and an allocator that must end empty. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class OnServer {
    final BufferAllocator allocator = new RootAllocator();
    FlightSqlServer server;
    Port port;
    private final Deque<AutoCloseable> opened = new ArrayDeque<>();

    @BeforeEach
    void start() throws Exception {
        server = new FlightSqlServer(true);
        port = server.listen(false);
    }

    @AfterEach
    void stop() throws Exception {
        AutoCloseables.close(opened);
        server.close();
        allocator.close();
    }

    /** As a library user does. The options are keys and values in turn. */
    ManagedConnection connect(String uri, String... options) throws AdbcException {
        Map<String, Object> all = new HashMap<>(Map.of("driver", "flightsql", "uri", uri));
        for (int i = 0; i < options.length; i += 2) {
            all.put(options[i], options[i + 1]);
        }
        ManagedDatabase database = DriverManager.create(allocator).open(all);
        opened.push(database);
        return database.connect();
    }

    /** The test's timeout ends a wait for what never comes. */
    static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(5_000_000);
        }
    }
}
