package dev.pintail.postgres.driver;

import dev.pintail.driverkit.BaseDatabase;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.postgres.connect.Settings;
import dev.pintail.postgres.run.Session;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;

/** Where and how to connect. Nothing is opened until a connection is. */
public final class PgDatabase extends BaseDatabase {
    private static final String PREFIX = "adbc.postgresql.";

    /** An option of the database or of a statement: see every row of a result before its types are chosen. */
    public static final String SCAN_ALL = PREFIX + "scan_all";

    /** An option of the database or of a statement: false keeps queries out of COPY. */
    static final String USE_COPY = PREFIX + "use_copy";

    /** An option of a statement: the most rows to give. */
    public static final String ROW_LIMIT = PREFIX + "row_limit";

    /** An option of a connection: a {@code Consumer<String>} for notices, which otherwise go to the system's logger. */
    static final String ON_NOTICE = PREFIX + "on_notice";

    private final Settings settings;
    private volatile Consumer<String> notes;

    /** New connections give their notices to {@code notes}. */
    public PgDatabase(BufferAllocator allocator, Map<String, ?> options, Settings settings, Consumer<String> notes) {
        super(allocator, options);
        this.settings = settings;
        this.notes = notes;
    }

    /** Takes {@code uri}, {@code username}, libpq's keywords and this class's options. */
    static AdbcDatabase open(BufferAllocator allocator, Map<String, Object> options) throws AdbcException {
        Map<String, String> keywords = new HashMap<>();
        options.forEach((key, value) -> keywords.put(key.equals("username") ? "user" : key, String.valueOf(value)));
        String uri = Objects.requireNonNullElse(keywords.remove("uri"), "");
        keywords.keySet().removeAll(Set.of(SCAN_ALL, USE_COPY));
        Consumer<String> log =
                note -> System.getLogger(PostgresDriver.class.getName()).log(System.Logger.Level.INFO, note);
        return new PgDatabase(allocator, options, new Settings(uri, keywords, System.getenv()), log);
    }

    /** Changes the receiver for the connections that are opened from now on. */
    public void onNote(Consumer<String> receiver) {
        notes = receiver;
    }

    boolean flag(String key, boolean otherwise) throws AdbcException {
        Object value = options().get(key);
        return value == null ? otherwise : OptionValues.flag(key, value);
    }

    @Override
    protected SqlConnection open() throws AdbcException {
        return new PgConnection(this, new Session(settings, notes));
    }
}
