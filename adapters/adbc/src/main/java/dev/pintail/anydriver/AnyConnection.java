package dev.pintail.anydriver;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.Query;
import dev.pintail.sql.StatementWords;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.memory.BufferAllocator;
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
    protected void configure(AdbcStatement statement, Query query) {
        if (vendor == Vendor.POSTGRESQL) {
            ApachePostgres.chooseProtocol(statement, new StatementWords(query.sql(), dialect));
        }
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        return ApachePostgres.refine(super.translate(failure, sql), failure, sql);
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
