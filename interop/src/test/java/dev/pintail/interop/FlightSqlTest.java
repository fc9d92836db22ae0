package dev.pintail.interop;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.RandomCalls;
import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Metadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.ErrorDetail;
import org.apache.arrow.adbc.core.PartitionDescriptor;
import org.apache.arrow.adbc.core.TypedKey;
import org.junit.jupiter.api.Test;

/** Apache's Flight SQL driver, which is written in Go. */
class FlightSqlTest extends OnDriver {
    private static final List<String> RANGE =
            IntStream.range(0, 5000).mapToObj(String::valueOf).toList();

    @Override
    Map<String, Object> options() {
        return Map.of("driver", "flightsql", "uri", System.getenv("FLIGHT_SQL_URI"));
    }

    @Test
    void queriesUpdatesAndMetadata() throws Exception {
        update(connection, "create or replace table ducks (id int, name text)");
        assertThat(update(connection, "insert into ducks values (1, '🦆'), (2, null)"))
                .isEqualTo(2);
        assertThat(rows(connection, "from ducks")).containsExactly("1|🦆", "2|null");
        assertThat(statement(connection, "from ducks").executeSchema().getFields())
                .hasSize(2);
        Metadata metadata = Metadata.of(connection);
        assertThat(metadata.info().vendorName()).isEqualTo("DuckDB over Flight SQL");
        assertThat(metadata.tablesNamed("memory", "main", "ducks").get(0).columns())
                .extracting(Column::name)
                .containsExactly("id", "name");
    }

    @Test
    void partitionsAreReadOnAnotherConnection() throws Exception {
        List<PartitionDescriptor> partitions =
                statement(connection, "from range(5000)").executePartitioned().getPartitionDescriptors();
        assertThat(partitions).hasSize(3);
        assertThat(read(partitions)).isEqualTo(RANGE);
    }

    @Test
    void partitionsArriveIncrementallyWithProgress() throws Exception {
        ManagedStatement statement = statement(connection, "from range(5000)");
        List<PartitionDescriptor> partitions = new ArrayList<>();
        List<Double> progress = new ArrayList<>();
        for (var steps = statement.pollPartitioned(); steps.hasNext(); ) {
            partitions.addAll(steps.next().getPartitionDescriptors());
            progress.add(statement.getProgress() / statement.getMaxProgress());
        }
        assertThat(progress).containsExactly(1 / 3.0, 2 / 3.0, 1.0);
        assertThat(read(partitions)).isEqualTo(RANGE);
    }

    private List<String> read(List<PartitionDescriptor> partitions) throws Exception {
        List<String> rows = new ArrayList<>();
        try (ManagedConnection other = database.connect()) {
            for (PartitionDescriptor partition : partitions) {
                rows.addAll(rows(other.readPartition(partition.getDescriptor())));
            }
        }
        return rows;
    }

    @Test
    void trailersAreErrorDetails() {
        assertThat(failure(AdbcStatusCode.INVALID_ARGUMENT, () -> rows(connection, "from from"))
                        .getDetails())
                .extracting(ErrorDetail::getKey, ErrorDetail::getValue)
                .contains(tuple("engine", "duckdb".getBytes(UTF_8)));
    }

    @Test
    void cancelAndTimeout() throws Exception {
        assertThat(cancelled("select sleep_ms(60000)").getStatus()).isEqualTo(AdbcStatusCode.CANCELLED);
        ManagedStatement slow = statement(connection, "select sleep_ms(60000)");
        TypedKey<Double> seconds = new TypedKey<>("adbc.flight.sql.rpc.timeout_seconds.query", Double.class);
        slow.setOption(seconds, 0.125);
        assertThat(slow.getOption(seconds)).isEqualTo(0.125);
        failure(AdbcStatusCode.TIMEOUT, slow::executeQuery);
    }

    @Test
    void randomCallsNeitherCrashNorLeak() throws Exception {
        for (long seed = 0; seed < Long.getLong("seeds", 2); seed++) {
            RandomCalls.run(
                    own -> open(options(), own),
                    List.of("select 1", "from range(5000)", "nonsense", ""),
                    seed,
                    1 + (int) seed % 2,
                    400);
        }
    }

    @Test
    void apachesJavaDriverIsFoundOnTheClassPath() throws Exception {
        try (ManagedDatabase java = DriverManager.create(allocator).open(options());
                ManagedConnection session = java.connect()) {
            assertThat(Metadata.of(session).info().driverName()).isEqualTo("ADBC Flight SQL Driver");
            assertThat(rows(session, "from range(5000)")).isEqualTo(RANGE);
        }
    }
}
