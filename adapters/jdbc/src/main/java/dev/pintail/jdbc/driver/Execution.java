package dev.pintail.jdbc.driver;

import dev.pintail.driverkit.BoundData;
import dev.pintail.jdbc.types.Binder;
import dev.pintail.jdbc.types.Destination;
import dev.pintail.jdbc.types.Vendor;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.StatementWords;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLWarning;
import java.sql.Statement;
import java.util.Objects;
import java.util.Set;
import org.apache.arrow.adbc.core.AdbcException;
import org.jspecify.annotations.Nullable;

/** One JDBC statement from its start to its close: run once, or once for each row of parameters. */
final class Execution {
    private static final Set<String> QUERIES = Set.of("(", "select", "with", "values", "table");
    private static final Set<String> CHANGES = Set.of("insert", "replace", "update", "delete");
    private static final Dialect MYSQL_TEXT = Dialect.standard()
            .with(
                    Dialect.Feature.HASH_COMMENTS,
                    Dialect.Feature.BACKSLASH_ESCAPES,
                    Dialect.Feature.BACKTICK_IDENTIFIERS);

    private final JdbcConnection connection;
    private final String sql;
    private final boolean isQuery;
    private final boolean isPrepared;
    private final Statement statement;
    private final @Nullable Binder binder;
    private boolean ran;
    private boolean closed;
    private @Nullable ResultSet rows;
    private long affectedRows = -1;

    /** MySQL sends floats exactly only for prepared statements, so there whatever may give rows of a table is one. */
    Execution(JdbcConnection connection, String sql, @Nullable BoundData parameters)
            throws SQLException, AdbcException {
        this.connection = connection;
        this.sql = sql;
        boolean mySql = connection.vendor() == Vendor.MYSQL;
        StatementWords words = new StatementWords(sql, mySql ? MYSQL_TEXT : Dialect.standard());
        isQuery = QUERIES.contains(words.verb());
        boolean givesRows = isQuery
                || words.verb().equals("call")
                || (mySql && CHANGES.contains(words.verb()) && words.mentions("returning"));
        binder = parameters == null ? null : new Binder(parameters, connection.vendor(), place -> Destination.ANY);
        isPrepared = binder != null || (mySql && givesRows);
        statement = isPrepared
                ? connection.jdbc().prepareStatement(sql)
                : connection.jdbc().createStatement();
    }

    /** Runs until there is a result set. False if there is none, or no more. */
    boolean advance() throws SQLException, AdbcException {
        connection.cancellable(statement);
        if (!ran) {
            connection.streaming.begin(statement, isQuery);
        }
        while (binder == null ? !ran : binder.bindNext((PreparedStatement) statement) >= 0) {
            ran = true;
            boolean hasRows = isPrepared ? ((PreparedStatement) statement).execute() : statement.execute(sql);
            if (seekRows(hasRows)) {
                rows = statement.getResultSet();
                return true;
            }
            reportWarnings();
        }
        return false;
    }

    /** Passes over update counts, adding them up. */
    private boolean seekRows(boolean atRows) throws SQLException {
        for (boolean found = atRows; !found; found = statement.getMoreResults()) {
            long count = updateCount();
            if (count < 0) {
                return false;
            }
            affectedRows = Math.max(affectedRows, 0) + count;
            if (connection.vendor() == Vendor.SQLITE) {
                return false;
            }
        }
        return true;
    }

    private long updateCount() throws SQLException {
        try {
            return statement.getLargeUpdateCount();
        } catch (SQLFeatureNotSupportedException | UnsupportedOperationException olderDriver) {
            return statement.getUpdateCount();
        }
    }

    long affectedRows() {
        return affectedRows;
    }

    ResultSetMetaData columns() throws SQLException {
        return Objects.requireNonNull(rows).getMetaData();
    }

    /** The result set at its next row, or null at its end. The statement's later results may hold an error. */
    @Nullable
    ResultSet nextRow() throws SQLException {
        if (rows == null || rows.next()) {
            return rows;
        }
        rows = null;
        while (!isQuery && seekRows(statement.getMoreResults())) {
            connection.database.warnings.accept("the statement gave a further result, which is not shown");
        }
        reportWarnings();
        return null;
    }

    private void reportWarnings() throws SQLException {
        for (SQLWarning warning = statement.getWarnings(); warning != null; warning = warning.getNextWarning()) {
            connection.database.warnings.accept(String.valueOf(warning.getMessage()));
        }
    }

    /** A query that is not read to its end is stopped. Anything else is read on, so that its changes are made in full. */
    void close(boolean succeeded) throws SQLException {
        if (closed) {
            return;
        }
        closed = true;
        boolean stopped = rows != null && isQuery;
        try (statement) {
            if (stopped) {
                connection.streaming.abandon(statement);
            }
            while (succeeded && !stopped && nextRow() != null) {
                // The rows are not wanted.
            }
        } catch (SQLException e) {
            if (!stopped) {
                throw e;
            }
        } finally {
            connection.streaming.end(succeeded);
        }
    }
}
