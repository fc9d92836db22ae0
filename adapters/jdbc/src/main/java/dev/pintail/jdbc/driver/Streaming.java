package dev.pintail.jdbc.driver;

import dev.pintail.jdbc.types.Vendor;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** What each driver needs in order not to hold a whole result in memory, and to stop one that is not wanted. */
final class Streaming {
    private static final int FETCH_ROWS = 1000;

    private final Connection jdbc;
    private final Vendor vendor;
    private final boolean rowByRow;
    private boolean inOwnTransaction;
    private volatile @Nullable Statement latest;

    Streaming(Connection jdbc, Vendor vendor) throws SQLException {
        this.jdbc = jdbc;
        this.vendor = vendor;
        rowByRow = String.valueOf(jdbc.getMetaData().getDriverName()).startsWith("MySQL Connector");
    }

    /**
     * Readies a statement. pgjdbc streams only with autocommit off, so a query gets a transaction that {@link #end}
     * commits. It gets none inside one that the user began in SQL, which that commit would end.
     */
    void begin(Statement statement, boolean isQuery) throws SQLException {
        latest = statement;
        try {
            statement.setFetchSize(rowByRow ? Integer.MIN_VALUE : FETCH_ROWS);
        } catch (SQLFeatureNotSupportedException hasItsOwnWay) {
            // The size is only a hint.
        }
        if (vendor == Vendor.POSTGRESQL
                && isQuery
                && jdbc.getAutoCommit()
                && String.valueOf(callIfPresent(jdbc, "getTransactionState")).equals("IDLE")) {
            jdbc.setAutoCommit(false);
            inOwnTransaction = true;
        }
    }

    /** MySQL's drivers read all remaining rows as a result closes, unless the server is told to stop. */
    void abandon(Statement statement) throws SQLException {
        if (vendor == Vendor.MYSQL) {
            allowCancel();
            statement.cancel();
            // MariaDB's driver takes a statement that is between two fetches for idle.
            callIfPresent(jdbc, "cancelCurrentQuery");
        }
    }

    void end(boolean succeeded) throws SQLException {
        latest = null;
        if (inOwnTransaction) {
            inOwnTransaction = false;
            try {
                if (succeeded) {
                    jdbc.commit();
                } else {
                    jdbc.rollback();
                }
            } finally {
                jdbc.setAutoCommit(true);
            }
        }
    }

    /** pgjdbc takes a statement for idle while it fetches more rows, so only its connection can stop that. */
    void cancelFetch() {
        if (vendor == Vendor.POSTGRESQL && latest != null) {
            callIfPresent(jdbc, "cancelQuery");
        }
    }

    /** MySQL's own driver ignores a cancel once the first row has come, unless the statement is marked as running. */
    void allowCancel() {
        Statement statement = latest;
        if (rowByRow
                && statement != null
                && callIfPresent(statement, "getStatementExecuting") instanceof AtomicBoolean running) {
            running.set(true);
        }
    }

    private static @Nullable Object callIfPresent(Object target, String method) {
        try {
            return target.getClass().getMethod(method).invoke(target);
        } catch (ReflectiveOperationException anotherDriver) {
            return null;
        }
    }
}
