package dev.pintail.sqlite.driver;

import dev.pintail.adbc.DriverProvider;
import org.apache.arrow.adbc.core.AdbcDriver;
import org.apache.arrow.memory.BufferAllocator;

/** The bundled SQLite under the driver name {@code sqlite}. The constants are the names of its options. */
public final class SqliteDriver implements DriverProvider {
    /** Of a database: a path, a {@code file:} URI or, as by default, {@code :memory:}. */
    public static final String URI = "uri";

    /** Of a database: {@code ro}, {@code rw} or, as by default, {@code rwc}. */
    public static final String MODE = "sqlite.mode";

    /** Of a database: how long a statement waits for another connection's lock. */
    public static final String LOCK_TIMEOUT = "sqlite.lock_timeout_ms";

    /** Of a connection: {@code deferred}, {@code immediate} or {@code exclusive}, for manual transactions. */
    public static final String BEGIN = "sqlite.begin";

    /** Of a connection: whether SQL may call {@code load_extension}. Apache's driver has the same name for it. */
    public static final String EXTENSIONS = "adbc.sqlite.load_extension.enabled";

    /** Of a statement: the most rows that its result has. */
    public static final String ROW_LIMIT = "sqlite.row_limit";

    /** Of a statement: how long it reads ahead before it gives up plain types and streams. By default, to the end. */
    public static final String LOOK_AHEAD = "sqlite.look_ahead_ms";

    @Override
    public String name() {
        return "sqlite";
    }

    @Override
    public AdbcDriver create(BufferAllocator allocator) {
        return options -> SqliteDatabase.open(options, allocator);
    }
}
