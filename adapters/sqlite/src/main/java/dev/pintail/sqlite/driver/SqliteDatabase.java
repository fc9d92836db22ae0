package dev.pintail.sqlite.driver;

import dev.pintail.driverkit.BaseDatabase;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.sqlite.engine.Access;
import dev.pintail.sqlite.engine.Engine;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** A database file, or a database in memory that all its connections share. */
public final class SqliteDatabase extends BaseDatabase {
    private static final long DEFAULT_LOCK_TIMEOUT_MILLIS = 5000;

    private String name = ":memory:";
    private Access access = Access.CREATE;
    private long lockTimeoutMillis = DEFAULT_LOCK_TIMEOUT_MILLIS;

    /** Keeps a database in memory alive between connections. */
    private @Nullable Engine keeper;

    private SqliteDatabase(Map<String, ?> options, BufferAllocator allocator) {
        super(allocator, options);
    }

    /** Reads the options, which {@link SqliteDriver} names. A file is opened by {@code connect}. */
    public static SqliteDatabase open(Map<String, ?> options, BufferAllocator allocator) throws AdbcException {
        SqliteDatabase database = new SqliteDatabase(options, allocator);
        for (Map.Entry<String, ?> option : options.entrySet()) {
            database.configure(option.getKey(), String.valueOf(option.getValue()));
        }
        if (database.name.isEmpty() || database.name.equals(":memory:")) {
            database.name = "file:pintail-" + UUID.randomUUID() + "?mode=memory&cache=shared";
            database.keeper = Engine.open(database.name, Access.CREATE, 0);
        }
        return database;
    }

    private void configure(String key, String value) throws AdbcException {
        switch (key) {
            case SqliteDriver.URI, "path" -> name = value.replaceFirst("^sqlite:(//)?", "");
            case SqliteDriver.MODE ->
                access = Arrays.stream(Access.values())
                        .filter(candidate -> candidate.mode().equals(value))
                        .findAny()
                        .orElseThrow(() -> AdbcException.invalidArgument("the option " + key + " takes ro, rw or rwc"));
            case SqliteDriver.LOCK_TIMEOUT -> lockTimeoutMillis = OptionValues.integer(key, value, 0, Long.MAX_VALUE);
            default -> throw AdbcException.notImplemented("the SQLite driver has no option " + key);
        }
    }

    @Override
    protected SqlConnection open() throws SQLException, AdbcException {
        Engine engine = Engine.open(name, keeper == null ? access : Access.CREATE, lockTimeoutMillis);
        try {
            // Reads the header, so that a file that is no database fails here.
            engine.query("pragma schema_version");
            if (keeper != null && access == Access.READ) {
                engine.query("pragma query_only = true");
            }
            return new SqliteConnection(this, engine, access == Access.READ);
        } catch (AdbcException e) {
            try (engine) {
                throw e;
            }
        }
    }

    @Override
    protected void release() throws AdbcException {
        if (keeper != null) {
            keeper.close();
        }
    }
}
