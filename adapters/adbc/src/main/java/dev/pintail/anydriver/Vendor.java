package dev.pintail.anydriver;

import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Dialect.Feature;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;

/** What ADBC does not say about the database behind a driver, for the databases that Pintail knows by name. */
enum Vendor {
    POSTGRESQL,
    SQLITE,
    DUCKDB,
    SPARK,
    /** MySQL and the engines that quote as it does. */
    BACKTICKS,
    OTHER;

    static Vendor of(AdbcConnection connection) {
        String name;
        try {
            name = Metadata.of(connection)
                    .info(AdbcInfoCode.VENDOR_NAME.getValue())
                    .vendorName();
        } catch (AdbcException doesNotSay) {
            return OTHER;
        }
        return switch (Objects.requireNonNullElse(name, "").toLowerCase(Locale.ROOT)) {
            case "postgresql" -> POSTGRESQL;
            case "sqlite" -> SQLITE;
            case "duckdb" -> DUCKDB;
            case "spark", "apache spark" -> SPARK;
            case "mysql", "mariadb", "bigquery", "databricks", "clickhouse" -> BACKTICKS;
            default -> OTHER;
        };
    }

    Dialect dialect() {
        Dialect standard = Dialect.standard();
        Dialect likePostgres = standard.with(
                Feature.DOLLAR_QUOTES, Feature.ESCAPE_STRINGS, Feature.NESTED_COMMENTS, Feature.NUMBERED_PLACEHOLDERS);
        return switch (this) {
            case POSTGRESQL -> likePostgres.with(Feature.ATOMIC_BODIES, Feature.FOLDS_TO_LOWER_CASE);
            case DUCKDB -> likePostgres;
            case SQLITE ->
                standard.with(Feature.TRIGGER_BODIES, Feature.BRACKET_IDENTIFIERS, Feature.BACKTICK_IDENTIFIERS);
            case SPARK, BACKTICKS ->
                standard.with(
                        Feature.BACKSLASH_ESCAPES,
                        Feature.BACKTICK_IDENTIFIERS,
                        Feature.QUOTES_WITH_BACKTICKS,
                        Feature.HASH_COMMENTS);
            case OTHER -> standard.with(Feature.DOLLAR_QUOTES, Feature.BACKTICK_IDENTIFIERS);
        };
    }

    /** The statement that makes the database refuse writes, where the driver has no option for it. */
    Optional<String> readOnlyStatement() {
        return switch (this) {
            case POSTGRESQL -> Optional.of("set session characteristics as transaction read only");
            case SQLITE -> Optional.of("pragma query_only = on");
            default -> Optional.empty();
        };
    }
}
