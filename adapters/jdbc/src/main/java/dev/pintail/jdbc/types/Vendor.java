package dev.pintail.jdbc.types;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Optional;

/** The databases whose drivers need more than JDBC's own calls to be exact, to stream or to refuse writes. */
public enum Vendor {
    POSTGRESQL,
    /** MariaDB too. */
    MYSQL,
    SQLITE,
    OTHER;

    public static Vendor of(DatabaseMetaData database) throws SQLException {
        return switch (String.valueOf(database.getDatabaseProductName()).toLowerCase(Locale.ROOT)) {
            case "postgresql" -> POSTGRESQL;
            case "mysql", "mariadb" -> MYSQL;
            case "sqlite" -> SQLITE;
            default -> OTHER;
        };
    }

    /** The statement with which the database refuses writes, or takes them again. JDBC's own switch is only a hint. */
    public Optional<String> readOnlyStatement(boolean readOnly) {
        String access = readOnly ? "read only" : "read write";
        return switch (this) {
            case POSTGRESQL -> Optional.of("set session characteristics as transaction " + access);
            case MYSQL -> Optional.of("set session transaction " + access);
            case SQLITE -> Optional.of("pragma query_only = " + readOnly);
            case OTHER -> Optional.empty();
        };
    }
}
