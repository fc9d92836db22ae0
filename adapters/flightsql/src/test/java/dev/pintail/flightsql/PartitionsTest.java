package dev.pintail.flightsql;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.flightsql.server.FlightSqlServer;
import dev.pintail.flightsql.server.FlightSqlServer.Port;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.flight.CallStatus;
import org.apache.arrow.flight.Location;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartitionsTest extends OnServer {
    private static final String THREE_PARTS = "from range(5000)";
    private static final List<String> IN_ORDER =
            IntStream.range(0, 5000).mapToObj(String::valueOf).toList();

    /** The first partition is held back until the others have been asked for, which takes parallel calls. */
    private void holdFirstUntilAllAreAsked() {
        AtomicInteger asked = new AtomicInteger();
        server.behaviour.beforePartition = number -> {
            asked.incrementAndGet();
            await(() -> number > 0 || asked.get() == 3);
        };
    }

    @Test
    void anOrderedResultIsFetchedInParallelAndReadInOrder() throws Exception {
        holdFirstUntilAllAreAsked();
        assertThat(rows(connect(port.uri()), THREE_PARTS)).isEqualTo(IN_ORDER);
    }

    @Test
    void aSortedResultKeepsItsOrderOnAServerThatDoesNotSaySo() throws Exception {
        server.behaviour.saysOrdered = false;
        holdFirstUntilAllAreAsked();
        assertThat(rows(connect(port.uri()), THREE_PARTS + " order by 1")).isEqualTo(IN_ORDER);
    }

    @Test
    void anUnorderedResultDoesNotWaitForASlowPartition() throws Exception {
        AtomicBoolean released = new AtomicBoolean();
        server.behaviour.saysOrdered = false;
        server.behaviour.beforePartition = number -> await(() -> number > 0 || released.get());
        ArrowReader reader =
                statement(connect(port.uri()), THREE_PARTS).executeQuery().getReader();
        assertThat(reader.loadNextBatch()).isTrue();
        VectorSchemaRoot first = reader.getVectorSchemaRoot();
        assertThat((Long) first.getVector(0).getObject(0)).isIn(2048L, 4096L);
        int seen = first.getRowCount();
        released.set(true);
        assertThat(rows(reader)).contains("0", "2047").doesNotHaveDuplicates().hasSize(5000 - seen);
    }

    @Test
    void aPartitionThatFailsFailsTheResult() throws Exception {
        server.behaviour.beforePartition = number -> {
            if (number == 2) {
                throw CallStatus.INTERNAL.withDescription("a worker died").toRuntimeException();
            }
        };
        ManagedConnection connection = connect(port.uri());
        assertThatThrownBy(() -> rows(connection, THREE_PARTS)).hasMessage("a worker died");
    }

    @Test
    void aReaderThatStopsHoldsTheServerBackAndClosingStopsIt() throws Exception {
        ManagedStatement statement = statement(connect(port.uri()), "from range(100000000000)");
        ArrowReader reader = statement.executeQuery().getReader();
        for (int i = 0; i < 20; i++) {
            assertThat(reader.loadNextBatch()).isTrue();
        }
        for (int before = -1; before != server.behaviour.streamedBatches.get(); Thread.sleep(300)) {
            before = server.behaviour.streamedBatches.get();
            assertThat(before * 2048L * Long.BYTES).isLessThan(64 << 20);
        }
        statement.close();
        await(() -> server.busy() == 0);
    }

    @Test
    void closingCancelsAQueryWhosePartitionsWereNotAllAskedFor() throws Exception {
        ManagedStatement statement = statement(connect(port.uri()), "from range(100000000000)");
        statement.executeQuery();
        assertThat(server.busy()).isOne();
        statement.close();
        assertThat(server.busy()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cancelStopsTheWorkOnTheServer(boolean asUpdate) throws Exception {
        ManagedStatement statement =
                statement(connect(port.uri()), "create table t as select sum(hash(range)) from range(100000000000)");
        var running = CompletableFuture.supplyAsync(
                () -> failure(asUpdate ? statement::executeUpdate : statement::executeQuery));
        await(() -> server.busy() == 1);
        statement.cancel();
        assertThat(running.get().getStatus()).isEqualTo(AdbcStatusCode.CANCELLED);
        await(() -> server.busy() == 0);
    }

    @Test
    void aTimeoutIsTheGoDriversOption() throws Exception {
        ManagedStatement statement = statement(connect(port.uri()), "select sum(hash(range)) from range(100000000000)");
        statement.setOption(new TypedKey<>("adbc.flight.sql.rpc.timeout_seconds.query", Double.class), 0.125);
        failure(AdbcStatusCode.TIMEOUT, statement::executeQuery);
    }

    @Test
    void theTokenFollowsToTheSameHostButNotInClearToAnother() throws Exception {
        Port sameHost = server.listen(true);
        ManagedConnection connection = connect(
                server.listen(true).uri(),
                "username",
                FlightSqlServer.USER,
                "password",
                FlightSqlServer.PASSWORD,
                "adbc.flight.sql.rpc.call_header.X-Pond",
                "north");
        server.behaviour.locations = List.of(new Location(sameHost.uri()));
        assertThat(rows(connection, THREE_PARTS)).isEqualTo(IN_ORDER);
        assertThat(sameHost.calls()).hasSize(3).allSatisfy(headers -> {
            assertThat(headers.get("authorization")).startsWith("Bearer ");
            assertThat(headers).containsEntry("x-pond", "north");
        });
        server.behaviour.locations = List.of(Location.forGrpcInsecure("localhost", port.number()));
        assertThat(rows(connection, THREE_PARTS)).isEqualTo(IN_ORDER);
        assertThat(port.calls())
                .hasSize(3)
                .allSatisfy(headers -> assertThat(headers).doesNotContainKeys("authorization", "x-pond"));
    }

    @Test
    void aPasswordNeverGoesToAnotherLocation() throws Exception {
        Port other = server.listen(false);
        server.behaviour.locations = List.of(new Location(other.uri()));
        assertThat(rows(connect(port.uri(), "username", "u", "password", "p"), "select 1"))
                .containsExactly("1");
        assertThat(port.calls())
                .allSatisfy(headers -> assertThat(headers).containsEntry("authorization", "Basic dTpw"));
        assertThat(other.calls())
                .singleElement()
                .satisfies(headers -> assertThat(headers).doesNotContainKey("authorization"));
    }

    @Test
    void aLocationThatCannotBeReachedIsPassedOver() throws Exception {
        try (Socket bound = new Socket()) {
            bound.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            server.behaviour.locations = List.of(
                    new Location("ucx://127.0.0.1:" + bound.getLocalPort()),
                    Location.forGrpcInsecure("127.0.0.1", bound.getLocalPort()),
                    Location.reuseConnection());
            assertThat(rows(connect(port.uri()), THREE_PARTS)).isEqualTo(IN_ORDER);
        }
    }

    @Test
    void dictionariesAndUnionsArriveAndDictionariesCanBeIngested() throws Exception {
        ManagedConnection connection = connect(port.uri());
        assertThat(rows(connection, "select union_value(b := 2)::union(a int, b int)"))
                .containsExactly("2");
        String kinds = "select (['teal', 'smew'])[range % 2 + 1]::enum('smew', 'teal') as kind from range(5000)";
        ManagedStatement ingest = connect(port.uri()).bulkIngest("birds", BulkIngestMode.CREATE);
        ArrowReader source = statement(connection, kinds).executeQuery().getReader();
        assertThat(source.getDictionaryIds()).hasSize(1);
        ingest.bindStream(source);
        assertThat(ingest.executeUpdate().getAffectedRows()).isEqualTo(5000);
        assertThat(rows(connection, "select kind::text, count(*), min(rowid) from birds group by 1 order by 1"))
                .containsExactly("smew|2500|1", "teal|2500|0");
    }

    @Test
    void aBatchBeyondTheServersMessageSizeIsSentInParts() throws Exception {
        ManagedConnection connection = connect(port.uri());
        ManagedStatement ingest = connect(port.uri()).bulkIngest("wide", BulkIngestMode.CREATE);
        ingest.bindStream(statement(connection, "select range as n, repeat('x', 3000) as s from range(2000)")
                .executeQuery()
                .getReader());
        ingest.executeUpdate();
        assertThat(update(connection, "delete from wide where n = rowid and length(s) = 3000"))
                .isEqualTo(2000);
    }
}
