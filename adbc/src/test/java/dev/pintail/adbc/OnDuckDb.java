package dev.pintail.adbc;

import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A fresh database for each test, and an allocator that fails the test if a byte is left. */
abstract class OnDuckDb {
    static final String ENDLESS = "select count(*) from range(1000000000000000) where range % 7 = 9";

    final BufferAllocator allocator = new RootAllocator();
    ManagedDatabase database;
    ManagedConnection connection;

    static ManagedDatabase open(BufferAllocator allocator) throws AdbcException {
        return NativeDriver.load(DuckDbLibrary.PATH.toString(), DuckDbLibrary.ENTRYPOINT)
                .open(Map.of(), allocator);
    }

    @BeforeEach
    void connect() throws Exception {
        database = open(allocator);
        connection = database.connect();
    }

    @AfterEach
    void disconnect() throws Exception {
        database.close();
        allocator.close();
    }
}
