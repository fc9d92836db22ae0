package dev.pintail.anydriver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.ConnectRequest;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Dialect;
import dev.pintail.spi.Query;
import dev.pintail.spi.Transactions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.arrow.memory.BufferAllocator;
import org.apache.arrow.memory.RootAllocator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generic adapter on the one driver that needs no installing. The interop suite tries it on Apache's drivers. */
class AdbcAdapterTest {
    private static final ConnectRequest DUCKDB = ConnectRequest.of(List.of()).withOption("driver", List.of("duckdb"));

    @AutoClose
    private final BufferAllocator allocator = new RootAllocator();

    @TempDir
    Path folder;

    private Connection connect(ConnectRequest request) throws DatabaseException {
        return new AdbcAdapter().connect(request.withAllocator(allocator));
    }

    /** The first value, or null for a statement without a result set. */
    private static String run(Connection connection, String sql, String... parameters) throws Exception {
        try (Cursor cursor = connection.execute(Query.of(sql).withParameters(List.of(parameters)))) {
            if (cursor.columns().isEmpty()) {
                return null;
            }
            assertThat(cursor.reader().loadNextBatch()).isTrue();
            return cursor.reader()
                    .getVectorSchemaRoot()
                    .getVector(0)
                    .getObject(0)
                    .toString();
        }
    }

    @Test
    void listsTheCatalogByExactNamesAlsoDuringAQuery() throws Exception {
        try (Connection connection = connect(DUCKDB)) {
            assertThat(run(connection, "create table a_c (z bigint not null, y text[])"))
                    .isNull();
            run(connection, "create view abc as select 1 as other");
            try (Cursor running = connection.execute(Query.of("from range(100000)"))) {
                CatalogNode memory = connection.catalog().roots().get(0);
                CatalogNode main = connection.catalog().children(memory).get(0);
                List<CatalogNode> relations = connection.catalog().children(main);
                assertThat(relations)
                        .map(CatalogNode::toString)
                        .containsExactly("memory.main.a_c t", "memory.main.abc v");
                assertThat(connection.catalog().children(relations.get(0)))
                        .map(CatalogNode::toString)
                        .containsExactly("memory.main.a_c.z ##", "memory.main.a_c.y [s]");
                assertThat(connection.catalog().all()).containsAll(relations);
                assertThat(running.reader().loadNextBatch()).isTrue();
            }
        }
    }

    @Test
    void commitsAndRollsBack() throws Exception {
        try (Connection connection = connect(DUCKDB)) {
            Transactions transactions = connection.transactions().orElseThrow();
            transactions.setManual(true);
            run(connection, "create table t as from range(3)");
            transactions.commit();
            run(connection, "delete from t");
            transactions.rollback();
            assertThat(run(connection, "select count(*) from t")).isEqualTo("3");
        }
    }

    @Test
    void learnsTheDialectAndBindsNumbersAsNumbers() throws Exception {
        try (Connection connection = connect(DUCKDB)) {
            assertThat(connection.dialect().orElseThrow().has(Dialect.Feature.NESTED_COMMENTS))
                    .isTrue();
            assertThat(run(connection, "select 3 * $1 || $2", "1.5", "007")).isEqualTo("4.5007");
        }
    }

    @Test
    void describesWithoutRunning() throws Exception {
        try (Connection connection = connect(DUCKDB)) {
            run(connection, "create sequence s");
            assertThat(connection.describe("select nextval('s') as n"))
                    .map(CatalogNode::type)
                    .containsExactly("Int64");
            assertThat(run(connection, "select nextval('s')")).isEqualTo("1");
        }
    }

    @Test
    void aFlagOverridesAProfileAndAnUnsetVariableIsNoted() throws Exception {
        Path profile = Files.writeString(folder.resolve("pond.toml"), """
                profile_version = 1
                driver = "duckdb"
                [Options]
                path = "%s/data{{ env_var(PINTAIL_UNSET_X) }}.db"
                threads = "1"
                """.formatted(folder));
        List<String> notes = new ArrayList<>();
        ConnectRequest request = ConnectRequest.of(List.of("profile://" + profile))
                .withOption("option", List.of("threads=3"))
                .withNotes(notes::add);
        try (Connection connection = connect(request)) {
            assertThat(run(connection, "select current_database() || current_setting('threads')"))
                    .isEqualTo("data3");
        }
        assertThat(notes).singleElement().asString().contains("PINTAIL_UNSET_X");
    }

    @Test
    void refusesWhatItCannotHonour() {
        DatabaseException missing = catchThrowableOfType(
                DatabaseException.class,
                () -> connect(ConnectRequest.of(List.of("nosuchdriver://ann:hunter2@localhost"))));
        assertThat(missing.kind()).isEqualTo(DatabaseException.Kind.USAGE);
        assertThat(missing.getMessage())
                .contains("searched", "ADBC_DRIVER_PATH")
                .doesNotContain("hunter2");
        assertThatThrownBy(() -> connect(DUCKDB.withReadOnly(true))).hasMessageContaining("no read-only mode");
        assertThatThrownBy(() -> connect(DUCKDB.withOption("option", List.of("hunter2"))))
                .hasMessage("--option takes KEY=VALUE");
        assertThatThrownBy(() -> connect(ConnectRequest.of(List.of("a://x", "b://y"))))
                .hasMessageContaining("one target");
    }
}
