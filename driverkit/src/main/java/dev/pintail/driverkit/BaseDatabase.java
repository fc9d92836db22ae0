package dev.pintail.driverkit;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import java.sql.SQLException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.jspecify.annotations.Nullable;

/** A database: its options, and the connections made with them. */
public abstract class BaseDatabase extends Resource implements ManagedDatabase {
    private final Map<String, Object> options;

    protected BaseDatabase(BufferAllocator allocator, Map<String, ?> options) {
        super("database", null, new Turns(), allocator);
        this.options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
    }

    /** Opens a connection in autocommit mode. */
    protected abstract SqlConnection open() throws SQLException, AdbcException;

    /** The options that the database was opened with. Their secrets are hidden in every translated failure. */
    public final Map<String, Object> options() {
        return options;
    }

    @Override
    protected @Nullable Object option(String key) {
        return options.get(key);
    }

    @Override
    public AdbcException translate(SQLException failure) {
        return SqlErrors.translate(failure, options);
    }

    @Override
    public final ManagedConnection connect(Map<String, ?> connectionOptions) throws AdbcException {
        SqlConnection connection = call(() -> adopt(open()));
        try {
            for (Map.Entry<String, ?> option : connectionOptions.entrySet()) {
                connection.set(option.getKey(), option.getValue());
            }
            return connection;
        } catch (AdbcException | RuntimeException e) {
            try (connection) {
                throw e;
            }
        }
    }
}
