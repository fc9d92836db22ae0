package dev.pintail.anydriver;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import dev.pintail.sql.StatementWords;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** A connection through a driver that the user installed. */
final class AnyConnection extends DriverConnection {
    private final Vendor vendor;
    private final Dialect dialect;
    private final Consumer<String> notes;

    AnyConnection(
            AdbcDatabase database,
            AdbcConnection driver,
            BufferAllocator allocator,
            Vendor vendor,
            Consumer<String> notes) {
        super(database, driver, allocator);
        this.vendor = vendor;
        this.dialect = vendor.dialect();
        this.notes = notes;
    }

    /** Spark's driver connects at its first query, and without a server it reports an empty catalog. */
    void requireServer() throws DatabaseException {
        if (vendor != Vendor.SPARK) {
            return;
        }
        try (Cursor cursor = execute(Query.of("select 1"))) {
            // That it ran is enough.
        } catch (DatabaseException e) {
            throw e.withKind(DatabaseException.Kind.CONNECTION);
        }
    }

    @Override
    public Optional<Transactions> transactions() {
        return vendor == Vendor.SPARK ? Optional.empty() : super.transactions();
    }

    void refuseWrites() throws DatabaseException {
        Optional<AdbcConnection> byOption = whenIdle(driver -> {
            driver.setReadOnly(true);
            return driver;
        });
        if (byOption.isPresent()) {
            return;
        }
        String sql = vendor.readOnlyStatement()
                .orElseThrow(() -> new DatabaseException(
                        DatabaseException.Kind.USAGE,
                        "this driver has no read-only mode, so --read-only cannot be honoured;"
                                + " use an option of its own, or a user who cannot write"));
        execute(Query.of(sql)).close();
    }

    @Override
    public Optional<Dialect> dialect() {
        return Optional.of(dialect);
    }

    @Override
    public OptionalLong ingest(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        if (vendor == Vendor.DUCKDB && (mode == BulkIngestMode.APPEND || mode == BulkIngestMode.CREATE_APPEND)) {
            requireSameColumns(target, rows);
        }
        return super.ingest(target, mode, rows);
    }

    /** DuckDB's driver appends by position, which would put values into the wrong columns. */
    private void requireSameColumns(IngestTarget target, ArrowReader rows) throws DatabaseException {
        List<String> given;
        try {
            given = names(rows.getVectorSchemaRoot().getSchema());
        } catch (IOException e) {
            throw new DatabaseException(DatabaseException.Kind.QUERY, String.valueOf(e.getMessage()));
        }
        List<String> existing = inTurn("", driver -> {
            try {
                return names(driver.getTableSchema(target.catalog(), target.dbSchema(), target.table()));
            } catch (AdbcException noSuchTable) {
                return given;
            }
        });
        if (!existing.equals(given)) {
            throw new DatabaseException(
                    DatabaseException.Kind.QUERY,
                    "this driver appends by position, but " + target.table() + " has the columns " + existing
                            + " and the data has " + given);
        }
    }

    private static List<String> names(Schema schema) {
        return schema.getFields().stream().map(Field::getName).toList();
    }

    @Override
    protected void configure(AdbcStatement statement, Query query) {
        if (vendor == Vendor.POSTGRESQL) {
            ApachePostgres.chooseProtocol(statement, new StatementWords(query.sql(), dialect));
        }
    }

    /** Releasing one of DuckDB's streams waits for its running tasks unless they are interrupted. */
    @Override
    protected void beforeClosingResult() {
        if (vendor == Vendor.DUCKDB) {
            cancel();
        }
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        DatabaseException plain = super.translate(failure, sql);
        return LostConnection.recognize(ApachePostgres.refine(plain, failure, sql));
    }

    @Override
    protected boolean hasResultSet(String sql, Schema schema, long affectedRows) {
        List<Field> fields = schema.getFields();
        if (vendor == Vendor.DUCKDB && fields.size() == 1) {
            return !new StatementWords(sql, dialect).isReport(fields.get(0).getName(), affectedRows);
        }
        for (Field field : fields) {
            ApachePostgres.caveat(field).ifPresent(notes);
        }
        return !fields.isEmpty();
    }
}
