package dev.pintail.adbc.internal.cdriver;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.internal.options.Secrets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;

/** A C driver's database. */
public final class CDatabase extends Handle implements ManagedDatabase {
    private final Map<String, ?> settings;

    private CDatabase(DriverTable driver, Map<String, ?> settings, BufferAllocator allocator) {
        super(HandleKind.DATABASE, null, new CallLock(), driver, allocator);
        this.settings = settings;
    }

    /** Starts the driver behind an entrypoint and opens a database, setting the options in the map's order. */
    public static ManagedDatabase open(long entrypoint, Map<String, ?> options, BufferAllocator allocator)
            throws AdbcException {
        Map<String, ?> settings = new LinkedHashMap<>(options);
        CDatabase database = new CDatabase(DriverTable.initialize(entrypoint), settings, allocator);
        try {
            database.call(Slot.DATABASE_NEW);
            database.markCreated();
            for (Map.Entry<String, ?> option : options.entrySet()) {
                database.set(option.getKey(), option.getValue());
            }
            database.call(Slot.DATABASE_INIT);
            return database;
        } catch (AdbcException e) {
            database.closeAfter(e);
            throw Secrets.hide(e, settings);
        } catch (RuntimeException e) {
            database.closeAfter(e);
            throw e;
        }
    }

    @Override
    public ManagedConnection connect(Map<String, ?> options) throws AdbcException {
        try (Call call = enter()) {
            CConnection connection = new CConnection(this);
            try {
                connection.open(this, options);
            } catch (AdbcException e) {
                connection.closeAfter(e);
                throw Secrets.hide(Secrets.hide(e, settings), options);
            } catch (RuntimeException e) {
                connection.closeAfter(e);
                throw e;
            }
            adopt(connection);
            return connection;
        }
    }

    @Override
    void release() throws AdbcException {
        try {
            super.release();
        } finally {
            driver.release();
        }
    }
}
