package dev.pintail.sqlite.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.driverkit.SqliteLibrary;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.arrow.adbc.core.AdbcException;
import org.sqlite.BusyHandler;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;
import org.sqlite.core.Codes;
import org.sqlite.core.NativeDB;

/** One SQLite connection. It serves one thread at a time, except for {@link #interrupt}. */
public final class Engine implements AutoCloseable {
    /** The cancel signal of work that must finish. */
    public static final BooleanSupplier NEVER = () -> false;

    private static final int INSTRUCTIONS_BETWEEN_CANCEL_CHECKS = 10_000;
    private static final long LOCK_RETRY_NANOS = 2_000_000;

    final NativeDB db;

    /** The signal of the statement that is being compiled or stepped. */
    BooleanSupplier cancelled = NEVER;

    /** How many statements are compiled and not yet closed. */
    int live;

    private final Object interruptLock = new Object();
    private boolean interruptible;

    private Engine(NativeDB db) {
        this.db = db;
    }

    /** Opens a path, a {@code file:} URI or {@code :memory:}. SQLite reads nothing of a file until it must. */
    public static Engine open(String name, Access access, long lockTimeoutMillis) throws AdbcException {
        SqliteLibrary.load();
        if (name.indexOf('\0') >= 0) {
            throw AdbcException.invalidArgument("a file name cannot hold a NUL character");
        }
        // The binding takes turns itself, and SQLite's own mutex would add a third to the cost of reading a value.
        int flags = access.flags | SQLiteOpenMode.OPEN_URI.flag | SQLiteOpenMode.NOMUTEX.flag;
        try {
            Engine engine = new Engine(new NativeDB("", "", new SQLiteConfig()));
            engine.db.open(name, flags);
            engine.watchForCancel(lockTimeoutMillis);
            return engine;
        } catch (SQLException e) {
            // The binding has closed the connection, and wrapped SQLite's words in its own.
            String words = String.valueOf(e.getMessage()).replaceFirst("(?s)^\\[\\w+][^(]*\\((.*)\\)$", "$1");
            throw ResultCodes.failure(e.getErrorCode(), words);
        }
    }

    private void watchForCancel(long lockTimeoutMillis) throws SQLException {
        db.register_progress_handler(INSTRUCTIONS_BETWEEN_CANCEL_CHECKS, new ProgressHandler() {
            @Override
            protected int progress() {
                return cancelled.getAsBoolean() ? 1 : 0;
            }
        });
        db.busy_handler(new BusyHandler() {
            private long waitingSince;

            @Override
            protected int callback(int earlierCalls) {
                waitingSince = earlierCalls == 0 ? System.nanoTime() : waitingSince;
                if (cancelled.getAsBoolean() || (System.nanoTime() - waitingSince) / 1_000_000 >= lockTimeoutMillis) {
                    return 0;
                }
                LockSupport.parkNanos(LOCK_RETRY_NANOS);
                return 1;
            }
        });
    }

    /** Compiles the first statement of the text, which stops when {@code cancelSignal} is true. The caller closes it. */
    public Prepared prepare(String sql, BooleanSupplier cancelSignal) throws AdbcException {
        byte[] text = sql.getBytes(UTF_8);
        if (sql.indexOf('\0') >= 0 || !new String(text, UTF_8).equals(sql)) {
            throw AdbcException.invalidArgument("the SQL holds a NUL character or half a surrogate pair");
        }
        cancelled = cancelSignal;
        try {
            return new Prepared(this, HiddenCalls.prepare(db, text), cancelSignal);
        } catch (SQLException e) {
            throw failure(e.getErrorCode());
        }
    }

    /** Runs a statement of the driver's own to its end, and returns its values as text, with "" for null. */
    public List<List<String>> query(String sql, String... parameters) throws AdbcException {
        return read(sql, Engine::texts, parameters);
    }

    private static List<String> texts(Prepared statement) {
        String[] row = new String[statement.columnCount()];
        for (int column = 0; column < row.length; column++) {
            row[column] = statement.text(column);
        }
        return List.of(row);
    }

    /** The same for many rows of which only some values are wanted, as fetching a text is slow. */
    public <T> List<T> read(String sql, Function<Prepared, T> row, String... parameters) throws AdbcException {
        try (Prepared statement = prepare(sql, NEVER)) {
            for (int i = 0; i < parameters.length; i++) {
                statement.bind(i, parameters[i]);
            }
            List<T> rows = new ArrayList<>();
            while (statement.step()) {
                rows.add(row.apply(statement));
            }
            return rows;
        }
    }

    /** The failure that the latest call ended in. */
    AdbcException failure(int code) {
        if ((code & 0xFF) == Codes.SQLITE_BUSY && cancelled.getAsBoolean()) {
            return ResultCodes.failure(Codes.SQLITE_INTERRUPT, "interrupted while waiting for a lock");
        }
        try {
            return ResultCodes.failure(code, HiddenCalls.lastMessage(db));
        } catch (SQLException closed) {
            return ResultCodes.failure(code, String.valueOf(closed.getMessage()));
        }
    }

    /** The rows that the latest INSERT, UPDATE or DELETE changed, not counting the work of triggers. */
    public long changes() {
        return db.changes();
    }

    public String version() {
        return db.libversion();
    }

    /** Switches SQL's {@code load_extension}, which is off at first. */
    public void allowExtensions(boolean allowed) {
        db.enable_load_extension(allowed);
    }

    /** SQLite's own interrupt stops every statement of a connection, so it is allowed only for one that is alone. */
    void setInterruptible(boolean value) {
        synchronized (interruptLock) {
            interruptible = value && live == 1;
        }
    }

    /** Stops a {@link Prepared#firstStep} even inside one long instruction, such as a count, that checks no signal. */
    public void interrupt() {
        synchronized (interruptLock) {
            if (interruptible) {
                db.interrupt();
            }
        }
    }

    /** Rolls back an open transaction. Every statement must be closed. */
    @Override
    public void close() throws AdbcException {
        try {
            db.close();
        } catch (SQLException e) {
            throw failure(e.getErrorCode());
        }
    }
}
