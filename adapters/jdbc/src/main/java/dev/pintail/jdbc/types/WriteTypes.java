package dev.pintail.jdbc.types;

import dev.pintail.driverkit.values.ValueType;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.arrow.adbc.core.AdbcException;

/** The table from Arrow types to new columns, chosen among the types that the driver lists. What it lacks becomes text. */
public final class WriteTypes {
    private static final int MICRO_DIGITS = 6;

    private record Limits(int precision, int scale) {}

    private final Vendor vendor;
    private final Map<String, Limits> listed = new HashMap<>();

    public WriteTypes(DatabaseMetaData database, Vendor vendor) throws SQLException {
        this.vendor = vendor;
        try (ResultSet types = database.getTypeInfo()) {
            while (types.next()) {
                String name = types.getString("TYPE_NAME").toUpperCase(Locale.ROOT);
                listed.putIfAbsent(
                        name,
                        new Limits(
                                (int) Math.min(types.getLong("PRECISION"), Integer.MAX_VALUE),
                                types.getInt("MAXIMUM_SCALE")));
            }
        }
    }

    public String sqlType(ValueType type) throws AdbcException {
        Optional<String> own = switch (type.kind()) {
            case BOOLEAN -> first("BOOLEAN", "BOOL");
            case INTEGER ->
                type.precision() <= Integer.SIZE
                        ? first("INT4", "INTEGER", "INT", "BIGINT")
                        : first("BIGINT", "INT8", "INTEGER");
            case DECIMAL -> decimal(type.precision(), type.scale());
            case FLOAT -> vendor == Vendor.MYSQL ? first("FLOAT") : first("FLOAT4", "REAL");
            case DOUBLE -> first("FLOAT8", "DOUBLE PRECISION", "DOUBLE", "FLOAT");
            case BINARY -> first("LONGBLOB", "BYTEA", "BINARY VARYING", "IMAGE", "BLOB", "VARBINARY");
            case DATE -> first("DATE");
            case TIME -> timed(type, "TIME");
            case TIMESTAMP -> timed(type, "DATETIME2", vendor == Vendor.MYSQL ? "DATETIME" : "TIMESTAMP");
            case TIMESTAMP_TZ -> timed(type, "TIMESTAMPTZ", "TIMESTAMP WITH TIME ZONE", "DATETIMEOFFSET");
            default -> Optional.empty();
        };
        return own.or(this::text)
                .orElseThrow(() -> AdbcException.notImplemented("the database has no type for the column "
                        + type.storage().getName() + "; create the table, then append"));
    }

    private Optional<String> text() {
        return vendor == Vendor.MYSQL
                ? Optional.of("LONGTEXT CHARACTER SET utf8mb4")
                : first("NTEXT", "TEXT", "STRING", "CHARACTER VARYING", "CLOB", "VARCHAR");
    }

    private Optional<String> first(String... names) {
        return Stream.of(names).filter(listed::containsKey).findFirst();
    }

    private Limits limits(String name) {
        return Objects.requireNonNull(listed.get(name));
    }

    private Optional<String> decimal(int precision, int scale) {
        return first("DECIMAL", "NUMERIC", "NUMBER")
                .filter(name -> precision > 0 && precision <= limits(name).precision)
                .filter(name -> scale >= 0 && scale <= Math.min(precision, limits(name).scale))
                .map(name -> name + "(" + precision + ", " + scale + ")");
    }

    private Optional<String> timed(ValueType type, String... names) {
        int digits = Math.max(type.scale(), MICRO_DIGITS);
        return first(names)
                .filter(name -> digits == MICRO_DIGITS || digits <= limits(name).scale)
                .map(name -> name.replaceFirst("^\\w+", "$0(" + digits + ")"));
    }
}
