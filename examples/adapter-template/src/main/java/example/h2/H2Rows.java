package example.h2;

import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.RowLayout;
import dev.pintail.spi.RowSource;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** A statement's result as Java values. It closes the statement. */
final class H2Rows implements RowSource {
    private final Statement statement;
    private final ResultSet result;
    private final List<Class<?>> types = new ArrayList<>();
    private RowLayout layout = RowLayout.empty();

    H2Rows(Statement statement) throws SQLException {
        this.statement = statement;
        this.result = statement.getResultSet();
        ResultSetMetaData columns = result.getMetaData();
        for (int i = 1; i <= columns.getColumnCount(); i++) {
            Class<?> type = javaType(columns.getColumnType(i), columns.getColumnTypeName(i));
            types.add(type);
            layout = layout.with(columns.getColumnLabel(i), type);
        }
    }

    /** The one table of types. What no Java type here holds exactly, such as a NUMERIC(500), goes as H2's text. */
    private static Class<?> javaType(int sqlType, String typeName) {
        return switch (sqlType) {
            case Types.BOOLEAN -> Boolean.class;
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER -> Integer.class;
            case Types.BIGINT -> Long.class;
            case Types.REAL -> Float.class;
            case Types.DOUBLE -> Double.class;
            case Types.DATE -> LocalDate.class;
            case Types.BINARY -> typeName.equals("UUID") ? UUID.class : byte[].class;
            case Types.VARBINARY, Types.BLOB, Types.JAVA_OBJECT -> byte[].class;
            default -> String.class;
        };
    }

    RowLayout layout() {
        return layout;
    }

    @Override
    public List<?> next() throws DatabaseException {
        try {
            if (!result.next()) {
                return null;
            }
            List<Object> row = new ArrayList<>();
            for (Class<?> type : types) {
                row.add(result.getObject(row.size() + 1, type));
            }
            return row;
        } catch (SQLException e) {
            throw H2Connection.translate(e);
        }
    }

    @Override
    public void close() throws DatabaseException {
        try {
            statement.close();
        } catch (SQLException e) {
            throw H2Connection.translate(e);
        }
    }
}
