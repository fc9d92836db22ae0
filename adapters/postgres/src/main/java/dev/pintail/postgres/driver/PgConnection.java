package dev.pintail.postgres.driver;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.driverkit.BaseStatement;
import dev.pintail.driverkit.SqlConnection;
import dev.pintail.driverkit.TableIngest;
import dev.pintail.driverkit.metadata.InfoResult;
import dev.pintail.driverkit.metadata.ObjectSource;
import dev.pintail.postgres.read.Form;
import dev.pintail.postgres.run.Description;
import dev.pintail.postgres.run.Session;
import dev.pintail.postgres.types.PgType;
import dev.pintail.postgres.wire.ServerReport;
import dev.pintail.postgres.wire.TextRow;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A connection, which outlives the loss of its backend as {@link Session} describes. */
public final class PgConnection extends SqlConnection {
    private final PgDatabase database;
    private final Session session;

    PgConnection(PgDatabase database, Session session) {
        super(database);
        this.database = database;
        this.session = session;
    }

    /** Answers a question in text, leaving an open transaction as it was and beginning none. */
    public List<TextRow> ask(String sql, @Nullable String... values) throws AdbcException {
        return call(() -> session.guarded(backend -> backend.ask(sql, values)));
    }

    /**
     * Starts work that {@link #endTrial} undoes, in a transaction of its own or under a savepoint in the user's.
     *
     * @return whether the transaction is its own
     */
    public boolean beginTrial(boolean readOnly) throws AdbcException {
        return call(() -> {
            boolean own = !session.backend().inTransaction();
            session.backend()
                    .tidy((own ? "begin" : "savepoint pintail_trial")
                            + (readOnly ? "; set transaction read only" : ""));
            return own;
        });
    }

    public void endTrial(boolean own) throws AdbcException {
        call(() -> {
            if (own) {
                session.rollback();
            } else if (!session.isLost()) {
                session.backend().tidy("rollback to savepoint pintail_trial; release savepoint pintail_trial");
            }
            return own;
        });
    }

    /** Whether the server's grammar accepts the SQL, which is neither run nor looked up. */
    public boolean parses(String sql) throws AdbcException {
        return call(() -> {
            try {
                Description.of(session, "select;" + sql);
                return false;
            } catch (AdbcException e) {
                // The server refuses several statements at once, and does so only after it has parsed them all.
                return "42601".equals(e.getSqlState())
                        && e.getDetails().stream()
                                .noneMatch(detail -> detail.getKey().equals(ServerReport.POSITION));
            }
        });
    }

    /** Any thread may ask, and it does not wait. */
    public boolean inTransaction() {
        return session.inTransaction();
    }

    /** Whether the connection has dropped and not been reopened. Any thread may ask. */
    public boolean isLost() {
        return session.isLost();
    }

    @Override
    protected BaseStatement newStatement() throws AdbcException {
        return new PgStatement(
                this, session, database.flag(PgDatabase.USE_COPY, true), database.flag(PgDatabase.SCAN_ALL, false));
    }

    @Override
    protected TableIngest newIngest(IngestTarget target) throws AdbcException {
        return new PgIngest(this, session, PgIngest.locate(this, target));
    }

    @Override
    protected Map<AdbcInfoCode, Object> info() throws AdbcException {
        return InfoResult.of("PostgreSQL", session.backend().parameter("server_version"), "Pintail PostgreSQL driver");
    }

    @Override
    protected ObjectSource objects() {
        return new PgObjects(this);
    }

    @Override
    protected Schema tableSchema(@Nullable String catalog, @Nullable String dbSchema, String table)
            throws AdbcException {
        List<TableColumn> columns = catalog == null || catalog.isEmpty() || catalog.equals(getCurrentCatalog())
                ? TableColumn.of(this, dbSchema, table)
                : null;
        if (columns == null) {
            throw new AdbcException("there is no table " + table, null, AdbcStatusCode.NOT_FOUND, "42P01", 0);
        }
        List<PgType> types =
                session.types().resolve(columns.stream().map(TableColumn::use).toList());
        List<Field> fields = new ArrayList<>();
        for (TableColumn column : columns) {
            Field field = new Form(column.name(), types.get(fields.size())).field(session.zone());
            FieldType type = new FieldType(column.nullable(), field.getType(), null, field.getMetadata());
            fields.add(new Field(column.name(), type, field.getChildren()));
        }
        return new Schema(fields);
    }

    @Override
    protected void interrupt() {
        session.cancel();
    }

    @Override
    public void execute(String sql) throws AdbcException {
        session.backend().command(sql);
    }

    @Override
    public <T> T atomically(Work<T> work) throws SQLException, AdbcException, IOException {
        return session.atomically(work);
    }

    @Override
    public boolean getAutoCommit() throws AdbcException {
        return call(() -> !session.isManual());
    }

    @Override
    public void setAutoCommit(boolean enabled) throws AdbcException {
        run(() -> session.setManual(!enabled));
    }

    @Override
    public void commit() throws AdbcException {
        run(() -> transactional("commit").commit());
    }

    @Override
    public void rollback() throws AdbcException {
        run(() -> transactional("roll back").rollback());
    }

    /** A transaction that was begun in SQL can be ended from here too. */
    private Session transactional(String verb) throws AdbcException {
        if (!session.isManual() && !session.inTransaction()) {
            throw AdbcException.invalidState("cannot " + verb + " while autocommit is on");
        }
        return session;
    }

    @Override
    public boolean getReadOnly() throws AdbcException {
        return call(session::isReadOnly);
    }

    @Override
    public void setReadOnly(boolean enabled) throws AdbcException {
        run(() -> session.setReadOnly(enabled));
    }

    @Override
    public IsolationLevel getIsolationLevel() throws AdbcException {
        String level = ask("show transaction_isolation").get(0).text(0);
        return IsolationLevel.valueOf(level.replace(' ', '_').toUpperCase(Locale.ROOT));
    }

    @Override
    public void setIsolationLevel(IsolationLevel level) throws AdbcException {
        String words = switch (level) {
            case DEFAULT -> "";
            case READ_UNCOMMITTED -> "read uncommitted";
            case READ_COMMITTED -> "read committed";
            case REPEATABLE_READ, SNAPSHOT -> "repeatable read";
            case SERIALIZABLE -> "serializable";
            case LINEARIZABLE -> throw AdbcException.notImplemented("PostgreSQL has no isolation level " + level);
        };
        run(() -> session.setIsolation(words));
    }

    @Override
    public String getCurrentCatalog() throws AdbcException {
        return ask("select pg_catalog.current_database()").get(0).text(0);
    }

    @Override
    public void setCurrentCatalog(String catalog) throws AdbcException {
        if (!catalog.equals(getCurrentCatalog())) {
            throw AdbcException.notImplemented("a PostgreSQL connection cannot move to another database");
        }
    }

    @Override
    public String getCurrentDbSchema() throws AdbcException {
        return ask("select pg_catalog.current_schema()").get(0).text(0);
    }

    @Override
    public void setCurrentDbSchema(String dbSchema) throws AdbcException {
        String sql = "select pg_catalog.set_config('search_path', pg_catalog.quote_ident(nspname), false)"
                + " from pg_catalog.pg_namespace where nspname = $1";
        if (ask(sql, dbSchema).isEmpty()) {
            throw new AdbcException("there is no schema " + dbSchema, null, AdbcStatusCode.NOT_FOUND, "3F000", 0);
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    protected boolean applyOption(String key, Object value) throws SQLException, AdbcException {
        if (key.equals(PgDatabase.ON_NOTICE) && value instanceof Consumer<?> receiver) {
            session.onNote((Consumer<String>) receiver);
            return true;
        }
        return super.applyOption(key, value);
    }

    @Override
    protected void release() {
        session.close();
    }
}
