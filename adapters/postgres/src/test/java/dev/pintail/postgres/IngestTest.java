package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.adbc.DriverManager;
import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedDatabase;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.postgres.types.PgType;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.apache.arrow.vector.VectorSchemaRoot;
import org.apache.arrow.vector.ipc.ArrowReader;
import org.apache.arrow.vector.types.pojo.ArrowType;
import org.apache.arrow.vector.types.pojo.Field;
import org.apache.arrow.vector.types.pojo.FieldType;
import org.apache.arrow.vector.types.pojo.Schema;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

class IngestTest extends OnPostgres {
    /** A source value, a column's type, and what the column then holds or, after a "!", the value that is refused. */
    private static final String APPENDS = """
            7::int8 => numeric(8,2) => 7.00
            2.5::float8 => numeric(8,2) => 2.50
            2.555::numeric(4,3) => numeric(8,2) => !2.555
            2.550::numeric(4,3) => numeric(8,2) => 2.55
            73.5::numeric(9,1) => numeric(12,6) => 73.500000
            1000000::numeric(9,2) => numeric(8,2) => !1000000.00
            2.555::float8 => numeric(8,2) => !2.555
            '2.555'::text => numeric(8,2) => !2.555
            '1e999999999'::text => numeric(8,2) => !1e999999999
            'Infinity'::float8 => numeric(8,2) => !Infinity
            0.1::float4 => numeric => 0.1
            70000 => smallint => !70000
            3.0::float8 => integer => 3
            3.5::float8 => integer => !3.5
            'x'::text => integer => !x
            9007199254740993 => float8 => !9007199254740993
            0.1::numeric(2,1) => float8 => 0.1
            0.123456789::float8 => float4 => !0.123456789
            1 => boolean => true
            2 => boolean => !2
            12 => text => 12
            'ab  '::text => varchar(2) => !ab
            'éé'::text => varchar(2) => éé
            'xy'::text => "char" => !xy
            date '2024-01-02' => timestamp => 2024-01-02 00:00:00
            timestamp '2024-01-02' => date => 2024-01-02
            timestamp '2024-01-02 03:00' => date => !2024-01-02 03:00:00
            '2024-01-02T03:00'::text => date => !2024-01-02T03:00
            '01/02/2024'::text => date => !01/02/2024
            '2024-02-30'::text => timestamptz => !2024-02-30
            timestamp '2024-01-02 03:04:05.5' => timestamp(0) => !2024-01-02 03:04:05.5
            timestamptz '2024-01-02 03:00+00' => timestamp => !2024-01-02 03:00:00+00:00
            timestamp '2024-01-02 03:00' => timestamptz => 2024-01-02 03:00:00+00
            interval '90 minutes' => interval hour => !P0M0DT1H30M
            'P1M2DT3H'::text => interval => 1 mon 2 days 03:00:00
            12.5::numeric(3,1) => money => $12.50
            1.005::numeric(4,3) => money => !1.005
            1.005::numeric(4,3) => fee => !1.005
            '{2024-01-02T03:00}'::text => date[] => !{2024-01-02T03:00}
            '{1,2}'::text => integer[] => {1,2}
            array[1, null] => numeric(3,1)[] => {1.0,NULL}
            array[2.55] => numeric(3,1)[] => !["2.55"]
            '{2.55}'::text => numeric(3,1)[] => !{2.55}
            array['::1', null] => inet[] => {::1,NULL}
            array[1, 2] => jsonb => [1, 2]
            """;

    /** A value of DuckDB's, the type of the column that is created for it, and what that holds. */
    private static final String CREATES = """
            73.654321::decimal(9,6) => numeric(9,6) => 73.654321
            73.5::decimal(9,1) => numeric(9,1) => 73.5
            true => boolean => true
            255::utinyint => smallint => 255
            18446744073709551615::ubigint => numeric(20,0) => 18446744073709551615
            170141183460469231731687303715884105727::hugeint => numeric(39,0) => 170141183460469231731687303715884105727
            'b'::enum('a', 'b') => text => b
            '0101'::bit => bit varying => 0101
            timetz '01:02:03+04' => time with time zone => 01:02:03+04
            '-infinity'::timestamp => timestamp without time zone => -infinity
            '1969-12-31 23:59:59.123456'::timestamp_ns => timestamp without time zone => 1969-12-31 23:59:59.123456
            '2024-01-02 03:04:05'::timestamp_s => timestamp without time zone => 2024-01-02 03:04:05
            date '0044-03-15 (BC)' => date => 0044-03-15 BC
            ['', null, 'NULL'] => text[] => {"",NULL,"NULL"}
            [[1], [2, 3], null] => json => [[1],[2,3],null]
            {'a': 1.50, 'b': 'x'} => json => {"a":1.50,"b":"x"}
            '{"a":  1}'::json => json => {"a":  1}
            """;

    @Test
    void anAppendConvertsExactlyOrNamesColumnAndValue() throws Exception {
        SoftAssertions softly = new SoftAssertions();
        run("create domain fee as money");
        for (String line : APPENDS.lines().toList()) {
            String[] parts = line.split(" => ", -1);
            run("drop table if exists t", "create table t (v " + parts[1] + ")");
            DatabaseException refusal = catchThrowableOfType(
                    DatabaseException.class, () -> copy("select " + parts[0] + " as v", "t", BulkIngestMode.APPEND));
            if (parts[2].startsWith("!")) {
                softly.assertThat(String.valueOf(refusal))
                        .as(line)
                        .contains("column \"v\", row 1", "the value " + parts[2].substring(1));
                softly.assertThat(rows("table t")).as(line).isEmpty();
            } else {
                softly.assertThat(rows("select v::text from t"))
                        .as(line + " " + refusal)
                        .containsExactly(parts[2]);
            }
        }
        softly.assertAll();
    }

    private void copyFromDuckDb(ManagedConnection duckdb, String query) throws Exception {
        try (ManagedStatement statement = duckdb.createStatement()) {
            statement.setSqlQuery(query);
            connection.ingest(
                    IngestTarget.of("t"),
                    BulkIngestMode.REPLACE,
                    statement.executeQuery().getReader());
        }
    }

    @Test
    void aNewColumnHasTheClosestType() throws Exception {
        try (ManagedDatabase database = EmbeddedDuckDb.open(Map.of(), allocator)) {
            ManagedConnection duckdb = database.connect();
            for (String line : CREATES.lines().toList()) {
                String[] parts = line.split(" => ", -1);
                copyFromDuckDb(duckdb, "select " + parts[0] + " as v");
                assertThat(typesOf("t")).as(line).containsExactly(parts[1]);
                assertThat(rows("select v::text from t")).as(line).containsExactly(parts[2]);
            }
            assertThatThrownBy(
                            () -> copyFromDuckDb(duckdb, "select '2024-01-02 03:04:05.123456789'::timestamp_ns as v"))
                    .hasMessageContainingAll("column \"v\"", "05.123456789");
            assertThatThrownBy(() -> copyFromDuckDb(duckdb, "select 'a' || chr(0) as v"))
                    .hasMessageContainingAll("column \"v\"", "NUL");
        }
    }

    @Test
    void duckDbTakesTheArrowFormsUnchanged() throws Exception {
        String values = """
                select 1.5::numeric(9,2) a, 1e40::numeric b, B'101'::bit(3) c, timetz '01:02:03+04' d, '{"a": 1}'::jsonb e,
                    '{{1},{null}}'::int[] f, '-infinity'::timestamp g, date 'infinity' h, '::1'::inet i, interval '1 mon 1 us' j,
                    'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid k""";
        List<String> printed = rows(values);
        try (ManagedDatabase database = EmbeddedDuckDb.open(Map.of(), allocator);
                Cursor source = connection.execute(Query.of(values))) {
            ManagedStatement statement = database.connect().bulkIngest("t", BulkIngestMode.CREATE);
            statement.bindStream(source.reader());
            statement.executeUpdate();
            statement = database.connect().createStatement();
            statement.setSqlQuery("select columns(*)::varchar from t");
            ArrowReader reader = statement.executeQuery().getReader();
            assertThat(reader.loadNextBatch()).isTrue();
            assertThat(print(reader)).isEqualTo(printed);
        }
    }

    @Test
    void eachListStaysWithItsRow() throws Exception {
        copy(
                "select g, case when g % 7 > 0 then array_fill(g, array[g % 4]) end as l from generate_series(1, 50000) g",
                "t", BulkIngestMode.CREATE);
        assertThat(
                        rows(
                                "select count(*) from t where l is not distinct from case when g % 7 > 0 then array_fill(g, array[g % 4]) end"))
                .containsExactly("50000");
    }

    @Test
    void appendsByNameWithDefaults() throws Exception {
        run("create table \"q-1 x\" (id serial primary key, \"order\" text, b text default 'x')");
        assertThat(copy("select unnest(array['', null, 'NULL']) as order", "q-1 x", BulkIngestMode.APPEND))
                .isEqualTo(3);
        assertThat(rows("select id, quote_nullable(\"order\"), b from \"q-1 x\""))
                .containsExactly("1|''|x", "2|NULL|x", "3|'NULL'|x");
    }

    @Test
    void anEmptyTableKeepsItsTypes() throws Exception {
        run("create table a (b bytea, j jsonb, u uuid, l int[], n numeric, c char(3), r tstzrange)");
        assertThat(copy("table a", "b", BulkIngestMode.CREATE_APPEND)).isZero();
        assertThat(typesOf("b")).isEqualTo(typesOf("a"));
    }

    @Test
    void aFailedReplacementLeavesTheOldTableAndTheTransaction() throws Exception {
        run("create table t as select 1 as n", "begin", "insert into t values (2)");
        assertThatThrownBy(() -> copy(
                        "select 1 / (g - 100000) as n from generate_series(1, 100000) g", "t", BulkIngestMode.REPLACE))
                .hasMessageContaining("division by zero");
        run("commit");
        assertThat(rows("table t")).containsExactly("1", "2");
        assertThat(Server.admin("select tablename from pg_tables where schemaname = 'public'"))
                .containsExactly("t");
    }

    @Test
    void aTableCanReplaceItself() throws Exception {
        run("create table t as select g, repeat('x', 1000) from generate_series(1, 20000) g");
        assertThat(copy("table t", "t", BulkIngestMode.REPLACE)).isEqualTo(20_000);
    }

    @Test
    void aServerThatTalksOrFailsMeanwhileDoesNotBlockTheRows() throws Exception {
        run(
                "create table t (g int check (g < 20000), s text)",
                "create function talk() returns trigger language plpgsql as $$ begin raise notice '%', new.s; return new; end $$",
                "create trigger talk before insert on t for each row execute function talk()");
        assertThatThrownBy(() -> copy(
                        "select generate_series(1, 2000000000) as g, repeat('x', 1000) as s",
                        "t",
                        BulkIngestMode.APPEND))
                .hasMessageContaining("t_g_check");
        assertThat(notes).hasSize(20_000);
    }

    @Test
    void aTypeNameFromElsewhereIsOnlyEverAType() throws Exception {
        for (String name : List.of("int); drop table keep; --", "int -- ", "missing")) {
            Field field = new Field(
                    "v",
                    new FieldType(true, ArrowType.Utf8.INSTANCE, null, Map.of(PgType.METADATA_KEY, name)),
                    List.of());
            try (ManagedDatabase database = DriverManager.create(allocator).open(Server.URI);
                    VectorSchemaRoot empty = VectorSchemaRoot.create(new Schema(List.of(field)), allocator)) {
                Consumer<String> receiver = notes::add;
                ManagedStatement ingest = database.connect(Map.of("adbc.postgresql.on_notice", receiver))
                        .bulkIngest("t", BulkIngestMode.REPLACE);
                ingest.bind(empty);
                ingest.executeUpdate();
            }
            assertThat(typesOf("t")).containsExactly("text");
        }
        assertThat(notes).hasSize(3).allMatch(note -> note.contains("is created as text"));
    }

    @Test
    void refusesANameThatTheServerWouldCut() {
        assertThatThrownBy(() -> copy("select 1", "x".repeat(64), BulkIngestMode.CREATE))
                .hasMessageContaining("63 bytes");
    }
}
