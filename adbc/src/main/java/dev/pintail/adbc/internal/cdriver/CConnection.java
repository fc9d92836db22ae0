package dev.pintail.adbc.internal.cdriver;

import static dev.pintail.adbc.internal.options.StandardOptions.AUTOCOMMIT;
import static dev.pintail.adbc.internal.options.StandardOptions.CATALOG;
import static dev.pintail.adbc.internal.options.StandardOptions.DB_SCHEMA;
import static dev.pintail.adbc.internal.options.StandardOptions.ISOLATION;
import static dev.pintail.adbc.internal.options.StandardOptions.READ_ONLY;
import static org.apache.arrow.memory.util.MemoryUtil.putInt;
import static org.apache.arrow.memory.util.MemoryUtil.putLong;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.internal.ffi.Arena;
import dev.pintail.adbc.internal.options.StandardOptions;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A C driver's connection. */
final class CConnection extends Handle implements ManagedConnection {

    // What the driver last accepted. Many drivers can set these and not tell them.
    private volatile String autoCommit = "true";
    private volatile @Nullable String readOnly;
    private volatile String isolation = StandardOptions.isolationValue(IsolationLevel.DEFAULT);

    CConnection(CDatabase database) {
        super(HandleKind.CONNECTION, database, new CallLock(), database.driver, database.allocator);
    }

    void open(CDatabase database, Map<String, ?> options) throws AdbcException {
        call(Slot.CONNECTION_NEW);
        markCreated();
        // The standard options describe a session, and drivers refuse or ignore them before there is one.
        for (Map.Entry<String, ?> option : options.entrySet()) {
            if (!StandardOptions.isStandard(option.getKey())) {
                set(option.getKey(), option.getValue());
            }
        }
        driver.call(Slot.CONNECTION_INIT, address, database.address);
        for (Map.Entry<String, ?> option : options.entrySet()) {
            if (StandardOptions.isStandard(option.getKey())) {
                set(option.getKey(), option.getValue());
            }
        }
    }

    @Override
    void set(String key, @Nullable Object value) throws AdbcException {
        try (Call call = enter()) {
            super.set(key, value);
            switch (key) {
                case AUTOCOMMIT -> autoCommit = String.valueOf(value);
                case READ_ONLY -> readOnly = String.valueOf(value);
                case ISOLATION -> isolation = String.valueOf(value);
                default -> {}
            }
        }
    }

    private String getOr(String key, @Nullable String lastSet) throws AdbcException {
        try {
            return getText(key);
        } catch (AdbcException e) {
            boolean untold =
                    e.getStatus() == AdbcStatusCode.NOT_FOUND || e.getStatus() == AdbcStatusCode.NOT_IMPLEMENTED;
            if (untold && lastSet != null) {
                return lastSet;
            }
            throw e;
        }
    }

    @Override
    void release() throws AdbcException {
        try {
            if (autoCommit.equals("false")) {
                driver.call(Slot.CONNECTION_ROLLBACK, address);
            }
        } catch (AdbcException noTransactionOrNoServer) {
            // Releasing the connection abandons whatever is left.
        } finally {
            super.release();
        }
    }

    @Override
    public ManagedStatement createStatement() throws AdbcException {
        return newStatement();
    }

    private CStatement newStatement() throws AdbcException {
        try (Call call = enter()) {
            CStatement statement = new CStatement(this);
            try {
                driver.call(Slot.STATEMENT_NEW, address, statement.address);
            } catch (AdbcException e) {
                statement.closeAfter(e);
                throw e;
            }
            statement.markCreated();
            adopt(statement);
            return statement;
        }
    }

    @Override
    public ManagedStatement bulkIngest(IngestTarget target, BulkIngestMode mode) throws AdbcException {
        CStatement statement = newStatement();
        try {
            statement.set("adbc.ingest.target_table", target.table());
            statement.set("adbc.ingest.mode", "adbc.ingest.mode." + mode.name().toLowerCase(Locale.ROOT));
            if (target.catalog() != null) {
                statement.set("adbc.ingest.target_catalog", target.catalog());
            }
            if (target.dbSchema() != null) {
                statement.set("adbc.ingest.target_db_schema", target.dbSchema());
            }
            if (target.temporary()) {
                statement.set("adbc.ingest.temporary", true);
            }
            statement.isIngest = true;
            return statement;
        } catch (AdbcException | RuntimeException e) {
            statement.closeAfter(e);
            throw e;
        }
    }

    @Override
    public void cancel() throws AdbcException {
        callAlongside(Slot.CONNECTION_CANCEL);
    }

    @Override
    public void commit() throws AdbcException {
        call(Slot.CONNECTION_COMMIT);
    }

    @Override
    public void rollback() throws AdbcException {
        call(Slot.CONNECTION_ROLLBACK);
    }

    @Override
    public boolean getAutoCommit() throws AdbcException {
        return getOr(AUTOCOMMIT, autoCommit).equals("true");
    }

    @Override
    public void setAutoCommit(boolean enabled) throws AdbcException {
        set(AUTOCOMMIT, enabled);
    }

    @Override
    public boolean getReadOnly() throws AdbcException {
        return getOr(READ_ONLY, readOnly).equals("true");
    }

    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        set(READ_ONLY, enabled);
    }

    @Override
    public String getCurrentCatalog() throws AdbcException {
        return getText(CATALOG);
    }

    @Override
    public void setCurrentCatalog(String catalog) throws AdbcException {
        set(CATALOG, catalog);
    }

    @Override
    public String getCurrentDbSchema() throws AdbcException {
        return getText(DB_SCHEMA);
    }

    @Override
    public void setCurrentDbSchema(String dbSchema) throws AdbcException {
        set(DB_SCHEMA, dbSchema);
    }

    @Override
    public IsolationLevel getIsolationLevel() throws AdbcException {
        String value = getOr(ISOLATION, isolation);
        IsolationLevel level = StandardOptions.isolationLevel(value);
        if (level == null) {
            throw Errors.internal("the driver reports the unknown isolation level '" + value + "'");
        }
        return level;
    }

    @Override
    public void setIsolationLevel(IsolationLevel level) throws AdbcException {
        set(ISOLATION, StandardOptions.isolationValue(level));
    }

    @Override
    public ArrowReader getInfo(int @Nullable [] codes) throws AdbcException {
        return fetch(Slot.CONNECTION_GET_INFO, arena -> {
            if (codes == null) {
                return new Object[] {0L, 0L};
            }
            long array = arena.allocate((long) codes.length * Integer.BYTES);
            for (int i = 0; i < codes.length; i++) {
                putInt(array + (long) i * Integer.BYTES, codes[i]);
            }
            return new Object[] {array, (long) codes.length};
        });
    }

    @Override
    public ArrowReader getObjects(
            GetObjectsDepth depth,
            @Nullable String catalog,
            @Nullable String dbSchema,
            @Nullable String table,
            String @Nullable [] tableTypes,
            @Nullable String column)
            throws AdbcException {
        int level = switch (depth) {
            case ALL -> 0;
            case CATALOGS -> 1;
            case DB_SCHEMAS -> 2;
            case TABLES -> 3;
        };
        return fetch(Slot.CONNECTION_GET_OBJECTS, arena -> new Object[] {
            level,
            arena.text(catalog, "the catalog"),
            arena.text(dbSchema, "the schema"),
            arena.text(table, "the table"),
            tableTypes == null ? 0L : textArray(arena, tableTypes),
            arena.text(column, "the column")
        });
    }

    private static long textArray(Arena arena, String[] tableTypes) throws AdbcException {
        long array = arena.allocate((tableTypes.length + 1L) * Long.BYTES);
        for (int i = 0; i < tableTypes.length; i++) {
            putLong(array + (long) i * Long.BYTES, requiredText(arena, tableTypes[i], "a table type"));
        }
        return array;
    }

    @Override
    public ArrowReader getStatistics(
            @Nullable String catalog, @Nullable String dbSchema, @Nullable String table, boolean approximate)
            throws AdbcException {
        return fetch(Slot.CONNECTION_GET_STATISTICS, arena -> new Object[] {
            arena.text(catalog, "the catalog"),
            arena.text(dbSchema, "the schema"),
            arena.text(table, "the table"),
            approximate ? 1 : 0
        });
    }

    @Override
    public ArrowReader getStatisticNames() throws AdbcException {
        return fetch(Slot.CONNECTION_GET_STATISTIC_NAMES, arena -> new Object[0]);
    }

    @Override
    public ArrowReader getTableTypes() throws AdbcException {
        return fetch(Slot.CONNECTION_GET_TABLE_TYPES, arena -> new Object[0]);
    }

    @Override
    public ArrowReader readPartition(ByteBuffer descriptor) throws AdbcException {
        byte[] bytes = CStatement.remainingBytes(descriptor);
        return fetch(Slot.CONNECTION_READ_PARTITION, arena -> new Object[] {arena.bytes(bytes), (long) bytes.length});
    }

    @Override
    public Schema getTableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        try (Call call = enter()) {
            return fetchSchema(
                    call,
                    Slot.CONNECTION_GET_TABLE_SCHEMA,
                    call.arena.text(catalog, "the catalog"),
                    call.arena.text(dbSchema, "the schema"),
                    requiredText(call.arena, table, "the table"));
        }
    }

    private interface Arguments {
        Object[] in(Arena arena) throws AdbcException;
    }

    /** The arguments live as long as the stream, since a driver may read them only when it is asked for rows. */
    private ArrowReader fetch(Slot slot, Arguments arguments) throws AdbcException {
        try (Call call = enter()) {
            CStream stream = new CStream(this, null);
            try {
                driver.call(slot, address, append(arguments.in(stream.arena), stream.address));
                return stream.start();
            } catch (AdbcException | RuntimeException e) {
                stream.closeAfter(e);
                throw e;
            }
        }
    }
}
