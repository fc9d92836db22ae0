package dev.pintail.duckdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.spi.Catalog;
import dev.pintail.spi.CatalogAction;
import dev.pintail.spi.CatalogNode;
import dev.pintail.spi.Column;
import dev.pintail.spi.Completion;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Cursors;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Key;
import dev.pintail.spi.Query;
import dev.pintail.spi.RowLayout;
import dev.pintail.spi.Transactions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.junit.jupiter.api.Test;

/** What the conformance suite cannot ask of every database. */
class ContractTest extends AdapterFixture {
    private static Transactions manual(Connection connection) throws DatabaseException {
        Transactions transactions = connection.transactions().orElseThrow();
        transactions.setManual(true);
        return transactions;
    }

    @Test
    void manualModeOutlastsATypedCommit() throws Exception {
        try (Connection connection = connect()) {
            Transactions transactions = manual(connection);
            run(connection, "create table t as from range(3)");
            run(connection, "commit");
            assertThat(transactions.isOpen()).isFalse();
            run(connection, "delete from t");
            assertThatThrownBy(() -> run(connection, "commit nonsense")).isInstanceOf(DatabaseException.class);
            assertThat(transactions.isOpen()).isTrue();
            transactions.rollback();
            assertThat(run(connection, "from t")).hasSize(3);
        }
    }

    @Test
    void aTypedBeginOpensATransaction() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "-- now\nBEGIN");
            assertThat(connection.transactions().orElseThrow().isOpen()).isTrue();
            run(connection, "rollback");
            assertThat(connection.transactions().orElseThrow().isOpen()).isFalse();
        }
    }

    @Test
    void aResultThatIsCutShortLeavesItsTransactionWhole() throws Exception {
        try (Connection connection = connect()) {
            Transactions transactions = manual(connection);
            run(connection, "create table t as from range(3)");
            try (Cursor cursor = connection.execute(Query.of("from range(100000000000)"))) {
                cursor.reader().loadNextBatch();
            }
            transactions.commit();
            assertThat(run(connection, "from t")).hasSize(3);
        }
    }

    @Test
    void aFailedIngestCannotBeCommittedInPart() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "create table t (n bigint)");
            Transactions transactions = manual(connection);
            AtomicLong next = new AtomicLong();
            try (Cursor source = Cursors.ofRows(
                    allocator,
                    RowLayout.empty().with("n", Long.class),
                    () -> List.of(next.incrementAndGet() < 50_000 ? next.get() : "not a number"))) {
                assertThatThrownBy(
                                () -> connection.ingest(IngestTarget.of("t"), BulkIngestMode.APPEND, source.reader()))
                        .hasMessageContaining("row 50000");
            }
            assertThatThrownBy(transactions::commit).hasMessageContaining("nothing was committed");
            assertThat(run(connection, "from t")).isEmpty();
        }
    }

    @Test
    void ingestReachesSchemasOtherDatabasesAndTemporaryTables() throws Exception {
        try (Connection connection = connect(":memory:", file("other.duckdb"))) {
            run(connection, "create schema s");
            Map<IngestTarget, String> names = Map.of(
                    IngestTarget.of(null, "s", "a"), "memory.s.a",
                    IngestTarget.of("other", null, "b"), "other.main.b",
                    IngestTarget.temporary("c"), "temp.main.c");
            for (Map.Entry<IngestTarget, String> target : names.entrySet()) {
                for (String column : List.of("n", "N")) {
                    try (Cursor source = Cursors.ofColumns(allocator, Map.of(column, List.of(7)))) {
                        assertThat(connection.ingest(target.getKey(), BulkIngestMode.CREATE_APPEND, source.reader()))
                                .hasValue(1);
                    }
                }
                assertThat(run(connection, "from " + target.getValue())).containsExactly("7", "7");
            }
            assertThat(run(connection, "select table_name from duckdb_tables() order by 1"))
                    .containsExactly("a", "b", "c");
        }
    }

    @Test
    void keysUseTheCatalogsSpelling() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "create table Pond (Id int, primary key (ID))");
            run(
                    connection,
                    "create table nest (pond int references POND (id), mate int unique, up int references nest (mate))");
            run(connection, "create temp table scrap (n int primary key)");
            assertThat(connection.catalog().allKeys())
                    .map(Key::toString)
                    .containsExactlyInAnyOrder(
                            "PRIMARY memory.main.Pond[Id]",
                            "FOREIGN memory.main.nest[pond] -> memory.main.Pond[Id]",
                            "UNIQUE memory.main.nest[mate]",
                            "FOREIGN memory.main.nest[up] -> memory.main.nest[mate]",
                            "PRIMARY temp.main.scrap[n]");
        }
    }

    @Test
    void completionsComeFromTheSystemTables() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "create macro wing(a, b) as a + b");
            run(connection, "create type mood as enum ('calm')");
            assertThat(connection.catalog().completions())
                    .contains(
                            Completion.of(Completion.Kind.FUNCTION, "wing").withDetail("wing(a, b)"),
                            Completion.of(Completion.Kind.FUNCTION, "upper").withDetail("upper(VARCHAR) -> VARCHAR"))
                    .map(Completion::toString)
                    .contains("TYPE mood", "SETTING threads", "PRAGMA table_info", "KEYWORD qualify");
        }
    }

    @Test
    void everyActionGivesSqlThatRuns() throws Exception {
        try (Connection connection = connect(file("pond.duckdb"))) {
            run(connection, "create schema \"a b\"");
            run(connection, "create table \"a b\".t as select 1 as n");
            Catalog catalog = connection.catalog();
            CatalogNode database = catalog.roots().get(0);
            CatalogNode schema = catalog.children(database).get(0);
            List<CatalogAction> onTable =
                    catalog.actions(catalog.children(schema).get(0));
            assertThat(onTable)
                    .map(CatalogAction::label)
                    .containsExactly(
                            "Insert columns at cursor",
                            "Preview data",
                            "Describe",
                            "Summarize",
                            "Show DDL",
                            "Drop table");
            assertThat(run(connection, onTable.get(2).sql())).containsExactly("n");
            assertThat(run(connection, onTable.get(3).sql())).containsExactly("n");
            assertThat(onTable.get(4).sql()).startsWith("CREATE TABLE").contains("n INTEGER");
            run(connection, catalog.actions(database).get(1).sql().replace("pond_export", file("export")));
            assertThat(Path.of(file("export"), "schema.sql")).exists();
            run(connection, catalog.actions(schema).get(0).sql());
            assertThat(run(connection, "from t")).containsExactly("1");
            run(connection, catalog.actions(database).get(0).sql());
            CatalogAction drop = catalog.actions(schema).get(1);
            assertThat(drop.confirmation()).isPresent();
            run(connection, drop.sql());
            assertThat(catalog.children(database)).map(CatalogNode::name).containsExactly("main");
        }
    }

    @Test
    void connectionIdsIgnoreSpellingAndTokens() throws Exception {
        DuckDbAdapter adapter = new DuckDbAdapter();
        assertThat(adapter.connectionId(request())).isEmpty();
        assertThat(adapter.connectionId(request("duckdb:" + file("x.db"))))
                .isEqualTo(adapter.connectionId(request(file("./x.db"))));
        assertThat(adapter.connectionId(request("md:sales?motherduck_token=hunter2")))
                .contains("duckdb md:sales");
    }

    @Test
    void aParquetCursorReadsJustItsFile() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "copy (select 1.10 as price) to " + DuckDbDialect.literal(file("it's [1].parquet")));
            run(connection, "copy (select 2 as other) to " + DuckDbDialect.literal(file("it's 1.parquet")));
        }
        try (Cursor cursor = Cursors.ofParquet(allocator, Path.of(file("it's [1].parquet")))) {
            assertThat(cursor.columns()).containsExactly(new Column("price", "#.#"));
            cursor.reader().loadNextBatch();
            assertThat(cursor.reader().getVectorSchemaRoot().contentToTSVString())
                    .isEqualTo("price\n1.10\n");
        }
        Path damaged = Files.writeString(folder.resolve("bad.parquet"), "not Parquet at all");
        assertThatThrownBy(() -> Cursors.ofParquet(allocator, damaged)).hasMessageContaining("bad.parquet");
    }
}
