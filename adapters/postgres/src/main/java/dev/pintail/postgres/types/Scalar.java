package dev.pintail.postgres.types;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.driverkit.values.ValueType;
import java.util.Map;
import java.util.UUID;
import org.apache.arrow.vector.types.DateUnit;
import org.apache.arrow.vector.types.FloatingPointPrecision;
import org.apache.arrow.vector.types.IntervalUnit;
import org.apache.arrow.vector.types.TimeUnit;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/**
 * The type table: each type whose binary form the driver reads and writes, with its Arrow type. Arrays and composites
 * of these are lists and structs. Any other type is the server's text.
 */
public enum Scalar {
    BOOL(16, 1000, "boolean", ArrowType.Bool.INSTANCE),
    INT2(21, 1005, "smallint", new ArrowType.Int(16, true)),
    INT4(23, 1007, "integer", new ArrowType.Int(32, true)),
    INT8(20, 1016, "bigint", new ArrowType.Int(64, true)),
    OID(26, 1028, "oid", new ArrowType.Int(32, false)),
    FLOAT4(700, 1021, "real", new ArrowType.FloatingPoint(FloatingPointPrecision.SINGLE)),
    FLOAT8(701, 1022, "double precision", new ArrowType.FloatingPoint(FloatingPointPrecision.DOUBLE)),
    /** A decimal instead, if {@link PgType#isDecimal}. */
    NUMERIC(1700, 1231, "numeric", ArrowType.Utf8.INSTANCE),
    TEXT(25, 1009, "text", ArrowType.Utf8.INSTANCE),
    VARCHAR(1043, 1015, "character varying", ArrowType.Utf8.INSTANCE),
    BPCHAR(1042, 1014, "bpchar", ArrowType.Utf8.INSTANCE),
    NAME(19, 1003, "name", ArrowType.Utf8.INSTANCE),
    /** Stands for every enum type. */
    ENUM(0, 0, "anyenum", ArrowType.Utf8.INSTANCE),
    JSON(114, 199, "json", ArrowType.Utf8.INSTANCE),
    JSONB(3802, 3807, "jsonb", ArrowType.Utf8.INSTANCE),
    BYTEA(17, 1001, "bytea", ArrowType.Binary.INSTANCE),
    UUID(2950, 2951, "uuid", new ArrowType.FixedSizeBinary(16)),
    BIT(1560, 1561, "\"bit\"", ArrowType.Binary.INSTANCE),
    VARBIT(1562, 1563, "bit varying", ArrowType.Binary.INSTANCE),
    DATE(1082, 1182, "date", new ArrowType.Date(DateUnit.DAY)),
    TIME(1083, 1183, "time without time zone", new ArrowType.Time(TimeUnit.MICROSECOND, 64)),
    TIMETZ(1266, 1270, "time with time zone", new ArrowType.FixedSizeBinary(8)),
    TIMESTAMP(1114, 1115, "timestamp without time zone", new ArrowType.Timestamp(TimeUnit.MICROSECOND, null)),
    /** In the session's zone instead, if Arrow can name it. */
    TIMESTAMPTZ(1184, 1185, "timestamp with time zone", new ArrowType.Timestamp(TimeUnit.MICROSECOND, "UTC")),
    INTERVAL(1186, 1187, "interval", new ArrowType.Interval(IntervalUnit.MONTH_DAY_NANO));

    final int oid;
    final int arrayOid;
    final String sqlName;

    @SuppressWarnings("ImmutableEnumChecker")
    private final ArrowType arrowType;

    Scalar(int oid, int arrayOid, String sqlName, ArrowType arrowType) {
        this.oid = oid;
        this.arrayOid = arrayOid;
        this.sqlName = sqlName;
        this.arrowType = arrowType;
    }

    static @Nullable Scalar ofOid(int oid) {
        for (Scalar scalar : values()) {
            if (scalar.oid == oid) {
                return scalar;
            }
        }
        return null;
    }

    public ArrowType arrowType() {
        return arrowType;
    }

    /** The field metadata that makes the Arrow type an extension type: the one that DuckDB exports, where it has one. */
    public Map<String, String> extension() {
        return switch (this) {
            case JSON, JSONB -> extension("arrow.json", "");
            case UUID -> extension("arrow.uuid", "");
            case BIT, VARBIT -> opaque("bit", "DuckDB");
            case TIMETZ -> opaque("time_tz", "DuckDB");
            case NUMERIC -> opaque("numeric", "PostgreSQL");
            default -> Map.of();
        };
    }

    private static Map<String, String> opaque(String type, String vendor) {
        return extension("arrow.opaque", "{\"type_name\":\"" + type + "\",\"vendor_name\":\"" + vendor + "\"}");
    }

    private static Map<String, String> extension(String name, String parameters) {
        return Map.of(Extensions.NAME, name, Extensions.PARAMETERS, parameters);
    }

    /** The other direction: the type of a new column for these Arrow values. Null for a list. */
    public static @Nullable PgType holding(ValueType values) {
        int digits = values.precision();
        return switch (values.kind()) {
            case BOOLEAN -> PgType.of(BOOL);
            case INTEGER -> PgType.of(digits <= Short.SIZE ? INT2 : digits <= Integer.SIZE ? INT4 : INT8);
            case DECIMAL ->
                digits > 0 && values.scale() >= 0 && values.scale() <= digits
                        ? PgType.numeric(digits, values.scale())
                        : PgType.of(NUMERIC);
            case FLOAT -> PgType.of(FLOAT4);
            case DOUBLE -> PgType.of(FLOAT8);
            case NULL, TEXT, UNION -> PgType.of(TEXT);
            case JSON, STRUCT, MAP -> PgType.of(JSON);
            case BITS -> PgType.of(VARBIT);
            case UUID -> PgType.of(UUID);
            case BINARY -> PgType.of(BYTEA);
            case DATE -> PgType.of(DATE);
            case TIME -> PgType.of(TIME);
            case TIME_TZ -> PgType.of(TIMETZ);
            case TIMESTAMP -> PgType.of(TIMESTAMP);
            case TIMESTAMP_TZ -> PgType.of(TIMESTAMPTZ);
            case INTERVAL -> PgType.of(INTERVAL);
            case LIST -> null;
        };
    }
}
