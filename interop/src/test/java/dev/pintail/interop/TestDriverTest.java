package dev.pintail.interop;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static org.apache.arrow.adbc.core.AdbcStatusCode.CANCELLED;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INTEGRITY;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INTERNAL;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INVALID_DATA;
import static org.apache.arrow.adbc.core.AdbcStatusCode.INVALID_STATE;
import static org.apache.arrow.adbc.core.AdbcStatusCode.IO;
import static org.apache.arrow.adbc.core.AdbcStatusCode.NOT_FOUND;
import static org.apache.arrow.adbc.core.AdbcStatusCode.NOT_IMPLEMENTED;
import static org.apache.arrow.adbc.core.AdbcStatusCode.UNAUTHENTICATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.RandomCalls;
import dev.pintail.adbc.metadata.Metadata;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcOptions;
import org.apache.arrow.adbc.core.ErrorDetail;
import org.apache.arrow.adbc.core.IsolationLevel;
import org.apache.arrow.adbc.core.PartitionDescriptor;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every slot of the C API, on the driver of interop/driver. */
class TestDriverTest extends OnDriver {
    static final String LIBRARY = System.getenv("TEST_DRIVER");

    @Override
    Map<String, Object> options() {
        return Map.of("driver", LIBRARY);
    }

    /** The five left are this query's own: driver, database, connection, statement and stream. */
    @AfterEach
    void everythingWasReleased() throws Exception {
        database.close();
        try (ManagedDatabase fresh = open(options(), allocator)) {
            assertThat(rows(fresh.connect(), "live")).containsExactly("5");
        }
    }

    @Test
    void optionsOfEachTypeOnEachObject() throws Exception {
        for (AdbcOptions object : List.of(database, connection, connection.createStatement())) {
            roundTrip(object, String.class, "é🦆".repeat(500));
            roundTrip(object, String.class, "");
            roundTrip(object, Boolean.class, true);
            roundTrip(object, byte[].class, new byte[] {0, -1, 0});
            roundTrip(object, byte[].class, new byte[1000]);
            roundTrip(object, Long.class, Long.MIN_VALUE);
            roundTrip(object, Integer.class, -7);
            roundTrip(object, Double.class, -0.1);
            failure(NOT_FOUND, () -> object.getOption(new TypedKey<>("k", Long.class)));
        }
    }

    private static <T> void roundTrip(AdbcOptions object, Class<T> type, T value) throws AdbcException {
        TypedKey<T> key = new TypedKey<>("k", type);
        object.setOption(key, value);
        assertThat(object.getOption(key)).isEqualTo(value);
    }

    private String option(String key) throws AdbcException {
        return connection.getOption(new TypedKey<>(key, String.class));
    }

    @Test
    void sessionSettingsUseTheStandardKeys() throws Exception {
        connection.setAutoCommit(false);
        connection.setReadOnly(true);
        connection.setCurrentCatalog("c");
        connection.setCurrentDbSchema("s");
        connection.setIsolationLevel(IsolationLevel.REPEATABLE_READ);
        assertThat(List.of(
                        option("adbc.connection.autocommit"),
                        option("adbc.connection.readonly"),
                        option("adbc.connection.catalog"),
                        option("adbc.connection.db_schema"),
                        option("adbc.connection.transaction.isolation_level")))
                .containsExactly("false", "true", "c", "s", "adbc.connection.transaction.isolation.repeatable_read");
        assertThat(List.of(
                        connection.getAutoCommit(),
                        connection.getReadOnly(),
                        connection.getCurrentCatalog(),
                        connection.getCurrentDbSchema(),
                        connection.getIsolationLevel()))
                .isEqualTo(List.of(false, true, "c", "s", IsolationLevel.REPEATABLE_READ));
        connection.commit();
        assertThat(option("ended")).isEqualTo("commit");
        connection.rollback();
        assertThat(option("ended")).isEqualTo("rollback");
    }

    @Test
    void metadataArgumentsArriveInOrder() throws Exception {
        assertThat(rows(connection.getInfo())).containsExactly("GetInfo NULL");
        assertThat(rows(connection.getInfo(new int[] {0, -1}))).containsExactly("GetInfo 0 4294967295");
        assertThat(rows(connection.getObjects(GetObjectsDepth.TABLES, "c", "s", "t", new String[] {"A", "B"}, "é")))
                .containsExactly("GetObjects 3 c s t A;B; é");
        assertThat(rows(connection.getObjects(GetObjectsDepth.ALL, null, "", null, null, null)))
                .containsExactly("GetObjects 0 NULL  NULL NULL NULL");
        assertThat(rows(connection.getStatistics("c", null, "t", true))).containsExactly("GetStatistics c NULL t 1");
        assertThat(rows(connection.getStatisticNames())).containsExactly("GetStatisticNames");
        assertThat(rows(connection.getTableTypes())).containsExactly("GetTableTypes");
        assertThat(connection
                        .getTableSchema("c", "s", "t")
                        .findField("GetTableSchema c s t")
                        .isNullable())
                .isFalse();
        failure(INVALID_DATA, () -> Metadata.of(connection).tableTypes());
    }

    @Test
    void aSubstraitPlanIsPreparedDescribedAndExecuted() throws Exception {
        ManagedStatement statement = connection.createStatement();
        ByteBuffer plan = ByteBuffer.wrap(new byte[] {9, 0, -1, 9}, 1, 2);
        statement.setSubstraitPlan(plan);
        statement.prepare();
        assertThat(plan.remaining()).isEqualTo(2);
        assertThat(statement.getParameterSchema().toString()).contains("GetParameterSchema");
        assertThat(statement.executeSchema().toString()).contains("ExecuteSchema");
        assertThat(rows(statement.executeQuery().getReader())).containsExactly("substrait 00ff prepared");
    }

    @Test
    void partitionsComeAtOnceOrOneByOne() throws Exception {
        ManagedStatement statement = statement(connection, "q");
        List<PartitionDescriptor> polled = new ArrayList<>();
        statement
                .pollPartitioned()
                .forEachRemaining(
                        step -> polled.add(step.getPartitionDescriptors().get(0)));
        assertThat(statement.executePartitioned().getPartitionDescriptors())
                .hasSize(3)
                .isEqualTo(polled);
        assertThat(rows(database.connect().readPartition(polled.get(2).getDescriptor())))
                .containsExactly("ReadPartition 0200ff");
    }

    @Test
    void errorsKeepStatusStateCodeAndDetails() {
        AdbcException early = failure(INTEGRITY, () -> rows(connection, "fail"));
        AdbcException late = failure(INVALID_DATA, () -> rows(connection, "fail later"));
        assertThat(List.of(early.getMessage(), late.getMessage())).containsExactly("failé", "failed later");
        for (AdbcException error : List.of(early, late)) {
            assertThat(error.getSqlState()).isEqualTo("22012");
            assertThat(error.getVendorCode()).isZero();
            assertThat(error.getDetails())
                    .extracting(ErrorDetail::getKey, ErrorDetail::getValue)
                    .containsExactly(tuple("binary", new byte[] {0, -1}), tuple("empty", new byte[0]));
        }
        AdbcException plain = failure(INTEGRITY, () -> rows(connection, "fail plainly"));
        assertThat(plain.getVendorCode()).isEqualTo(1205);
        assertThat(plain.getDetails()).isEmpty();
    }

    @Test
    void aFailedOpeningLeavesNothingAndQuotesNoSecret() {
        assertThat(failure(
                        UNAUTHENTICATED,
                        () -> open(Map.of("driver", LIBRARY, "password", "a b@c", "refuse", "bad: a b@c"), allocator)))
                .hasMessage("bad: ****");
        failure(IO, () -> database.connect(Map.of("refuse", "")));
        failure(INTERNAL, () -> open(Map.of("driver", LIBRARY, "entrypoint", "IncompleteInit"), allocator));
    }

    @Test
    void aSourcesFailureIsReportedEvenIfTheDriverIgnoresIt() throws Exception {
        ManagedStatement statement = statement(connection, "q");
        statement.bindStream(
                statement(database.connect(), "fail later").executeQuery().getReader());
        assertThat(failure(INVALID_DATA, statement::executeUpdate)).hasMessage("failed later");
    }

    @Test
    void cancelReachesExecutionReadingAndMetadata() throws Exception {
        assertThat(cancelled("block").getStatus()).isEqualTo(CANCELLED);
        assertThat(cancelled("block later").getStatus()).isEqualTo(CANCELLED);
        ArrowReader objects = connection.getObjects(GetObjectsDepth.ALL, "block", null, null, null, null);
        assertThat(cancelled(() -> rows(objects), connection::cancel).getStatus())
                .isEqualTo(CANCELLED);
        failure(INVALID_STATE, connection::cancel);
    }

    @ParameterizedTest
    @ValueSource(strings = {"block", "block later"})
    void progressIsReadDuringACallAndClosingCancelsIt(String sql) throws Exception {
        ManagedStatement statement = statement(connection, sql);
        CompletableFuture<AdbcException> running = CompletableFuture.supplyAsync(
                () -> failure(() -> rows(statement.executeQuery().getReader())));
        while (statement.getProgress() != 1) {
            Thread.sleep(1);
        }
        assertThat(statement.getMaxProgress()).isEqualTo(4);
        database.close();
        assertThat(running.get().getStatus()).isEqualTo(CANCELLED);
    }

    @Test
    void aDriverOfVersionOneWorksAndLacksTheNewerCalls() throws Exception {
        try (ManagedDatabase old = open(Map.of("driver", LIBRARY, "entrypoint", "OldInit"), allocator)) {
            ManagedConnection session = old.connect();
            ManagedStatement statement = statement(session, "q");
            assertThat(rows(statement.executeQuery().getReader())).containsExactly("q");
            session.setAutoCommit(false);
            assertThat(session.getAutoCommit()).isFalse();
            assertThat(failure(NOT_IMPLEMENTED, statement::cancel))
                    .hasMessage("the driver does not implement StatementCancel");
            failure(NOT_IMPLEMENTED, statement::executeSchema);
            failure(NOT_IMPLEMENTED, session::getCurrentCatalog);
            failure(NOT_IMPLEMENTED, session::getStatisticNames);
            assertThat(failure(IO, () -> rows(session, "fail later"))).hasMessage("failed later");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void randomCallsBreakNoRuleOfTheApi(int threads) throws Exception {
        for (long seed = 0; seed < 20; seed++) {
            String entrypoint = seed % 4 == 0 ? "OldInit" : "AdbcDriverInit";
            RandomCalls.run(
                    own -> open(Map.of("driver", LIBRARY, "entrypoint", entrypoint), own),
                    List.of("q", "", "fail", "fail later"),
                    seed,
                    threads,
                    2000);
        }
    }
}
