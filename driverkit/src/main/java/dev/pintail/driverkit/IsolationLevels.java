package dev.pintail.driverkit;

import dev.pintail.adbc.internal.options.StandardOptions;
import java.sql.Connection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.IsolationLevel;

/** ADBC's isolation levels as JDBC's constants and as option values. */
final class IsolationLevels {

    private IsolationLevels() {}

    static IsolationLevel ofJdbc(int level) {
        return switch (level) {
            case Connection.TRANSACTION_READ_UNCOMMITTED -> IsolationLevel.READ_UNCOMMITTED;
            case Connection.TRANSACTION_READ_COMMITTED -> IsolationLevel.READ_COMMITTED;
            case Connection.TRANSACTION_REPEATABLE_READ -> IsolationLevel.REPEATABLE_READ;
            case Connection.TRANSACTION_SERIALIZABLE -> IsolationLevel.SERIALIZABLE;
            default -> IsolationLevel.DEFAULT;
        };
    }

    static int toJdbc(IsolationLevel level, int initial) throws AdbcException {
        return switch (level) {
            case DEFAULT -> initial;
            case READ_UNCOMMITTED -> Connection.TRANSACTION_READ_UNCOMMITTED;
            case READ_COMMITTED -> Connection.TRANSACTION_READ_COMMITTED;
            case REPEATABLE_READ -> Connection.TRANSACTION_REPEATABLE_READ;
            case SERIALIZABLE -> Connection.TRANSACTION_SERIALIZABLE;
            case SNAPSHOT, LINEARIZABLE ->
                throw AdbcException.notImplemented("the driver has no isolation level " + level);
        };
    }

    static IsolationLevel ofOption(Object value) throws AdbcException {
        IsolationLevel level = StandardOptions.isolationLevel(value);
        if (level == null) {
            throw AdbcException.invalidArgument("there is no isolation level " + value);
        }
        return level;
    }
}
