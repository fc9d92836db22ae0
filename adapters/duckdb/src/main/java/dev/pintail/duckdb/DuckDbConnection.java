package dev.pintail.duckdb;

import dev.pintail.adbc.IngestPlan;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.DriverConnection;
import dev.pintail.spi.PlanStep;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import dev.pintail.spi.internal.CursorText;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.SqlSecrets;
import dev.pintail.sql.StatementWords;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcDatabase;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;

/** The user's DuckDB connection. Pintail's own questions go to a second one wherever they can. */
final class DuckDbConnection extends DriverConnection {
    private static final String DESCRIBE = "describe ";
    /** A read-only transaction would still let other statements change settings, and a COPY write files. */
    private static final Set<String> MEASURABLE =
            Set.of("(", "select", "from", "with", "values", "table", "pivot", "unpivot");

    private final DuckDbSearchPath searchPath =
            new DuckDbSearchPath(sql -> whenIdle(driver -> TextRows.query(driver, sql)), this::sharedRows);
    private final DuckDbCatalog catalog =
            new DuckDbCatalog(new SystemTables(this::sharedRows, this::temporaryRows), searchPath);
    private final DuckDbTransactions transactions = new DuckDbTransactions(this::rows);
    private final List<AutoCloseable> scratch;
    private final Optional<BlockCache> cache;
    private final AdbcDatabase database;

    /** Only for use in the turn of a statement that is starting. */
    private final AdbcConnection own;

    private volatile boolean temporaryObjects;

    /** The {@code scratch} resources are closed after the database. Without a {@code cache}, DuckDB keeps what it likes. */
    DuckDbConnection(
            AdbcDatabase database,
            AdbcConnection driver,
            BufferAllocator allocator,
            List<AutoCloseable> scratch,
            Optional<BlockCache> cache) {
        super(database, driver, allocator);
        this.scratch = scratch;
        this.cache = cache;
        this.database = database;
        this.own = driver;
    }

    @Override
    public Cursor execute(Query query) throws DatabaseException {
        StatementWords words = words(query.sql());
        if (!temporaryObjects && words.mentions("temp", "temporary")) {
            expectTemporaryObjects();
        }
        String verb = words.verb();
        transactions.before(verb);
        try {
            Cursor cursor = super.execute(query);
            transactions.succeeded(verb);
            searchPath.ran(verb);
            return cache.isEmpty() || cursor.columns().isEmpty() ? cursor : new MeteredCursor(cursor, this::trimCache);
        } catch (DatabaseException e) {
            transactions.failed(verb);
            throw e;
        }
    }

    private void trimCache() {
        try {
            aside(side -> cache.orElseThrow().trim(database, side));
        } catch (DatabaseException e) {
            // The blocks stay, and the result is the same.
        }
    }

    @Override
    public Optional<Transactions> transactions() {
        return Optional.of(transactions);
    }

    @Override
    public OptionalLong ingest(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        if (target.temporary()) {
            expectTemporaryObjects();
        }
        return new DuckDbIngest(this, transactions, target, IngestRows.checked(rows)).write(mode);
    }

    @Override
    public Optional<IngestPlan> planIngest(IngestTarget target, BulkIngestMode mode, ArrowReader rows)
            throws DatabaseException {
        return Optional.of(new DuckDbIngest(this, transactions, target, rows).plan(mode));
    }

    OptionalLong ingestByPosition(IngestTarget target, BulkIngestMode mode, ArrowReader rows) throws DatabaseException {
        return super.ingest(target, mode, rows);
    }

    private static StatementWords words(String sql) {
        return new StatementWords(sql, DuckDbDialect.INSTANCE);
    }

    /** Runs a statement to its end for its effect. An error hides the secrets that the statement spells out. */
    void run(String sql) throws DatabaseException {
        try (Cursor cursor = execute(Query.of(sql))) {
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

    /** Answers a query of text columns on the user's connection. */
    List<List<String>> rows(String sql) throws DatabaseException {
        return inTurn("", driver -> TextRows.query(driver, sql));
    }

    private List<List<String>> sharedRows(String sql) throws DatabaseException {
        return aside(driver -> TextRows.query(driver, sql));
    }

    void expectTemporaryObjects() {
        temporaryObjects = true;
    }

    /** Only this connection sees its temporary objects, and it cannot answer while busy or in a failed transaction. */
    private Optional<List<List<String>>> temporaryRows(String sql) {
        return temporaryObjects ? whenIdle(driver -> TextRows.query(driver, sql)) : Optional.empty();
    }

    @Override
    public Catalog catalog() {
        return catalog;
    }

    @Override
    public List<CatalogNode> describe(String sql) throws DatabaseException {
        String question = DESCRIBE + sql;
        try {
            return inTurn(question, driver -> TextRows.query(driver, question)).stream()
                    .map(row -> DuckDbCatalog.column(row.subList(0, 1), row.get(1), row.get(2)))
                    .toList();
        } catch (DatabaseException e) {
            throw e.withOffset(e.offset().orElse(-1) - DESCRIBE.length());
        }
    }

    @Override
    public List<PlanStep> plan(Query query, boolean measured) throws DatabaseException {
        if (Splitter.split(query.sql(), DuckDbDialect.INSTANCE).size() != 1) {
            throw new DatabaseException(DatabaseException.Kind.USAGE, "a plan is made of one statement");
        } else if (!measured) {
            return explain("explain (format json) ", query);
        } else if (!MEASURABLE.contains(words(query.sql()).verb())
                || words(query.sql()).mentions("copy")) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE, "only a query can be measured, since measuring runs it");
        } else if (transactions.isOpen()) {
            throw new DatabaseException(
                    DatabaseException.Kind.USAGE,
                    "commit or roll back first: DuckDB cannot keep a query from changing an open transaction");
        }
        rows("begin transaction read only");
        try {
            return explain("explain (analyze, format json) ", query);
        } finally {
            rows("rollback");
        }
    }

    private List<PlanStep> explain(String prefix, Query query) throws DatabaseException {
        Query question = Query.of(prefix + query.sql()).withParameters(query.parameters());
        List<List<String>> plans = CursorText.read(super.execute(question));
        return plans.isEmpty()
                ? List.of()
                : DuckDbPlans.parse(plans.get(plans.size() - 1).get(1));
    }

    @Override
    public boolean parses(String sql) {
        try {
            String question =
                    "select coalesce(json_serialize_sql(" + DuckDbDialect.literal(sql) + ") ->> 'error_type', '')";
            return !sharedRows(question).get(0).get(0).equals("parser");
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
        List<Field> fields = schema.getFields();
        return fields.size() == 1 ? !words(sql).isReport(fields.get(0).getName(), affectedRows) : !fields.isEmpty();
    }

    @Override
    protected List<?> parameterValues(AdbcStatement prepared, String sql, List<String> typed) {
        return new ParameterTypes(sql).choose(typed, question -> {
            try {
                return TextRows.query(own, question).get(0).get(0);
            } catch (AdbcException unknown) {
                return "";
            }
        });
    }

    /** Releasing a stream waits for its running tasks, however long, unless they are interrupted. */
    @Override
    protected void beforeClosingResult() {
        cancel();
    }

    @Override
    public void close() throws DatabaseException {
        try {
            super.close();
        } finally {
            AutoCloseables.close(new IOException("a scratch file stays behind"), scratch);
        }
    }
}
