package dev.pintail.sqlite.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pintail.driverkit.values.InvalidText;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;
import org.sqlite.core.Codes;
import org.sqlite.core.NativeDB;

/** A compiled statement and its current row. Columns and parameters count from 0. Text with no statement has no rows. */
public final class Prepared implements AutoCloseable {
    private final Engine engine;
    private final NativeDB db;
    private final BooleanSupplier cancelled;
    private long handle;

    Prepared(Engine engine, long handle, BooleanSupplier cancelled) {
        this.engine = engine;
        this.db = engine.db;
        this.handle = handle;
        this.cancelled = cancelled;
        engine.live += handle == 0 ? 0 : 1;
    }

    /** The address of SQLite's statement. */
    long handle() {
        if (handle == 0) {
            throw new IllegalStateException("the statement is closed");
        }
        return handle;
    }

    public int parameterCount() throws AdbcException {
        try {
            return handle == 0 ? 0 : HiddenCalls.parameterCount(db, handle);
        } catch (SQLException e) {
            throw engine.failure(e.getErrorCode());
        }
    }

    /** Binds a copy of a {@code Long}, {@code Double}, {@code String}, {@link InvalidText} or {@code byte[]}, or null. */
    public void bind(int parameter, @Nullable Object value) throws AdbcException {
        byte[] text = value instanceof String string
                ? string.getBytes(UTF_8)
                : value instanceof InvalidText invalid ? invalid.bytes() : null;
        int code;
        try {
            code = HiddenCalls.bind(db, handle, parameter + 1, text == null ? value : text, text != null);
        } catch (SQLException e) {
            code = Codes.SQLITE_MISUSE;
        }
        if (code != Codes.SQLITE_OK) {
            throw engine.failure(code);
        }
    }

    /** Moves to the next row. After false, SQLite would run the statement again. */
    public boolean step() throws AdbcException {
        engine.cancelled = cancelled;
        int code = handle == 0 ? Codes.SQLITE_DONE : db.step(handle);
        if (code != Codes.SQLITE_ROW && code != Codes.SQLITE_DONE) {
            throw engine.failure(code);
        }
        return code == Codes.SQLITE_ROW;
    }

    /** A {@link #step} that {@link Engine#interrupt} reaches. */
    public boolean firstStep() throws AdbcException {
        engine.setInterruptible(true);
        try {
            return step();
        } finally {
            engine.setInterruptible(false);
        }
    }

    /** Makes the statement ready for new parameters. */
    public void reset() {
        if (handle != 0) {
            db.reset(handle);
        }
    }

    /** Final only after the first step, at which SQLite may compile the statement again. */
    public int columnCount() {
        return handle == 0 ? 0 : db.column_count(handle);
    }

    public String columnName(int column) {
        return Objects.requireNonNullElse(db.column_name(handle, column), "");
    }

    /** The type in the table's definition; "" for an expression or a column that has none. */
    public String declaredType(int column) {
        return Objects.requireNonNullElse(db.column_decltype(handle, column), "");
    }

    /** SQLite's code for the value's storage class. */
    int type(int column) {
        return db.column_type(handle, column);
    }

    public long integer(int column) {
        return db.column_long(handle, column);
    }

    double real(int column) {
        return db.column_double(handle, column);
    }

    /** The bytes of a blob, or of a text in the database's encoding. */
    byte[] bytes(int column) {
        byte[] bytes = db.column_blob(handle, column);
        return bytes == null ? new byte[0] : bytes;
    }

    /** Any value as text, with "" for null. */
    public String text(int column) {
        return Objects.requireNonNullElse(db.column_text(handle, column), "");
    }

    /** Whether {@link #bytes} gives text as UTF-8. Ask after the first step. */
    boolean hasUtf8Text() throws AdbcException {
        return engine.query("select length(cast('a' as blob))").get(0).get(0).equals("1");
    }

    @Override
    public void close() throws AdbcException {
        long closing = handle;
        handle = 0;
        if (closing != 0) {
            engine.live--;
            try {
                HiddenCalls.finish(db, closing);
            } catch (SQLException e) {
                throw engine.failure(e.getErrorCode());
            }
        }
    }
}
