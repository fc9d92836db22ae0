package dev.pintail.jdbc.driver;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.values.ValueType;
import dev.pintail.jdbc.types.Binder;
import dev.pintail.jdbc.types.Destination;
import dev.pintail.jdbc.types.Vendor;
import dev.pintail.jdbc.types.WriteTypes;
import java.sql.BatchUpdateException;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.SQLWarning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.dictionary.DictionaryProvider;
import org.apache.arrow.vector.types.pojo.Field;

/** Ingest as batches of one prepared INSERT. */
final class JdbcIngest extends TableIngest {
    private static final int BATCH_ROWS = 2000;
    private static final long BATCH_BYTES = 1 << 20;

    private final JdbcConnection connection;
    private final WriteTypes types;

    JdbcIngest(JdbcConnection connection, IngestTarget target) throws SQLException {
        super(connection, target);
        this.connection = connection;
        types = new WriteTypes(connection.jdbc().getMetaData(), connection.vendor());
    }

    @Override
    protected String quote(String name) {
        return connection.quote(name);
    }

    @Override
    protected boolean hasTransactionalDdl() throws SQLException {
        DatabaseMetaData database = connection.jdbc().getMetaData();
        return database.supportsDataDefinitionAndDataManipulationTransactions()
                && !database.dataDefinitionCausesTransactionCommit();
    }

    @Override
    protected Optional<List<TargetColumn>> existingColumns(IngestTarget table) throws SQLException {
        return connection.probe(table, about -> {
            List<TargetColumn> columns = new ArrayList<>();
            for (int i = 1; i <= about.getColumnCount(); i++) {
                columns.add(new TargetColumn(about.getColumnName(i), String.valueOf(about.getColumnTypeName(i))));
            }
            return columns;
        });
    }

    @Override
    protected String columnType(Field field, DictionaryProvider dictionaries) throws AdbcException {
        String type = types.sqlType(ValueType.of(field, dictionaries));
        if (connection.vendor() != Vendor.MYSQL || !field.getMetadata().containsKey(IngestPlan.PRIMARY_KEY)) {
            return type;
        }
        // A key needs a length, and its usual collation would take 'a' and 'A' for the same.
        return type.startsWith("LONGTEXT")
                ? "VARCHAR(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin"
                : type.replace("LONGBLOB", "VARBINARY(255)");
    }

    @Override
    protected long load(IngestTarget table, List<TargetColumn> columns, BoundData data)
            throws SQLException, AdbcException {
        Map<String, Destination> byName =
                connection.probe(table, this::destinations).orElse(Map.of());
        List<Destination> destinations = columns.stream()
                .map(column -> byName.getOrDefault(column.name(), Destination.ANY))
                .toList();
        Binder binder = new Binder(data, connection.vendor(), destinations::get);
        long rows = 0;
        try (PreparedStatement insert =
                connection.cancellable(connection.jdbc().prepareStatement(insertSql(table, columns)))) {
            long waitingBytes = 0;
            for (long bytes = binder.bindNext(insert); bytes >= 0; bytes = binder.bindNext(insert)) {
                insert.addBatch();
                waitingBytes += bytes;
                if (++rows % BATCH_ROWS == 0 || waitingBytes >= BATCH_BYTES) {
                    send(insert);
                    waitingBytes = 0;
                }
            }
            if (waitingBytes > 0) {
                send(insert);
            }
        }
        return rows;
    }

    private Map<String, Destination> destinations(ResultSetMetaData columns) throws SQLException {
        Map<String, Destination> byName = new HashMap<>();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            byName.put(columns.getColumnName(i), Destination.of(columns, i, connection.vendor()));
        }
        return byName;
    }

    /** Outside its strict mode, MySQL only warns of a value that it has changed. */
    private void send(PreparedStatement insert) throws SQLException {
        try {
            insert.executeBatch();
        } catch (BatchUpdateException e) {
            // Its own message tells a programmer to look there.
            throw Objects.requireNonNullElse(e.getNextException(), e);
        }
        SQLWarning warning = connection.vendor() == Vendor.MYSQL ? insert.getWarnings() : null;
        if (warning != null) {
            throw new SQLDataException(warning.getMessage(), "22000", warning.getErrorCode());
        }
    }
}
