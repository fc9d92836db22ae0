package dev.pintail.sqlite.driver;

import dev.pintail.driverkit.Resource;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.sqlite.engine.Engine;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import org.apache.arrow.adbc.core.AdbcException;

/** A connection's transaction, whether the driver or the user's SQL began it. Used in the connection's turn. */
final class TransactionControl {
    private final Engine engine;
    private boolean manual;
    private String begin = "deferred";
    private volatile boolean open;

    TransactionControl(Engine engine) {
        this.engine = engine;
    }

    /** Any thread may ask. */
    boolean isOpen() {
        return open;
    }

    boolean isManual() {
        return manual;
    }

    /** Leaving manual mode commits. */
    void setManual(boolean value) throws AdbcException {
        if (manual && !value) {
            end("commit");
        }
        manual = value;
    }

    String begin() {
        return begin;
    }

    void setBegin(String kind) throws AdbcException {
        String lower = kind.toLowerCase(Locale.ROOT);
        if (!List.of("deferred", "immediate", "exclusive").contains(lower)) {
            throw AdbcException.invalidArgument("a transaction begins deferred, immediate or exclusive, not " + kind);
        }
        begin = lower;
    }

    /** Manual mode begins a transaction only when there is work for it, so that an idle connection holds no lock. */
    void beforeWork() throws AdbcException {
        if (manual && !open) {
            engine.query("begin " + begin);
            open = true;
        }
    }

    /** Commits or rolls back, if there is anything to. A commit that is refused leaves the transaction open. */
    void end(String verb) throws AdbcException {
        try {
            if (open) {
                engine.query(verb);
                open = false;
            }
        } catch (AdbcException e) {
            throw afterFailure(e);
        }
    }

    /** Finds out whether a transaction is open. The binding cannot say, but SQLite refuses to nest them. */
    void refresh() throws AdbcException {
        try {
            engine.query("begin");
        } catch (AdbcException nested) {
            open = true;
            return;
        }
        open = false;
        engine.query("commit");
    }

    /** Some failures, such as a cancelled write or a full disk, end the whole transaction. The message then says so. */
    AdbcException afterFailure(AdbcException failure) throws AdbcException {
        if (!open) {
            return failure;
        }
        refresh();
        return open
                ? failure
                : new AdbcException(
                        failure.getMessage() + "; SQLite has rolled back the whole transaction",
                        failure,
                        failure.getStatus(),
                        "40000",
                        failure.getVendorCode());
    }

    <T> T atomically(Resource.Work<T> work) throws SQLException, AdbcException, IOException {
        beforeWork();
        boolean nested = open;
        engine.query("savepoint pintail_atomic");
        try {
            return SqlConnection.orUndo(
                    () -> {
                        T result = work.run();
                        engine.query("release pintail_atomic");
                        return result;
                    },
                    () -> {
                        engine.query(nested ? "rollback to pintail_atomic" : "rollback");
                        if (nested) {
                            engine.query("release pintail_atomic");
                        }
                    });
        } catch (AdbcException e) {
            throw afterFailure(e);
        }
    }
}
