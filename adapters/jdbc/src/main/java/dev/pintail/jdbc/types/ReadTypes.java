package dev.pintail.jdbc.types;

import java.math.BigInteger;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.arrow.vector.BitVector;
import org.apache.arrow.vector.VarBinaryVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.jspecify.annotations.Nullable;

/** The table from a result's JDBC types to Arrow types. What is not listed is the database's text. */
public final class ReadTypes {
    /** What {@code Object.toString} gives. */
    private static final Pattern IDENTITY =
            Pattern.compile("(\\[+\\w[\\w.$;]*|([a-z]\\w*\\.)+[A-Z][\\w$]*)@[0-9a-f]{1,8}");

    private ReadTypes() {}

    public static ColumnType of(ResultSetMetaData columns, int column, Vendor vendor) throws SQLException {
        String name = String.valueOf(columns.getColumnTypeName(column)).toLowerCase(Locale.ROOT);
        ColumnType own = switch (vendor) {
            case POSTGRESQL -> ofPostgres(name);
            case MYSQL -> ofMySql(name, columns, column);
            // A SQLite column's type says nothing about its values.
            case SQLITE -> ColumnType.text((rows, i) -> ColumnType.textOf(rows.getObject(i)));
            case OTHER ->
                name.equals("uuid") || name.equals("decfloat") || name.contains("with time zone") ? text() : null;
        };
        return own != null ? own : standard(columns, column);
    }

    private static @Nullable ColumnType ofPostgres(String name) {
        return switch (name) {
            case "money", "bit", "timetz" -> text();
            case "timestamptz" -> Temporals.instant();
            default -> null;
        };
    }

    private static @Nullable ColumnType ofMySql(String name, ResultSetMetaData columns, int column)
            throws SQLException {
        int precision = columns.getPrecision(column);
        return switch (name) {
            case "time" -> Temporals.duration();
            case "bit" -> ColumnType.text((rows, i) -> bits(rows.getBytes(i), precision));
            default -> null;
        };
    }

    private static ColumnType standard(ResultSetMetaData columns, int column) throws SQLException {
        return switch (columns.getColumnType(column)) {
            case Types.BOOLEAN -> flag();
            case Types.BIT -> columns.getPrecision(column) > 1 ? text() : flag();
            case Types.TINYINT -> Numbers.integer(8, columns.isSigned(column));
            case Types.SMALLINT -> Numbers.integer(16, columns.isSigned(column));
            case Types.INTEGER -> Numbers.integer(32, columns.isSigned(column));
            case Types.BIGINT -> Numbers.integer(64, columns.isSigned(column));
            case Types.REAL, Types.FLOAT, Types.DOUBLE ->
                Numbers.floating(Float.class.getName().equals(columns.getColumnClassName(column)));
            case Types.DECIMAL, Types.NUMERIC ->
                Numbers.decimal(columns.getPrecision(column), columns.getScale(column));
            case Types.DATE -> Temporals.date();
            case Types.TIME -> Temporals.time(columns.getScale(column));
            case Types.TIMESTAMP -> Temporals.timestamp(columns.getScale(column));
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB ->
                new ColumnType(
                        ArrowType.Binary.INSTANCE,
                        ResultSet::getBytes,
                        (vector, row, value) -> ((VarBinaryVector) vector).setSafe(row, (byte[]) value));
            case Types.ARRAY, Types.STRUCT, Types.JAVA_OBJECT, Types.OTHER -> ColumnType.text(ReadTypes::objectText);
            default -> text();
        };
    }

    /** Whether the column's values are text in the database too. */
    public static boolean isCharacter(int jdbcType) {
        return switch (jdbcType) {
            case Types.CHAR,
                    Types.VARCHAR,
                    Types.LONGVARCHAR,
                    Types.CLOB,
                    Types.NCHAR,
                    Types.NVARCHAR,
                    Types.LONGNVARCHAR,
                    Types.NCLOB -> true;
            default -> false;
        };
    }

    static ColumnType text() {
        return ColumnType.text(ResultSet::getString);
    }

    private static ColumnType flag() {
        return new ColumnType(
                ArrowType.Bool.INSTANCE,
                (rows, column) -> {
                    boolean value = rows.getBoolean(column);
                    return rows.wasNull() ? null : value;
                },
                (vector, row, value) -> ((BitVector) vector).setSafe(row, (Boolean) value ? 1 : 0));
    }

    private static @Nullable String bits(byte @Nullable [] bytes, int width) {
        if (bytes == null) {
            return null;
        }
        String digits = new BigInteger(1, bytes).toString(2);
        return "0".repeat(Math.max(0, width - digits.length())) + digits;
    }

    private static @Nullable String objectText(ResultSet rows, int column) throws SQLException {
        String text = rows.getString(column);
        if (text != null && IDENTITY.matcher(text).matches()) {
            throw new SQLDataException("the driver has no text for its values; cast it to text in the query", "22000");
        }
        return text;
    }
}
