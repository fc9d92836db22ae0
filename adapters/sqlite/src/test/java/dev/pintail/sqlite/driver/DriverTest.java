package dev.pintail.sqlite.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Info;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.sqlite.OnSqlite;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.AdbcException;
import org.apache.arrow.adbc.core.AdbcInfoCode;
import org.apache.arrow.adbc.core.AdbcStatusCode;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.adbc.core.TypedKey;
import org.apache.arrow.util.AutoCloseables;
import org.apache.arrow.vector.BigIntVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The driver as a library user has it, which also tests the kit that it is built on. */
class DriverTest extends OnSqlite {
    private ManagedDatabase database;
    private ManagedConnection connection;
    private ManagedStatement statement;

    @BeforeEach
    void open() throws Exception {
        database = closedLater(
                (ManagedDatabase) new SqliteDriver().create(allocator).open(Map.of()));
        connection = database.connect();
        statement = connection.createStatement();
    }

    private ArrowReader query(String sql) throws AdbcException {
        statement.setSqlQuery(sql);
        return statement.executeQuery().getReader();
    }

    private static void assertFails(AdbcStatusCode status, ThrowingCallable call) {
        Throwable failure = catchThrowableOfType(Throwable.class, call);
        assertThat(failure instanceof IOException ? failure.getCause() : failure)
                .isInstanceOfSatisfying(
                        AdbcException.class,
                        e -> assertThat(e.getStatus()).as(e.getMessage()).isEqualTo(status));
    }

    private VectorSchemaRoot numbers(long... values) {
        BigIntVector vector = new BigIntVector("n", allocator);
        for (int i = 0; i < values.length; i++) {
            vector.setSafe(i, values[i]);
        }
        vector.setValueCount(values.length);
        return closedLater(VectorSchemaRoot.of(vector));
    }

    @Test
    void theManagerFindsItByName() throws Exception {
        try (ManagedDatabase found = DriverManager.create(allocator).open("sqlite:" + file("a.db"))) {
            Info info = Metadata.of(found.connect()).info();
            assertThat(info.vendorName()).isEqualTo("SQLite");
            assertThat(info.vendorVersion()).startsWith("3.");
            assertThat(info.get(AdbcInfoCode.VENDOR_SQL)).isEqualTo(true);
        }
        assertThat(folder.resolve("a.db")).exists();
    }

    @Test
    void closingGoesDownInAnyOrderAndRollsBack() throws Exception {
        query("create table t (n)");
        connection.setAutoCommit(false);
        ArrowReader first = query("insert into t values (1); select n from t");
        ArrowReader second = query("select n from t");
        assertFails(AdbcStatusCode.INVALID_STATE, first::loadNextBatch);
        assertThat(second.loadNextBatch()).isTrue();
        connection.close();
        assertThat(allocator.getAllocatedMemory()).isZero();
        assertFails(AdbcStatusCode.INVALID_STATE, statement::executeQuery);
        assertFails(AdbcStatusCode.INVALID_STATE, connection::commit);
        AutoCloseables.close(second, statement, connection, first);
        statement = database.connect().createStatement();
        assertThat(printed(query("select count(*) from t"))).containsExactly("0");
        database.close();
        assertFails(AdbcStatusCode.INVALID_STATE, database::connect);
    }

    @Test
    void closingFromAnotherThreadStopsTheCallInProgress() throws Exception {
        Throwable stopped = cancelled(() -> query(COUNTING + "select max(n) from c"), () -> {
            database.close();
            return null;
        });
        assertThat(((AdbcException) stopped).getStatus()).isIn(AdbcStatusCode.CANCELLED, AdbcStatusCode.INVALID_STATE);
    }

    @Test
    void aCancelLeavesAnotherStatementsStreamAlone() throws Exception {
        statement.setOption(new TypedKey<>(SqliteDriver.LOOK_AHEAD, Integer.class), 0);
        ArrowReader stream = query(COUNTING + "select n from c limit 50000");
        ManagedStatement slow = connection.createStatement();
        slow.setSqlQuery(COUNTING + "select max(n) from c");
        assertThat(cancelled(slow::executeQuery, () -> {
                    slow.cancel();
                    return null;
                }))
                .hasMessage("interrupted");
        assertThat(printed(stream).size()).isEqualTo(50_000);
    }

    @Test
    void aStreamTakesALateChangeOfTypeAndRepeatsALateFailure() throws Exception {
        statement.setOption(new TypedKey<>(SqliteDriver.LOOK_AHEAD, String.class), "0");
        assertThat(printed(query(COUNTING + "select iif(n < 3000, n, 'late') from c limit 3000"))
                        .subList(2998, 3000))
                .containsExactly("2999", "late");
        ArrowReader failing = query(COUNTING + "select iif(n < 3000, n, json('{')) from c");
        assertFails(AdbcStatusCode.INVALID_ARGUMENT, () -> printed(failing));
        assertFails(AdbcStatusCode.INVALID_ARGUMENT, failing::loadNextBatch);
    }

    @Test
    void aStatementRunsOnceForEachRowOfParametersOrNotAtAll() throws Exception {
        query("create table t (n unique)");
        statement.setSqlQuery("insert into t values (?)");
        statement.bind(numbers(1, 2));
        assertThat(statement.executeUpdate().getAffectedRows()).isEqualTo(2);
        statement.bind(numbers(3, 1));
        assertFails(AdbcStatusCode.INTEGRITY, statement::executeUpdate);
        statement.bind(numbers());
        assertThat(statement.executeUpdate().getAffectedRows()).isZero();
        statement.bind(numbers(0, 5, 1));
        assertThat(printed(query("select n from t where n > ? order by n"))).containsExactly("1", "2", "2");
    }

    @Test
    void aTableCanReplaceItself() throws Exception {
        ArrowReader rows =
                query("create table t as " + COUNTING + "select n from c limit 9000; select n + 1 as n from t");
        ManagedStatement ingest = connection.bulkIngest("t", BulkIngestMode.REPLACE);
        ingest.bindStream(rows);
        assertThat(ingest.executeUpdate().getAffectedRows()).isEqualTo(9000);
        assertFails(AdbcStatusCode.INVALID_STATE, ingest::executeUpdate);
        assertThat(printed(query("select min(n), count(*) from t"))).containsExactly("2|9000");
    }

    @Test
    void anotherConnectionCanReplaceTheTableThatIsBeingRead() throws Exception {
        ManagedDatabase file =
                closedLater(SqliteDatabase.open(Map.of("uri", file("a.db"), SqliteDriver.LOCK_TIMEOUT, 0), allocator));
        statement = file.connect().createStatement();
        ArrowReader rows = query("create table t as " + COUNTING + "select n from c limit 9000; select -n as n from t");
        ManagedStatement ingest = file.connect().bulkIngest("t", BulkIngestMode.REPLACE);
        ingest.bindStream(rows);
        ingest.executeUpdate();
        assertThat(printed(query("select min(n), count(*) from t"))).containsExactly("-9000|9000");
    }

    @Test
    void optionsAreTypedAndUnknownOnesRefused() throws Exception {
        ManagedConnection reader =
                database.connect(Map.of("adbc.connection.readonly", "true", "adbc.connection.autocommit", false));
        assertThat(reader.getOption(new TypedKey<>("adbc.connection.autocommit", String.class)))
                .isEqualTo("false");
        assertThat(reader.getOption(new TypedKey<>("adbc.connection.readonly", Boolean.class)))
                .isTrue();
        statement = reader.createStatement();
        assertFails(AdbcStatusCode.UNAUTHORIZED, () -> query("create table t (n)"));
        assertThatThrownBy(() -> query("select load_extension('x')")).hasMessage("not authorized");
        assertFails(AdbcStatusCode.NOT_IMPLEMENTED, () -> database.connect(Map.of("nope", 1)));
        assertFails(AdbcStatusCode.NOT_FOUND, () -> reader.getOption(new TypedKey<>("nope", String.class)));
        assertFails(
                AdbcStatusCode.INVALID_ARGUMENT,
                () -> statement.setOption(new TypedKey<>(SqliteDriver.ROW_LIMIT, Long.class), 0L));
        assertFails(
                AdbcStatusCode.INVALID_ARGUMENT, () -> SqliteDatabase.open(Map.of(SqliteDriver.MODE, "w"), allocator));
    }

    @Test
    void objectsFollowTheDepthAndThePatterns() throws Exception {
        query(
                "create table pond (id integer primary key); create table duck (p int not null references pond, name text); create view dull as select 1");
        Metadata metadata = Metadata.of(connection);
        assertThat(metadata.objects(GetObjectsDepth.CATALOGS, ObjectFilter.ALL))
                .singleElement()
                .satisfies(main -> assertThat(main.dbSchemas()).isEmpty());
        ObjectFilter filter =
                ObjectFilter.ALL.withTable("du_%").withTableTypes("table").withColumn("p");
        assertThat(metadata.objects(GetObjectsDepth.ALL, filter)
                        .get(0)
                        .dbSchemas()
                        .get(0)
                        .tables())
                .singleElement()
                .satisfies(duck -> {
                    assertThat(duck.columns())
                            .extracting(Column::name, Column::typeName, Column::nullable)
                            .containsExactly(tuple("p", "INT", false));
                    assertThat(duck.constraints())
                            .containsExactly(new Constraint(
                                    null,
                                    "FOREIGN KEY",
                                    List.of("p"),
                                    List.of(new Constraint.Reference("main", "", "pond", "id"))));
                });
        assertFails(AdbcStatusCode.NOT_FOUND, () -> connection.getTableSchema("elsewhere", null, "duck"));
    }
}
