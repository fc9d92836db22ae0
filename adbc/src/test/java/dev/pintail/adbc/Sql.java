package dev.pintail.adbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Short forms of what the tests do most. */
public final class Sql {
    private Sql() {}

    public static ManagedStatement statement(ManagedConnection connection, String sql) throws AdbcException {
        ManagedStatement statement = connection.createStatement();
        statement.setSqlQuery(sql);
        return statement;
    }

    public static long update(ManagedConnection connection, String sql) throws AdbcException {
        try (ManagedStatement statement = statement(connection, sql)) {
            return statement.executeUpdate().getAffectedRows();
        }
    }

    public static List<String> rows(ManagedConnection connection, String sql) throws AdbcException, IOException {
        try (ManagedStatement statement = statement(connection, sql)) {
            return rows(statement.executeQuery().getReader());
        }
    }

    /** Each row's values joined by bars. Closes the reader. */
    public static List<String> rows(ArrowReader reader) throws IOException {
        try (reader) {
            List<String> rows = new ArrayList<>();
            VectorSchemaRoot batch = reader.getVectorSchemaRoot();
            while (reader.loadNextBatch()) {
                for (int i = 0; i < batch.getRowCount(); i++) {
                    int row = i;
                    rows.add(batch.getFieldVectors().stream()
                            .map(vector -> String.valueOf(vector.getObject(row)))
                            .collect(Collectors.joining("|")));
                }
            }
            return rows;
        }
    }

    /** The AdbcException that the call throws, itself or as the cause of a reader's IOException. */
    public static AdbcException failure(ThrowingCallable call) {
        Throwable thrown = catchThrowable(call);
        Throwable failure = thrown instanceof IOException ? thrown.getCause() : thrown;
        assertThat(failure).isInstanceOf(AdbcException.class).hasMessage(thrown == null ? "" : thrown.getMessage());
        return (AdbcException) failure;
    }

    public static AdbcException failure(AdbcStatusCode status, ThrowingCallable call) {
        AdbcException failure = failure(call);
        assertThat(failure.getStatus()).as(failure.getMessage()).isEqualTo(status);
        return failure;
    }

    public static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
