package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.data.text.ValueText;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.util.ValueVectorUtility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;

/** A connection to an empty database, and values as Pintail prints them. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class OnPostgres {
    final BufferAllocator allocator = new RootAllocator();
    final List<String> notes = new CopyOnWriteArrayList<>();
    private final List<Connection> opened = new ArrayList<>();
    Connection connection;

    @BeforeEach
    void connectToAnEmptyDatabase() throws Exception {
        Server.empty();
        connection = open(request());
    }

    @AfterEach
    void leaveNoMemoryBehind() throws Exception {
        for (Connection each : opened) {
            each.close();
        }
        allocator.close();
    }

    ConnectRequest request() {
        return ConnectRequest.of(List.of(Server.URI));
    }

    Connection open(ConnectRequest request) throws DatabaseException {
        return open(request, Map.of());
    }

    Connection open(ConnectRequest request, Map<String, String> environment) throws DatabaseException {
        Connection next = new PostgresAdapter(() -> environment)
                .connect(request.withAllocator(allocator).withNotes(notes::add));
        opened.add(next);
        return next;
    }

    void run(String... statements) throws DatabaseException {
        for (String sql : statements) {
            rows(sql);
        }
    }

    /** Each row is its values joined by a bar. */
    List<String> rows(String sql, String... parameters) throws DatabaseException {
        return rows(connection, Query.of(sql).withParameters(List.of(parameters)));
    }

    static List<String> rows(Connection on, Query query) throws DatabaseException {
        List<String> rows = new ArrayList<>();
        try (Cursor cursor = on.execute(query)) {
            try {
                while (!cursor.columns().isEmpty() && cursor.reader().loadNextBatch()) {
                    rows.addAll(print(cursor.reader()));
                }
            } catch (IOException e) {
                throw cursor.explain(e);
            }
        }
        return rows;
    }

    static List<String> print(ArrowReader reader) throws IOException {
        VectorSchemaRoot batch = reader.getVectorSchemaRoot();
        ValueVectorUtility.validate(batch);
        List<ValueText> columns = batch.getFieldVectors().stream()
                .map(vector -> ValueText.of(vector, reader))
                .toList();
        return IntStream.range(0, batch.getRowCount())
                .mapToObj(row -> columns.stream()
                        .map(column -> Objects.requireNonNullElse(column.text(row), "NULL"))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    DatabaseException failure(String sql) {
        return catchThrowableOfType(DatabaseException.class, () -> rows(sql));
    }

    /** Streams a query from a second connection into a table. */
    long copy(String query, String table, BulkIngestMode mode) throws DatabaseException {
        try (Connection source = new PostgresAdapter(Map::of).connect(request().withAllocator(allocator));
                Cursor cursor = source.execute(Query.of(query))) {
            return connection
                    .ingest(IngestTarget.of(table), mode, cursor.reader())
                    .orElseThrow();
        }
    }

    static List<String> typesOf(String table) throws SQLException {
        return Server.admin("select format_type(atttypid, atttypmod) from pg_attribute where attrelid = '" + table
                + "'::regclass and attnum > 0 order by attnum");
    }
}
