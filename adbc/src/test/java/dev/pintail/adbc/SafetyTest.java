package dev.pintail.adbc;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INVALID_ARGUMENT;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INVALID_STATE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.internal.cdata.Exports;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.vector.IntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.util.TransferPair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyTest extends OnDuckDb {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "3, 3"})
    void randomCallsNeitherCrashNorLeak(long seed, int threads) throws Exception {
        List<String> queries = List.of(
                "select 1",
                "select range, range::text from range(9000)",
                "select ?",
                "from t",
                "-- nothing",
                "",
                "nonsense",
                "create or replace table t as select 1 as n",
                "insert into t values (?)",
                "select error('x') from range(2)");
        RandomCalls.run(OnDuckDb::open, queries, seed, threads, 1500);
        assertThat(Exports.liveCount()).isZero();
    }

    @Test
    void closingTheDatabaseClosesAllBeneathIt() throws Exception {
        ManagedStatement statement = statement(connection, "from range(10000)");
        ArrowReader reader = statement.executeQuery().getReader();
        reader.loadNextBatch();
        database.close();

        assertThat(allocator.getAllocatedMemory()).isZero();
        assertThat(reader.getVectorSchemaRoot().getRowCount()).isZero();
        failure(INVALID_STATE, reader::loadNextBatch);
        failure(INVALID_STATE, statement::executeQuery);
        failure(INVALID_STATE, statement::cancel);
        failure(INVALID_STATE, connection::createStatement);
        failure(INVALID_STATE, database::connect);
        for (AutoCloseable again : List.of(reader, statement, connection, database)) {
            again.close();
        }
    }

    @Test
    void executingAgainClosesTheEarlierResult() throws Exception {
        ManagedStatement statement = statement(connection, "select 1");
        ArrowReader first = statement.executeQuery().getReader();
        assertThat(rows(statement.executeQuery().getReader())).containsExactly("1");
        failure(INVALID_STATE, first::loadNextBatch);
    }

    @Test
    void transferredVectorsOutliveTheDatabase() throws Exception {
        ArrowReader reader =
                statement(connection, "select 'kept for later'").executeQuery().getReader();
        reader.loadNextBatch();
        try (BufferAllocator other = allocator.newChildAllocator("other", 0, Long.MAX_VALUE)) {
            TransferPair pair = reader.getVectorSchemaRoot().getVector(0).getTransferPair(other);
            pair.transfer();
            database.close();
            assertThat(pair.getTo().getObject(0)).hasToString("kept for later");
            pair.getTo().close();
        }
    }

    @Test
    void aBatchOnLoanToAnotherThreadSurvivesTheStatement() throws Exception {
        ArrowReader reader = statement(connection, "select 5").executeQuery().getReader();
        ExecutorService worker = Executors.newSingleThreadExecutor();
        worker.submit(reader::loadNextBatch).get();
        connection.close();
        assertThat(reader.getVectorSchemaRoot().getVector(0).getObject(0)).isEqualTo(5);
        reader.close();
        worker.shutdown();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cancel", "statement", "connection", "database"})
    void anotherThreadEndsARunningQuery(String how) throws Exception {
        ManagedStatement statement = statement(connection, ENDLESS);
        CompletableFuture<AdbcException> running = CompletableFuture.supplyAsync(
                () -> failure(() -> rows(statement.executeQuery().getReader())));
        Thread.sleep(50);
        switch (how) {
            case "statement" -> statement.close();
            case "connection" -> connection.close();
            case "database" -> database.close();
            default -> {
                while (!running.isDone()) {
                    statement.cancel();
                    Thread.sleep(5);
                }
                assertThat(running.get().getStatus()).hasToString("CANCELLED");
                assertThat(rows(connection, "select 1")).containsExactly("1");
            }
        }
        assertThat(running.get().getStatus().name()).isIn("CANCELLED", "INVALID_STATE");
    }

    @Test
    void aStreamFromTheSameConnectionIsRefusedRatherThanAwaited() throws Exception {
        ArrowReader source =
                statement(connection, "from range(10)").executeQuery().getReader();
        ManagedStatement ingest = connection.bulkIngest("t", BulkIngestMode.CREATE);
        ingest.bindStream(source);
        assertThat(failure(INVALID_STATE, ingest::executeUpdate)).hasMessageContaining("second connection");
    }

    @Test
    void aBatchThatWasClosedAfterBindingIsRefused() throws Exception {
        update(connection, "create table t (n int)");
        ManagedStatement insert = statement(connection, "insert into t values (?)");
        try (IntVector values = new IntVector("n", allocator)) {
            values.setValueCount(100_000);
            insert.bind(VectorSchemaRoot.of(values));
        }
        assertThat(failure(INVALID_ARGUMENT, insert::executeUpdate)).hasMessageContaining("'n' has fewer values");
    }

    @Test
    void theAllocatorsLimitEndsTheResultWithAnError() throws Exception {
        try (BufferAllocator small = allocator.newChildAllocator("small", 0, 1000);
                ManagedDatabase limited = open(small)) {
            assertThat(failure(() -> rows(limited.connect(), "from range(5000)")))
                    .hasMessageContaining("memory limit");
        }
    }

    @Test
    void textThatCWouldChangeIsRefused() throws Exception {
        ManagedStatement statement = connection.createStatement();
        assertThat(failure(INVALID_ARGUMENT, () -> statement.setSqlQuery("delete from t\0 where false")))
                .hasMessage("the SQL holds a NUL character at offset 13");
        failure(INVALID_ARGUMENT, () -> statement.setSqlQuery("select '" + (char) 0xD83E + "'"));
        failure(INVALID_ARGUMENT, () -> statement.setSqlQuery(null));
        failure(INVALID_ARGUMENT, () -> connection.bulkIngest("a\0b", BulkIngestMode.REPLACE));
        failure(INVALID_ARGUMENT, () -> connection.getTableSchema(null, null, null));
    }
}
