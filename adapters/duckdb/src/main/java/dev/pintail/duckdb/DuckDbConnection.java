package dev.pintail.duckdb;

import dev.pintail.spi.Catalog;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DriverConnection;
import dev.pintail.sql.SqlSecrets;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** The user's DuckDB connection. Pintail's own questions go to a second one wherever they can. */
final class DuckDbConnection extends DriverConnection {
    private final AdbcConnection driver;
    private final SideConnection side;
    private final DuckDbCatalog catalog;
    private final List<AutoCloseable> scratch;

    /** Held from a statement's start until its cursor closes: another query would end its stream. */
    private final Semaphore idle = new Semaphore(1);

    private volatile boolean temporaryObjects;

    /** The {@code scratch} resources are closed after the database. */
    DuckDbConnection(
            AdbcDatabase database, AdbcConnection driver, BufferAllocator allocator, List<AutoCloseable> scratch) {
        super(database, driver, allocator);
        this.driver = driver;
        this.side = new SideConnection(database);
        this.catalog = new DuckDbCatalog(side::rows, this::temporaryRows);
        this.scratch = scratch;
    }

    @Override
    public Cursor execute(String sql, List<String> parameters) throws DatabaseException {
        idle.acquireUninterruptibly();
        try {
            if (!temporaryObjects && StatementShape.mentionsTemporary(sql)) {
                temporaryObjects = true;
            }
            return new DuckDbCursor(super.execute(sql, parameters), this::cancel, idle::release);
        } catch (DatabaseException | RuntimeException e) {
            idle.release();
            throw e;
        }
    }

    /** Runs a statement to its end for its effect. An error hides the secrets that the statement spells out. */
    void run(String sql) throws DatabaseException {
        try (Cursor cursor = execute(sql, List.of())) {
            try {
                while (!cursor.columns().isEmpty() && cursor.reader().loadNextBatch()) {
                    // The rows are not wanted.
                }
            } catch (IOException e) {
                throw cursor.explain(e);
            }
        } catch (DatabaseException e) {
            String message = e.getMessage();
            for (String secret : SqlSecrets.in(sql, DuckDbDialect.INSTANCE)) {
                message = secret.isEmpty() ? message : message.replace(secret, "****");
            }
            throw e.withMessage(message);
        }
    }

    /** Answers a query of text columns. No statement may be running. */
    List<List<String>> rows(String sql) throws DatabaseException {
        return TextRows.query(driver, sql);
    }

    void expectTemporaryObjects() {
        temporaryObjects = true;
    }

    /** Only this connection sees its temporary objects, and it cannot answer while busy or in a failed transaction. */
    private Optional<List<List<String>>> temporaryRows(String sql) {
        if (!temporaryObjects || !idle.tryAcquire()) {
            return Optional.empty();
        }
        try {
            return Optional.of(rows(sql));
        } catch (DatabaseException e) {
            return Optional.empty();
        } finally {
            idle.release();
        }
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public boolean parses(String sql) {
        try {
            String question =
                    "select coalesce(json_serialize_sql(" + DuckDbDialect.literal(sql) + ") ->> 'error_type', '')";
            return !side.rows(question).get(0).get(0).equals("parser");
        } catch (DatabaseException e) {
            return false;
        }
    }

    @Override
    protected DatabaseException translate(AdbcException failure, String sql) {
        return DuckDbErrors.refine(super.translate(failure, sql), sql);
    }

    @Override
    protected String typeLabel(Field field) {
        return TypeLabels.ofField(field, super::typeLabel);
    }

    @Override
    protected boolean hasResultSet(String sql, Schema schema, long affectedRows) {
        return StatementShape.hasResultSet(sql, schema, affectedRows);
    }

    @Override
    protected List<?> parameterValues(String sql, List<String> typed) {
        return ParameterTypes.choose(sql, typed);
    }

    @Override
    public void close() throws DatabaseException {
        try {
            side.close();
            super.close();
        } finally {
            AutoCloseables.close(new IOException("a scratch file stays behind"), scratch);
        }
    }
}
