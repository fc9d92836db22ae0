package dev.pintail.interop;

import static dev.pintail.adbc.Sql.failure;
import static dev.pintail.adbc.Sql.rows;
import static dev.pintail.adbc.Sql.statement;
import static dev.pintail.adbc.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.adbc.RandomCalls;
import dev.pintail.adbc.metadata.Column;
import dev.pintail.adbc.metadata.Constraint;
import dev.pintail.adbc.metadata.Metadata;
import dev.pintail.adbc.metadata.ObjectFilter;
import dev.pintail.adbc.metadata.Table;
import dev.pintail.adbc.metadata.TableField;
import dev.pintail.embedded.EmbeddedDuckDb;
import java.util.List;
import java.util.Map;
import org.apache.arrow.adbc.core.AdbcConnection.GetObjectsDepth;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.VarCharVector;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.util.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Apache's SQLite and PostgreSQL drivers both do. */
abstract class SqlDriverConformance extends OnDriver {
    abstract String vendor();

    /** A database for the random calls, in which no connection waits for another's locks. */
    abstract RandomCalls.Opener isolatedDatabase();

    @BeforeEach
    void dropTables() throws Exception {
        for (String table : List.of("nests", "ducks")) {
            update(connection, "drop table if exists " + table);
        }
    }

    long ingest(IngestTarget target, BulkIngestMode mode) throws Exception {
        try (ManagedDatabase source = EmbeddedDuckDb.open(Map.of(), allocator);
                ManagedStatement ingest = connection.bulkIngest(target, mode)) {
            String sql = "select range as id, if(range % 2 = 0, 'é' || range, null) as name from range(5000)";
            ingest.bindStream(statement(source.connect(), sql).executeQuery().getReader());
            return ingest.executeUpdate().getAffectedRows();
        }
    }

    @Test
    void ingestInEachMode() throws Exception {
        IngestTarget ducks = IngestTarget.of("ducks");
        failure(() -> ingest(ducks, BulkIngestMode.APPEND));
        assertThat(ingest(ducks, BulkIngestMode.CREATE_APPEND)).isEqualTo(5000);
        failure(() -> ingest(ducks, BulkIngestMode.CREATE));
        ingest(ducks, BulkIngestMode.APPEND);
        ingest(ducks, BulkIngestMode.CREATE_APPEND);
        assertThat(rows(connection, "select count(*) from ducks")).containsExactly("15000");
        ingest(ducks, BulkIngestMode.REPLACE);
        assertThat(rows(connection, "select count(*), count(name) from ducks where name is null or name = 'é' || id"))
                .containsExactly("5000|2500");
    }

    @Test
    void aTemporaryTableBelongsToItsConnection() throws Exception {
        ingest(IngestTarget.temporary("ducks"), BulkIngestMode.CREATE);
        assertThat(rows(connection, "select max(id) from ducks")).containsExactly("4999");
        failure(() -> rows(database.connect(), "select * from ducks"));
    }

    @Test
    void aPreparedStatementRunsOnceForEachBoundRow() throws Exception {
        update(connection, "create table ducks (name text)");
        ManagedStatement insert = statement(connection, "insert into ducks values ($1)");
        insert.prepare();
        assertThat(insert.getParameterSchema().getFields()).hasSize(1);
        try (VarCharVector names = new VarCharVector("name", allocator)) {
            names.setSafe(0, new Text("'); 🦆"));
            names.setValueCount(2);
            insert.bind(VectorSchemaRoot.of(names));
            assertThat(insert.executeUpdate().getAffectedRows()).isEqualTo(2);
        }
        assertThat(rows(connection, "select name from ducks")).containsExactly("'); 🦆", "null");
    }

    @Test
    void onlyCommittedWorkSurvives() throws Exception {
        update(connection, "create table ducks (id integer)");
        try (ManagedConnection writer = database.connect(Map.of("adbc.connection.autocommit", false))) {
            assertThat(writer.getAutoCommit()).isFalse();
            update(writer, "insert into ducks values (1)");
            writer.rollback();
            update(writer, "insert into ducks values (2)");
            writer.commit();
            update(writer, "insert into ducks values (3)");
        }
        assertThat(rows(connection, "select id from ducks")).containsExactly("2");
    }

    @Test
    void metadataAsRecords() throws Exception {
        update(connection, "create table ducks (id bigint primary key)");
        update(connection, "create table nests (eggs bigint, duck bigint references ducks (id))");
        Metadata metadata = Metadata.of(connection);
        assertThat(metadata.info().vendorName()).isEqualTo(vendor());
        assertThat(metadata.tableTypes()).contains("table", "view");
        assertThat(metadata.tableSchema(null, null, "nests"))
                .extracting(TableField::name)
                .containsExactly("eggs", "duck");

        Table nests = metadata.tablesNamed(null, null, "nests").get(0);
        assertThat(nests.columns())
                .extracting(Column::name, Column::position)
                .containsExactly(tuple("eggs", 1), tuple("duck", 2));
        Constraint key = nests.constraints().get(0);
        assertThat(List.of(
                        key.type(),
                        key.columns().get(0),
                        key.references().get(0).table(),
                        key.references().get(0).column()))
                .containsExactly("FOREIGN KEY", "duck", "ducks", "id");

        ObjectFilter filter = ObjectFilter.ALL
                .withCatalog(nests.catalog())
                .withDbSchema(nests.dbSchema())
                .withTable("n_st%")
                .withColumn("e%");
        assertThat(metadata.objects(GetObjectsDepth.CATALOGS, filter).get(0).dbSchemas())
                .isEmpty();
        assertThat(metadata.objects(GetObjectsDepth.DB_SCHEMAS, filter)
                        .get(0)
                        .dbSchemas()
                        .get(0)
                        .tables())
                .isEmpty();
        assertThat(tables(GetObjectsDepth.TABLES, filter))
                .singleElement()
                .extracting(Table::columns)
                .isEqualTo(List.of());
        assertThat(tables(GetObjectsDepth.ALL, filter).get(0).columns())
                .extracting(Column::name)
                .containsExactly("eggs");
        assertThat(tables(GetObjectsDepth.ALL, filter.withTableTypes("view"))).isEmpty();
    }

    private List<Table> tables(GetObjectsDepth depth, ObjectFilter filter) throws Exception {
        return Metadata.of(connection)
                .objects(depth, filter)
                .get(0)
                .dbSchemas()
                .get(0)
                .tables();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void randomCallsNeitherCrashNorLeak(int threads) throws Exception {
        List<String> queries = List.of(
                "select 1",
                "select $1",
                "select * from t",
                "-- nothing",
                "",
                "nonsense",
                "create table t (n integer)",
                "insert into t values ($1)",
                "with recursive r(n) as (select 1 union all select n + 1 from r where n < 3000) select n from r");
        for (long seed = 0; seed < Long.getLong("seeds", 3); seed++) {
            RandomCalls.run(isolatedDatabase(), queries, seed, threads, 800 / threads);
        }
    }
}
