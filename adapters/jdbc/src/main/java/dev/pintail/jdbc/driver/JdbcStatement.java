package dev.pintail.jdbc.driver;

import dev.pintail.driverkit.BaseConnection;
import dev.pintail.driverkit.BaseStatement;
import dev.pintail.driverkit.BoundData;
import dev.pintail.jdbc.types.ReadTypes;
import java.io.IOException;
import java.sql.ParameterMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.Schema;
import org.jspecify.annotations.Nullable;

/** A statement, which makes a JDBC one for each execution. */
final class JdbcStatement extends BaseStatement {
    private final JdbcConnection connection;

    JdbcStatement(JdbcConnection connection) {
        super(connection);
        this.connection = connection;
    }

    @Override
    protected QueryResult query(String sql, @Nullable BoundData parameters)
            throws SQLException, AdbcException, IOException {
        Execution execution = new Execution(connection, sql, parameters);
        return BaseConnection.orUndo(
                () -> {
                    if (execution.advance()) {
                        return new QueryResult(-1, JdbcResult.of(this, connection, execution));
                    }
                    execution.close(true);
                    return noRows(execution.affectedRows());
                },
                () -> execution.close(false));
    }

    @Override
    protected void check(String sql) throws SQLException {
        connection.jdbc().prepareStatement(sql).close();
    }

    @Override
    protected Schema resultSchema(String sql) throws SQLException {
        try (PreparedStatement statement =
                connection.cancellable(connection.jdbc().prepareStatement(sql))) {
            ResultSetMetaData columns = statement.getMetaData();
            return columns == null ? new Schema(List.of()) : new ResultColumns(connection, columns).schema();
        }
    }

    /**
     * Text where the driver expects text, and otherwise unknown. For MySQL always text, because it would compare a text
     * column with a number as numbers, where 0 equals any word.
     */
    @Override
    protected Schema parameterSchema(String sql) throws SQLException {
        try (PreparedStatement statement = connection.jdbc().prepareStatement(sql)) {
            ParameterMetaData parameters = statement.getParameterMetaData();
            List<Field> fields = new ArrayList<>();
            for (int i = 1; i <= parameters.getParameterCount(); i++) {
                boolean isText = switch (connection.vendor()) {
                    case MYSQL -> true;
                    case SQLITE -> false;
                    default -> ReadTypes.isCharacter(parameters.getParameterType(i));
                };
                fields.add(
                        Field.nullable(String.valueOf(i), isText ? ArrowType.Utf8.INSTANCE : ArrowType.Null.INSTANCE));
            }
            return new Schema(fields);
        }
    }
}
