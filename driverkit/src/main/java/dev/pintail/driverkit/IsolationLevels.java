package dev.pintail.driverkit;

import java.sql.Connection;
import java.util.Locale;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.IsolationLevel;

/** ADBC's isolation levels as JDBC's constants and as option values. */
final class IsolationLevels {
    private static final String PREFIX = "adbc.connection.transaction.isolation.";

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

    static String optionValue(IsolationLevel level) {
        return PREFIX + level.name().toLowerCase(Locale.ROOT);
    }

    static IsolationLevel ofOption(Object value) throws AdbcException {
        for (IsolationLevel level : IsolationLevel.values()) {
            if (level.equals(value) || optionValue(level).equals(value)) {
                return level;
            }
        }
        throw AdbcException.invalidArgument("there is no isolation level " + value);
    }
}
