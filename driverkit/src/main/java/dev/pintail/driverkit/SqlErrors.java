package dev.pintail.driverkit;

import dev.pintail.adbc.internal.options.Secrets;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.SQLTimeoutException;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.jspecify.annotations.Nullable;

/** JDBC's failures as ADBC's. */
public final class SqlErrors {
    private SqlErrors() {}

    /** Keeps the database's words, SQLSTATE and code. The cause is dropped if it quotes a secret of the options. */
    public static AdbcException translate(SQLException failure, Map<String, ?> options) {
        AdbcStatusCode status = failure instanceof SQLTimeoutException
                ? AdbcStatusCode.TIMEOUT
                : failure instanceof SQLFeatureNotSupportedException
                        ? AdbcStatusCode.NOT_IMPLEMENTED
                        : status(failure.getSQLState());
        String words = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        return hideSecrets(
                new AdbcException(words, failure, status, failure.getSQLState(), failure.getErrorCode()), options);
    }

    /** The failure itself or, if it quotes a password or token of the options, a copy that does not. */
    public static AdbcException hideSecrets(AdbcException failure, Map<String, ?> options) {
        return Secrets.hide(failure, options);
    }

    /** By the SQL standard's classes, and the codes of ODBC and PostgreSQL where those say more. */
    public static AdbcStatusCode status(@Nullable String sqlState) {
        if (sqlState == null || sqlState.length() < 2) {
            return AdbcStatusCode.UNKNOWN;
        }
        return switch (sqlState) {
            case "42P01", "42S02", "42S12", "42S22", "42703", "42704", "42883", "3D000", "3F000" ->
                AdbcStatusCode.NOT_FOUND;
            case "42P04", "42P06", "42P07", "42S01", "42S11", "42S21", "42701", "42710", "42723" ->
                AdbcStatusCode.ALREADY_EXISTS;
            case "42501" -> AdbcStatusCode.UNAUTHORIZED;
            case "57014", "70100", "HY008" -> AdbcStatusCode.CANCELLED;
            case "HYT00", "HYT01", "55P03" -> AdbcStatusCode.TIMEOUT;
            default -> statusOfClass(sqlState.substring(0, 2));
        };
    }

    private static AdbcStatusCode statusOfClass(String sqlClass) {
        return switch (sqlClass) {
            case "08", "53", "57", "58" -> AdbcStatusCode.IO;
            case "0A" -> AdbcStatusCode.NOT_IMPLEMENTED;
            case "21", "22" -> AdbcStatusCode.INVALID_DATA;
            case "23", "44" -> AdbcStatusCode.INTEGRITY;
            case "24", "25", "2B", "2D", "3B", "40", "55" -> AdbcStatusCode.INVALID_STATE;
            case "28" -> AdbcStatusCode.UNAUTHENTICATED;
            case "07", "42", "54" -> AdbcStatusCode.INVALID_ARGUMENT;
            case "XX" -> AdbcStatusCode.INTERNAL;
            default -> AdbcStatusCode.UNKNOWN;
        };
    }

    /** What a reader threw: the driver's own failure if that is its cause. */
    public static AdbcException ofStream(IOException failure) {
        return failure.getCause() instanceof AdbcException cause
                ? cause
                : new AdbcException(
                        Objects.requireNonNullElse(failure.getMessage(), failure.toString()),
                        failure,
                        AdbcStatusCode.IO,
                        null,
                        0);
    }
}
