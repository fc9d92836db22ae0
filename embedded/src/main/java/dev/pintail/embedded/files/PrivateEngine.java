package dev.pintail.embedded.files;

import static org.apache.arrow.memory.util.MemoryUtil.getLong;

import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.ffi.CFunction;
import dev.pintail.adbc.internal.ffi.CMemory;
import dev.pintail.adbc.internal.ffi.SharedLibrary;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.io.IOException;
import org.apache.arrow.adbc.core.AdbcException;

/** An in-memory DuckDB through its C API, which unlike ADBC can query an Arrow stream. */
final class PrivateEngine implements AutoCloseable {
    /** Room for a duckdb_result. */
    private static final int RESULT_SIZE = 64;

    private final Arena arena = new Arena();
    private final SharedLibrary library;
    private final long database;
    private final long connection;

    PrivateEngine() throws IOException, AdbcException {
        library = SharedLibrary.open(EmbeddedDuckDb.library().toString());
        database = arena.allocate(Long.BYTES);
        connection = arena.allocate(Long.BYTES);
    }

    /** {@code threads} counts the one that calls {@link #execute}. */
    void start(int threads) throws IOException, AdbcException {
        long config = arena.allocate(Long.BYTES);
        check(function("duckdb_create_config").callInt(config), "cannot start DuckDB");
        try {
            set(config, "threads", String.valueOf(threads));
            set(config, "temp_directory", "");
            set(config, "autoinstall_known_extensions", "false");
            check(function("duckdb_open_ext").callInt(0L, database, getLong(config), 0L), "cannot start DuckDB");
        } finally {
            function("duckdb_destroy_config").call(config);
        }
        check(function("duckdb_connect").callInt(getLong(database), connection), "cannot start DuckDB");
    }

    private void set(long config, String name, String value) throws IOException, AdbcException {
        int state = function("duckdb_set_config").callInt(getLong(config), text(name), text(value));
        check(state, "DuckDB refused the setting " + name);
    }

    /** Makes a view of an ArrowArrayStream, which one query can read. */
    void scan(String view, long stream) throws IOException, AdbcException {
        int state = function("duckdb_arrow_scan").callInt(getLong(connection), text(view), stream);
        check(state, "a column has a type that DuckDB cannot take");
    }

    void execute(String sql) throws IOException, AdbcException {
        long result = arena.allocate(RESULT_SIZE);
        int state = function("duckdb_query").callInt(getLong(connection), text(sql), result);
        String error = CMemory.text(function("duckdb_result_error").callPointer(result), "DuckDB failed");
        function("duckdb_destroy_result").call(result);
        check(state, DuckDbMessage.cause(error));
    }

    private long text(String text) throws AdbcException {
        return arena.text(text, "a name");
    }

    private CFunction function(String name) throws IOException, AdbcException {
        long address = library.find(name);
        if (address == 0) {
            throw new IOException("the DuckDB library lacks " + name);
        }
        return new CFunction(address);
    }

    private static void check(int state, String failure) throws IOException {
        if (state != 0) {
            throw new IOException(failure);
        }
    }

    @Override
    public void close() throws IOException, AdbcException {
        function("duckdb_disconnect").call(connection);
        function("duckdb_close").call(database);
        arena.close();
    }
}
