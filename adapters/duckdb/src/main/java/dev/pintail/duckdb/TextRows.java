package dev.pintail.duckdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;

/** The answers to the adapter's own queries, all of whose columns are text. */
final class TextRows {
    private TextRows() {}

    /** Null reads as the empty string. */
    static List<List<String>> query(AdbcConnection connection, String sql) throws AdbcException {
        try (AdbcStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            try (AdbcStatement.QueryResult result = statement.executeQuery()) {
                List<List<String>> rows = new ArrayList<>();
                for (ArrowReader reader = result.getReader(); reader.loadNextBatch(); ) {
                    collect(reader.getVectorSchemaRoot(), rows);
                }
                return rows;
            }
        } catch (AdbcException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw AdbcException.io(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private static void collect(VectorSchemaRoot batch, List<List<String>> rows) {
        for (int row = 0; row < batch.getRowCount(); row++) {
            List<String> values = new ArrayList<>();
            for (FieldVector column : batch.getFieldVectors()) {
                values.add(Objects.toString(column.getObject(row), ""));
            }
            rows.add(values);
        }
    }
}
