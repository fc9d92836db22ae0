package dev.pintail.sqlite.driver;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.BaseStatement;
import dev.pintail.driverkit.OptionValues;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.metadata.InfoResult;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.sqlite.engine.Engine;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.result.ColumnTypes;
import dev.pintail.sqlite.schema.SystemTables;
import dev.pintail.sqlite.syntax.SqliteDialect;
import dev.pintail.sqlite.syntax.StatementKind;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A connection. Its catalogs are the attached databases, and each has one schema, named "". */
public final class SqliteConnection extends SqlConnection {
    final Engine engine;
    final TransactionControl transaction;
    private final boolean openedReadOnly;
    private boolean extensionsAllowed;

    SqliteConnection(SqliteDatabase database, Engine engine, boolean openedReadOnly) {
        super(database);
        this.engine = engine;
        this.transaction = new TransactionControl(engine);
        this.openedReadOnly = openedReadOnly;
    }

    /** Reads the system tables in the connection's turn. It sees an open transaction, and begins none. */
    public <T> T inspect(SystemTables.Question<T> question) throws AdbcException {
        return call(() -> question.ask(new SystemTables(engine)));
    }

    /** The rows of the statement's {@code EXPLAIN QUERY PLAN}. It begins no transaction. */
    public List<List<String>> explain(String sql, List<String> parameters) throws AdbcException {
        return call(() -> engine.query("explain query plan " + sql, parameters.toArray(String[]::new)));
    }

    /** Those of {@code parameters}, counted from 0, that the statement turns into text. It begins no transaction. */
    public List<Integer> usedAsText(String sql, List<Integer> parameters) throws AdbcException {
        return call(() -> {
            ParameterUses uses = new ParameterUses(engine, new StatementKind(sql).harmlessSql());
            List<Integer> text = new ArrayList<>();
            for (int parameter : parameters) {
                if (uses.isText(parameter)) {
                    text.add(parameter);
                }
            }
            return text;
        });
    }

    /** Whether a transaction is open. It does not wait for a call in progress. */
    public boolean inTransaction() {
        return transaction.isOpen();
    }

    @Override
    protected BaseStatement newStatement() {
        return new SqliteStatement(this);
    }

    @Override
    protected TableIngest newIngest(IngestTarget target) throws AdbcException {
        return new SqliteIngest(this, target);
    }

    @Override
    public void execute(String sql) throws AdbcException {
        engine.query(sql);
    }

    @Override
    public <T> T atomically(Work<T> work) throws SQLException, AdbcException, IOException {
        return transaction.atomically(work);
    }

    @Override
    protected void interrupt() {
        engine.interrupt();
    }

    @Override
    protected Map<AdbcInfoCode, Object> info() {
        return InfoResult.of("SQLite", engine.version(), "Pintail SQLite driver");
    }

    @Override
    protected ObjectSource objects() {
        return new SqliteObjects(new SystemTables(engine));
    }

    @Override
    protected Schema tableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        String database = databaseOf(catalog, dbSchema);
        String name = (database == null ? "" : SqliteDialect.name(database) + ".") + SqliteDialect.name(table);
        return declaredSchema("select * from " + name);
    }

    /** An attached database may be named as the catalog or, as SQLite's own manual has it, as the schema. */
    static @Nullable String databaseOf(@Nullable String catalog, @Nullable String dbSchema) throws AdbcException {
        boolean hasCatalog = catalog != null && !catalog.isEmpty();
        boolean hasSchema = dbSchema != null && !dbSchema.isEmpty();
        if (hasCatalog && hasSchema) {
            String message = "a SQLite database has no schemas, so there is no " + catalog + "." + dbSchema;
            throw new AdbcException(message, null, AdbcStatusCode.NOT_FOUND, null, 0);
        }
        return hasCatalog ? catalog : hasSchema ? dbSchema : null;
    }

    /** The columns of a statement that is compiled and not run. */
    Schema declaredSchema(String sql) throws AdbcException {
        try (Prepared statement = engine.prepare(sql, Engine.NEVER)) {
            List<Field> fields = new ArrayList<>();
            for (int column = 0; column < statement.columnCount(); column++) {
                fields.add(ColumnTypes.ofDeclared(statement.columnName(column), statement.declaredType(column)));
            }
            return new Schema(fields);
        }
    }

    @Override
    public boolean getAutoCommit() throws AdbcException {
        return call(() -> !transaction.isManual());
    }

    @Override
    public void setAutoCommit(boolean enabled) throws AdbcException {
        run(() -> transaction.setManual(!enabled));
    }

    @Override
    public void commit() throws AdbcException {
        endTransaction("commit", () -> transaction.end("commit"));
    }

    @Override
    public void rollback() throws AdbcException {
        endTransaction("roll back", () -> transaction.end("rollback"));
    }

    @Override
    public boolean getReadOnly() throws AdbcException {
        return call(() -> openedReadOnly
                || engine.query("pragma query_only").get(0).get(0).equals("1"));
    }

    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        run(() -> {
            if (!openedReadOnly) {
                engine.query("pragma query_only = " + enabled);
            } else if (!enabled) {
                throw AdbcException.invalidState("the database was opened read-only");
            }
        });
    }

    @Override
    public IsolationLevel getIsolationLevel() throws AdbcException {
        return call(() -> IsolationLevel.SERIALIZABLE);
    }

    /** Every SQLite transaction is serializable, which gives all that a weaker level promises. */
    @Override
    public void setIsolationLevel(IsolationLevel level) throws AdbcException {
        run(() -> {
            if (level == IsolationLevel.LINEARIZABLE) {
                throw AdbcException.notImplemented("SQLite has no isolation level " + level);
            }
        });
    }

    @Override
    public String getCurrentCatalog() throws AdbcException {
        return call(() -> "main");
    }

    @Override
    public String getCurrentDbSchema() throws AdbcException {
        return call(() -> "");
    }

    @Override
    public void setCurrentCatalog(String catalog) throws AdbcException {
        requireUnchanged(getCurrentCatalog(), catalog);
    }

    @Override
    public void setCurrentDbSchema(String dbSchema) throws AdbcException {
        requireUnchanged(getCurrentDbSchema(), dbSchema);
    }

    private static void requireUnchanged(String current, String wanted) throws AdbcException {
        if (!current.equalsIgnoreCase(wanted)) {
            throw AdbcException.notImplemented("SQLite cannot switch to " + wanted + "; qualify the names instead");
        }
    }

    @Override
    protected @Nullable Object option(String key) throws SQLException, AdbcException {
        return switch (key) {
            case SqliteDriver.BEGIN -> transaction.begin();
            case SqliteDriver.EXTENSIONS -> extensionsAllowed;
            default -> super.option(key);
        };
    }

    @Override
    protected boolean applyOption(String key, Object value) throws SQLException, AdbcException {
        switch (key) {
            case SqliteDriver.BEGIN -> transaction.setBegin(value.toString());
            case SqliteDriver.EXTENSIONS -> {
                extensionsAllowed = OptionValues.flag(key, value);
                engine.allowExtensions(extensionsAllowed);
            }
            default -> {
                return super.applyOption(key, value);
            }
        }
        return true;
    }

    @Override
    protected void release() throws AdbcException {
        engine.close();
    }
}
