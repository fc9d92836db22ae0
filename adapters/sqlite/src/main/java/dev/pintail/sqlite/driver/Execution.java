package dev.pintail.sqlite.driver;

import dev.pintail.driverkit.BoundData;
import dev.pintail.driverkit.Resource;
import dev.pintail.sqlite.engine.Prepared;
import dev.pintail.sqlite.result.Rows;
import dev.pintail.sqlite.syntax.StatementKind;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** One statement as it runs: once, or once for each row of parameters. */
final class Execution implements Rows {
    private final SqliteConnection connection;
    private final StatementKind kind;
    private final Prepared statement;
    private final @Nullable BoundData parameters;

    /** Whether {@link #parameters} stands on a row that has not been bound. */
    private boolean moreParameters;

    private boolean running;
    private boolean rowWaiting;
    private long changes;

    private Execution(
            SqliteConnection connection, StatementKind kind, Prepared statement, @Nullable BoundData parameters) {
        this.connection = connection;
        this.kind = kind;
        this.statement = statement;
        this.parameters = parameters;
    }

    /** Compiles the statement, which {@code owner} can cancel. The caller closes it. */
    static Execution of(SqliteConnection connection, Resource owner, String sql, @Nullable BoundData parameters)
            throws AdbcException {
        StatementKind kind = new StatementKind(sql);
        if (!kind.needsNoTransaction()) {
            connection.transaction.beforeWork();
        }
        return new Execution(connection, kind, connection.engine.prepare(sql, owner::isCancelled), parameters);
    }

    StatementKind kind() {
        return kind;
    }

    /** Binds the first row of parameters, and tells whether the statement changes things once for each of several. */
    boolean bind() throws AdbcException {
        int expected = statement.parameterCount();
        int given = parameters == null ? 0 : parameters.fields().size();
        if (expected != given) {
            // SQLite would take a missing one for null.
            throw AdbcException.invalidArgument("the statement has " + expected
                    + (expected == 1 ? " parameter" : " parameters") + ", but " + given
                    + (given == 1 ? " value was" : " values were") + " given");
        }
        moreParameters = parameters != null && given > 0 && parameters.nextRow();
        running = given == 0 || bindNext();
        return moreParameters && !onlyReads();
    }

    private boolean bindNext() throws AdbcException {
        if (!moreParameters || parameters == null) {
            return false;
        }
        statement.reset();
        for (int i = 0; i < parameters.fields().size(); i++) {
            statement.bind(i, StoredValues.of(parameters.value(i)));
        }
        moreParameters = parameters.nextRow();
        return true;
    }

    /** Runs up to the first row, and tells whether there is a result set. If there is none, all has run. */
    boolean start() throws AdbcException {
        rowWaiting = advance(true);
        if (statement.columnCount() > 0 && !kind.definesSchema()) {
            return true;
        }
        finish();
        return false;
    }

    /** Runs to the end, dropping any rows. */
    void finish() throws AdbcException {
        while (next()) {
            // The work happens as the rows are stepped through.
        }
    }

    @Override
    public boolean next() throws AdbcException {
        boolean found = rowWaiting || advance(false);
        rowWaiting = false;
        return found;
    }

    private boolean advance(boolean first) throws AdbcException {
        try {
            while (running) {
                if (first ? statement.firstStep() : statement.step()) {
                    return true;
                }
                changes += connection.engine.changes();
                running = bindNext();
            }
        } catch (AdbcException e) {
            running = false;
            statement.close();
            throw connection.transaction.afterFailure(e);
        }
        if (kind.mayBeginOrEndTransaction()) {
            connection.transaction.refresh();
        }
        return false;
    }

    private boolean onlyReads() {
        return statement.columnCount() > 0 && kind.onlyReads();
    }

    /** The rows changed so far, or -1 for a statement whose changes SQLite does not count. Ask before closing. */
    long affectedRows() {
        return kind.countsChanges() && !onlyReads() ? changes : -1;
    }

    @Override
    public Prepared statement() {
        return statement;
    }

    @Override
    public boolean mayPause() {
        return !moreParameters && onlyReads();
    }

    @Override
    public void close() throws AdbcException {
        running = false;
        statement.close();
    }
}
