package dev.pintail.jdbc.driver;

import dev.pintail.adbc.internal.cdata.Extensions;
import dev.pintail.jdbc.types.ColumnType;
import dev.pintail.jdbc.types.ReadTypes;
import dev.pintail.jdbc.types.Unfit;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A result's columns, and the way of their values from JDBC to Arrow. */
final class ResultColumns {
    private record Source(String name, String typeName, boolean isCharacter) {}

    private final List<Source> sources = new ArrayList<>();
    private final List<ColumnType> types = new ArrayList<>();
    private final boolean allTypeNames;

    ResultColumns(JdbcConnection connection, ResultSetMetaData columns) throws SQLException {
        allTypeNames = connection.database.allTypeNames;
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            sources.add(new Source(
                    Objects.requireNonNullElse(columns.getColumnLabel(i), ""),
                    Objects.requireNonNullElse(columns.getColumnTypeName(i), ""),
                    ReadTypes.isCharacter(columns.getColumnType(i))));
            types.add(ReadTypes.of(columns, i, connection.vendor()));
        }
    }

    /** Every field is nullable, since drivers overlook what an outer join does. */
    Schema schema() {
        List<Field> fields = new ArrayList<>();
        for (Source source : sources) {
            ArrowType type = types.get(fields.size()).arrow();
            Map<String, String> metadata = new HashMap<>();
            boolean isText = type instanceof ArrowType.Utf8;
            if (allTypeNames || (isText && !source.isCharacter)) {
                metadata.put("JDBC:type", source.typeName);
            }
            if (isText && source.typeName.matches("(?i)jsonb?")) {
                metadata.put(Extensions.NAME, "arrow.json");
            }
            fields.add(new Field(source.name, new FieldType(true, type, null, metadata), null));
        }
        return new Schema(fields);
    }

    boolean mayBeUnfit() {
        return types.stream().anyMatch(ColumnType::mayBeUnfit);
    }

    /** Makes text of each column that has an unfit value in these rows, and of its values. */
    void fitTo(Collection<@Nullable Object[]> rows) throws SQLException {
        for (int i = 0; i < types.size(); i++) {
            int column = i;
            if (rows.stream().anyMatch(row -> row[column] instanceof Unfit)) {
                types.set(i, types.get(i).asText());
                for (@Nullable Object[] row : rows) {
                    row[i] = ColumnType.textOf(row[i]);
                }
            }
        }
    }

    @Nullable
    Object[] read(ResultSet rows) throws SQLException {
        @Nullable Object[] values = new Object[types.size()];
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = types.get(i).getter().get(rows, i + 1);
            } catch (SQLException e) {
                throw new SQLException(nameOf(i) + ": " + e.getMessage(), e.getSQLState(), e.getErrorCode(), e);
            } catch (RuntimeException e) {
                throw new SQLDataException(
                        nameOf(i) + ": the driver failed: " + e + "; cast it to text in the query", "22000", e);
            }
        }
        return values;
    }

    void write(@Nullable Object[] values, List<FieldVector> vectors, int row) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof Unfit unfit) {
                throw new SQLDataException(
                        nameOf(i) + " holds " + unfit.text() + ", which Arrow's "
                                + types.get(i).arrow() + " cannot; cast it to text in the query",
                        "22000");
            } else if (value != null) {
                types.get(i).setter().set(vectors.get(i), row, value);
            }
        }
    }

    /** About how many bytes a row takes. */
    static long size(@Nullable Object[] values) {
        long size = 0;
        for (Object value : values) {
            size += Long.BYTES
                    + (value instanceof String text ? text.length() : value instanceof byte[] bytes ? bytes.length : 0);
        }
        return size;
    }

    private String nameOf(int column) {
        return "the column \"" + sources.get(column).name + "\"";
    }
}
