package dev.pintail.duckdb;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VarCharVector;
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
                Map<String, String> seen = new HashMap<>();
                for (ArrowReader reader = result.getReader(); reader.loadNextBatch(); ) {
                    collect(reader.getVectorSchemaRoot(), rows, seen);
                }
                return rows;
            }
        } catch (AdbcException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw AdbcException.io(Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    /** Equal texts share one string: a catalog repeats its few schemas and types in every row. */
    private static void collect(VectorSchemaRoot batch, List<List<String>> rows, Map<String, String> seen) {
        List<FieldVector> columns = batch.getFieldVectors();
        for (int row = 0; row < batch.getRowCount(); row++) {
            List<String> values = new ArrayList<>(columns.size());
            for (FieldVector column : columns) {
                String text = column instanceof VarCharVector texts && !texts.isNull(row)
                        ? new String(texts.get(row), StandardCharsets.UTF_8)
                        : Objects.toString(column.getObject(row), "");
                values.add(Objects.requireNonNullElse(seen.putIfAbsent(text, text), text));
            }
            rows.add(values);
        }
    }
}
