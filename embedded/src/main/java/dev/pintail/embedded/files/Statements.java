package dev.pintail.embedded.files;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.arrow.adbc.core.AdbcConnection;
import org.apache.arrow.adbc.core.AdbcStatement;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;

/** Runs SQL on the user's DuckDB. A failure is an {@link IOException} with only the cause for its message. */
record Statements(AdbcConnection connection) {
    void run(String sql) throws IOException {
        try (AdbcStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            statement.executeUpdate();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw failure(e);
        }
    }

    /** Every row as text, with null as the empty string. */
    List<List<String>> rows(String sql) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        first(sql, row -> !rows.add(row));
        return rows;
    }

    /** Streams the rows until one is {@code wanted}, and returns it; or else an empty list. */
    List<String> first(String sql, Predicate<List<String>> wanted) throws IOException {
        try (AdbcStatement statement = connection.createStatement()) {
            statement.setSqlQuery(sql);
            ArrowReader reader = statement.executeQuery().getReader();
            while (reader.loadNextBatch()) {
                VectorSchemaRoot batch = reader.getVectorSchemaRoot();
                for (int at = 0; at < batch.getRowCount(); at++) {
                    List<String> row = new ArrayList<>();
                    for (FieldVector column : batch.getFieldVectors()) {
                        row.add(column.isNull(at) ? "" : String.valueOf(column.getObject(at)));
                    }
                    if (wanted.test(row)) {
                        return row;
                    }
                }
            }
            return List.of();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw failure(e);
        }
    }

    static IOException failure(Exception cause) {
        return new IOException(DuckDbMessage.cause(String.valueOf(cause.getMessage())), cause);
    }
}
