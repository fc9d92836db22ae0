package dev.pintail.jdbc.driver;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.BaseConnection;
import dev.pintail.driverkit.BaseStatement;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.metadata.InfoResult;
import dev.pintail.jdbc.types.Vendor;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A connection through any JDBC driver. */
public final class JdbcConnection extends BaseConnection {
    final JdbcDatabase database;
    final Streaming streaming;
    private final Vendor vendor;
    private final String quoteMark;
    private final boolean openedReadOnly;
    private volatile boolean readOnly;

    JdbcConnection(JdbcDatabase database, Connection jdbc) throws SQLException {
        super(database, jdbc);
        this.database = database;
        vendor = Vendor.of(jdbc.getMetaData());
        quoteMark = "`".equals(jdbc.getMetaData().getIdentifierQuoteString()) ? "`" : "\"";
        streaming = new Streaming(jdbc, vendor);
        // Some drivers only repeat the hint that they were given, so this counts just where the files are read-only.
        openedReadOnly = vendor == Vendor.OTHER
                && jdbc.getMetaData().usesLocalFiles()
                && jdbc.getMetaData().isReadOnly();
    }

    public Vendor vendor() {
        return vendor;
    }

    /** The comments of the tables whose path, without its empty levels, starts as given. */
    public Map<List<String>, String> tableComments(List<String> parent) throws AdbcException {
        return call(() -> objects().comments(parent));
    }

    String quote(String name) {
        return quoteMark + name.replace(quoteMark, quoteMark + quoteMark) + quoteMark;
    }

    @Override
    protected void interrupt() throws SQLException {
        streaming.cancelFetch();
        streaming.allowCancel();
        try {
            super.interrupt();
        } catch (RuntimeException closedMeanwhile) {
            // MySQL's driver fails so on a statement that has just been closed, which has nothing left to stop.
        }
    }

    @Override
    protected BaseStatement newStatement() {
        return new JdbcStatement(this);
    }

    @Override
    protected TableIngest newIngest(IngestTarget target) throws SQLException, AdbcException {
        if (target.temporary()) {
            throw AdbcException.notImplemented(
                    "JDBC has no portable temporary tables; create one in SQL, then append to it");
        }
        return new JdbcIngest(this, target);
    }

    @Override
    protected Map<AdbcInfoCode, Object> info() throws SQLException {
        DatabaseMetaData about = jdbc().getMetaData();
        Map<AdbcInfoCode, Object> info = InfoResult.of(
                String.valueOf(about.getDatabaseProductName()),
                String.valueOf(about.getDatabaseProductVersion()),
                String.valueOf(about.getDriverName()));
        info.put(AdbcInfoCode.DRIVER_VERSION, String.valueOf(about.getDriverVersion()));
        return info;
    }

    @Override
    protected JdbcObjects objects() throws SQLException {
        return new JdbcObjects(jdbc(), vendor);
    }

    @Override
    protected Schema tableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws SQLException, AdbcException {
        return probe(IngestTarget.of(catalog, dbSchema, table), columns -> new ResultColumns(this, columns).schema())
                .orElseThrow(() ->
                        new AdbcException("there is no table " + table, null, AdbcStatusCode.NOT_FOUND, "42S02", 0));
    }

    interface ColumnsReader<T> {
        T read(ResultSetMetaData columns) throws SQLException;
    }

    /** Reads the columns of a table as a query sees it. Empty if the query is refused. */
    <T> Optional<T> probe(IngestTarget table, ColumnsReader<T> reader) throws SQLException {
        StringJoiner name = new StringJoiner(".");
        for (String part : Arrays.asList(table.catalog(), table.dbSchema(), table.table())) {
            if (part != null && !part.isEmpty()) {
                name.add(quote(part));
            }
        }
        // An error spoils PostgreSQL's whole transaction.
        Savepoint before = vendor == Vendor.POSTGRESQL && !jdbc().getAutoCommit() ? jdbc().setSavepoint() : null;
        try (Statement statement = cancellable(jdbc().createStatement());
                ResultSet none = statement.executeQuery("SELECT * FROM " + name + " WHERE 1 = 0")) {
            return Optional.of(reader.read(none.getMetaData()));
        } catch (SQLException e) {
            if (e.getSQLState() != null && !e.getSQLState().matches("(42|S0|3D|3F).*")) {
                throw e;
            } else if (before != null) {
                jdbc().rollback(before);
            }
            return Optional.empty();
        }
    }

    @Override
    public boolean getReadOnly() {
        return readOnly || openedReadOnly;
    }

    /** Refused unless the database itself will refuse writes. */
    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        run(() -> {
            if (enabled == getReadOnly()) {
                return;
            }
            String product = jdbc().getMetaData().getDatabaseProductName();
            if (!jdbc().getAutoCommit()) {
                throw AdbcException.invalidState("read-only mode can change only while autocommit is on");
            }
            execute(vendor.readOnlyStatement(enabled)
                    .orElseThrow(() -> AdbcException.notImplemented(
                            "JDBC's read-only switch is only a hint, and Pintail knows no way to make " + product
                                    + (enabled
                                            ? " refuse writes; connect as a user who cannot write"
                                            : " accept writes"))));
            readOnly = enabled;
        });
    }
}
