package dev.pintail.sqlite.engine;

import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.sqlite.core.Codes;

/** SQLite's failures as ADBC's. The vendor code is SQLite's primary result code; it has no SQLSTATE. */
public final class ResultCodes {
    private static final int SQLITE_RANGE = 25;
    private static final int SQLITE_NOTADB = 26;

    private ResultCodes() {}

    static AdbcException failure(int code, String message) {
        int primary = code & 0xFF;
        return new AdbcException(message, null, status(primary, message), null, primary);
    }

    /** Whether another connection held a lock for longer than the lock timeout. */
    public static boolean isBusy(AdbcException failure) {
        return failure.getVendorCode() == Codes.SQLITE_BUSY;
    }

    /** Whether the file is damaged. */
    public static boolean isCorrupt(AdbcException failure) {
        return failure.getVendorCode() == Codes.SQLITE_CORRUPT;
    }

    private static AdbcStatusCode status(int code, String message) {
        return switch (code) {
            case Codes.SQLITE_ERROR ->
                message.startsWith("no such ") || message.startsWith("unknown database ")
                        ? AdbcStatusCode.NOT_FOUND
                        : message.endsWith(" already exists")
                                ? AdbcStatusCode.ALREADY_EXISTS
                                : AdbcStatusCode.INVALID_ARGUMENT;
            case Codes.SQLITE_BUSY -> AdbcStatusCode.TIMEOUT;
            case Codes.SQLITE_INTERRUPT -> AdbcStatusCode.CANCELLED;
            case Codes.SQLITE_CONSTRAINT -> AdbcStatusCode.INTEGRITY;
            case Codes.SQLITE_PERM, Codes.SQLITE_AUTH, Codes.SQLITE_READONLY -> AdbcStatusCode.UNAUTHORIZED;
            case Codes.SQLITE_LOCKED, Codes.SQLITE_ABORT -> AdbcStatusCode.INVALID_STATE;
            case Codes.SQLITE_CORRUPT, SQLITE_NOTADB, Codes.SQLITE_MISMATCH, Codes.SQLITE_TOOBIG ->
                AdbcStatusCode.INVALID_DATA;
            case Codes.SQLITE_IOERR, Codes.SQLITE_FULL, Codes.SQLITE_CANTOPEN, Codes.SQLITE_PROTOCOL ->
                AdbcStatusCode.IO;
            case SQLITE_RANGE -> AdbcStatusCode.INVALID_ARGUMENT;
            default -> AdbcStatusCode.INTERNAL;
        };
    }
}
