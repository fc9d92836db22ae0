package dev.pintail.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.apache.arrow.vector.FieldVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** One test's database, connected on first use. A row reads as its values joined by {@code |}, with NULL for null. */
final class Subject implements AutoCloseable {
    /** Queries on {@link #createHundred}: 100,000 distinct numbers; ten billion rows; one row that takes hours. */
    static final String MANY =
            "select a.n * 10000 + b.n * 100 + c.n as n from hundred a, hundred b, hundred c where a.n < 10";

    static final int MANY_ROWS = 100_000;
    static final String ENDLESS =
            "select a.n + b.n + c.n + d.n + e.n as n from hundred a, hundred b, hundred c, hundred d, hundred e";
    static final String SLOW = "select max(a.n + b.n + c.n + d.n + e.n + f.n) as n"
            + " from hundred a, hundred b, hundred c, hundred d, hundred e, hundred f";

    final AdapterConformance suite;
    final BufferAllocator allocator = new RootAllocator();
    private final Path folder = Files.createTempDirectory("pintail-conformance-");
    private @Nullable ConnectRequest request;
    private @Nullable Connection connection;

    Subject(AdapterConformance suite) throws IOException {
        this.suite = suite;
    }

    boolean has(Capability capability) {
        return suite.capabilities().contains(capability);
    }

    /** Reports the test as skipped if it does not apply. Another test checks the refusal. */
    void assume(Capability... needed) {
        for (Capability capability : needed) {
            assumeTrue(has(capability), "the adapter does not claim " + capability);
        }
    }

    ConnectRequest request() throws Exception {
        if (request == null) {
            request = suite.emptyDatabase(folder).withAllocator(allocator);
        }
        return request;
    }

    Connection connection() throws Exception {
        if (connection == null) {
            connection = suite.adapter().connect(request());
        }
        return connection;
    }

    void reconnect(boolean readOnly) throws Exception {
        disconnect();
        connection = suite.adapter().connect(request().withReadOnly(readOnly));
    }

    private void disconnect() throws DatabaseException {
        try (Connection closing = connection) {
            connection = null;
        }
    }

    Dialect dialect() throws Exception {
        return connection().dialect().orElseGet(suite.adapter()::dialect);
    }

    Cursor execute(String sql) throws Exception {
        return connection().execute(Query.of(sql));
    }

    void run(String... statements) throws Exception {
        for (String sql : statements) {
            rows(sql);
        }
    }

    void createDucks() throws Exception {
        run(
                "create table ducks (id integer not null, name varchar(20))",
                "insert into ducks values (1, 'teal'), (2, 'smew'), (3, null)");
    }

    void createHundred() throws Exception {
        run(
                "create table hundred (n integer not null)",
                IntStream.range(0, 100)
                        .mapToObj(n -> "(" + n + ")")
                        .collect(Collectors.joining(", ", "insert into hundred values ", "")));
    }

    List<String> duckIds() throws Exception {
        return rows("select id from ducks order by id");
    }

    List<String> rows(String sql) throws Exception {
        return rows(Query.of(sql));
    }

    List<String> rows(Query query) throws Exception {
        try (Cursor cursor = connection().execute(query)) {
            return read(cursor, Long.MAX_VALUE);
        }
    }

    /** Reads whole batches until it has at least {@code enough} rows. */
    static List<String> read(Cursor cursor, long enough) throws DatabaseException {
        List<String> rows = new ArrayList<>();
        try {
            while (rows.size() < enough
                    && !cursor.columns().isEmpty()
                    && cursor.reader().loadNextBatch()) {
                VectorSchemaRoot batch = cursor.reader().getVectorSchemaRoot();
                assertThat(batch.getFieldVectors()).hasSameSizeAs(cursor.columns());
                for (int row = 0; row < batch.getRowCount(); row++) {
                    List<String> values = new ArrayList<>();
                    for (FieldVector column : batch.getFieldVectors()) {
                        values.add(Objects.toString(column.getObject(row), "NULL"));
                    }
                    rows.add(String.join("|", values));
                }
            }
        } catch (IOException e) {
            throw cursor.explain(e);
        }
        return rows;
    }

    /** The one relation of that name in any letter case, found level by level. */
    CatalogNode relation(String name) throws Exception {
        List<CatalogNode> found = relations().stream()
                .filter(node -> node.name().equalsIgnoreCase(name))
                .toList();
        assertThat(found).as("relations named %s", name).hasSize(1);
        return found.get(0);
    }

    List<CatalogNode> relations() throws Exception {
        List<CatalogNode> nodes = new ArrayList<>(connection().catalog().roots());
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i).kind() != CatalogNode.Kind.RELATION) {
                nodes.addAll(connection().catalog().children(nodes.get(i)));
            }
        }
        nodes.removeIf(node -> node.kind() != CatalogNode.Kind.RELATION);
        return nodes;
    }

    /** The work must end in a failure that is fit to show. */
    static DatabaseException refused(Executable work) {
        DatabaseException failure = assertThrows(DatabaseException.class, work);
        assertThat(failure.getMessage()).isNotBlank();
        return failure;
    }

    static <T> Future<T> onAnotherThread(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "conformance");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Closing the allocator fails if a byte is left in it. */
    @Override
    public void close() throws DatabaseException, IOException {
        try (allocator) {
            disconnect();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
