package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The cases in which copying goes wrong, on each kind of database. */
class CopyCasesTest extends Copying {
    private String source;

    @BeforeEach
    void nameSource() {
        source = file("source.duckdb");
        sql(source, "create table unused(n int)");
    }

    private String[] query(String target, String query, String... more) {
        return Stream.concat(Stream.of(source, target, "--to-table", "t", "--query", query), Stream.of(more))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void decimalsKeepEveryDigit(String kind) {
        String target = database(kind);
        copied(query(
                target,
                "select 73.654321::decimal(9,6) a, 73.5::decimal(9,1) b, 12345678901234567.89::decimal(19,2) c",
                "--verify"));
        assertThat(sql(target, "select * from t")).isEqualTo("73.654321|73.5|12345678901234567.89");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "postgres"})
    void appendingConvertsExactlyOrRefuses(String kind) {
        String target = database(kind);
        sql(target, "create table t(a numeric(8,2), b numeric(8,2), seen timestamp(0), day date, r real)");
        copied(query(
                target,
                "select 7::bigint a, 2.5::double b, '2024-01-02T03:04:00' seen, 0.5::double r",
                "--mode",
                "append",
                "--verify"));
        assertThat(sql(target, "select * from t")).isEqualTo("7.00|2.50|2024-01-02 03:04:00|∅|0.5");

        for (String value : List.of("2.555 b", "2.555::double b", "'2.555' b")) {
            assertThat(refused(1, query(target, "select " + value, "--mode", "append")))
                    .containsPattern("column \"?b\\b")
                    .contains("2.555", "--allow-lossy");
        }
        for (String value : List.of(
                "timestamp '2024-01-02 03:04:05.5' seen",
                "timestamp '2024-01-02 03:00' as day",
                "'2024-01-02 03:00' as day",
                "16777217 r")) {
            refused(1, query(target, "select " + value, "--mode", "append"));
        }
        assertThat(refused(1, query(target, "select 1e7 b", "--mode", "append", "--allow-lossy")))
                .contains("cannot hold the value 10000000");
        assertThat(sql(target, "select count(*) from t")).isEqualTo("1");

        String lossy = "select unnest([2.555, 1.5, -0.004]) b, timestamp '2024-01-02 23:59:59.9' as day";
        assertThat(copied(query(target, lossy, "--mode", "append", "--allow-lossy", "--verify")))
                .contains("\"b\": 2 values were rounded", "\"day\": 3 values were rounded");
        assertThat(sql(target, "select b, day from t where a is null order by b"))
                .isEqualTo("0.00|2024-01-02\n1.50|2024-01-02\n2.56|2024-01-02");
    }

    @Test
    void nanosecondsGoIntoPostgresOnlyIfTheyAreWholeMicroseconds() {
        String target = database("postgres");
        String fine = "select timestamp_ns '2024-01-02 03:04:05.123456789' n";
        assertThat(refused(1, query(target, fine))).contains("123456789");
        assertThat(copied(query(target, fine, "--allow-lossy", "--verify"))).contains("1 value was rounded");
        assertThat(sql(target, "select * from t")).isEqualTo("2024-01-02 03:04:05.123456");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void listsStayWithTheirRows(String kind) {
        String target = database(kind);
        copied(query(target, "select i, [i, i % 7] l from range(20000) t(i)", "--verify"));
        String back = file("back.duckdb");
        copied(target, back, "--table", "t");
        assertThat(sql(back, "select count(*) from t where l::bigint[] = [i, i % 7]"))
                .isEqualTo("20000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void appendsByNameAndLeavesTheRestToDefaults(String kind) {
        String target = database(kind);
        String id = switch (kind) {
            case "postgres" -> "id serial primary key";
            case "duckdb" -> "id integer primary key default 1";
            default -> "id integer primary key";
        };
        sql(target, "create table \"q-1 x\"(" + id + ", \"order\" text, b text default 'x')");
        copied(
                source,
                target,
                "--query",
                "select 'first' as \"order\"",
                "--to-table",
                "q-1 x",
                "--mode",
                "append",
                "--verify");
        assertThat(sql(target, "select * from \"q-1 x\"")).isEqualTo("1|first|x");
        assertThat(refused(1, source, target, "--query", "select 1 nope", "--to-table", "q-1 x", "--mode", "append"))
                .contains("no column \"nope\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void keysNotNullsAndEmptyTablesArrive(String kind) {
        String target = database(kind);
        sql(
                source,
                "create table \"a\"\"b\"(n bigint, \"s;\" text, d double not null, o text, primary key (\"s;\", n))");
        copied(source, target, "--table", "\"a\"\"b\"");
        String back = file("back.duckdb");
        copied(target, back, "--all", "--verify");
        String shape = "select sql from duckdb_tables() where table_name = 'a\"b'";
        assertThat(sql(back, shape))
                .isEqualTo(sql(source, shape))
                .contains("PRIMARY KEY(\"s;\", n)", "d DOUBLE NOT NULL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void theFourModes(String kind) {
        String target = database(kind);
        sql(target, "create table other(n int)");
        assertThat(refused(1, query(target, "select 1 n", "--mode", "append"))).contains("does not exist");
        copied(query(target, "select 1 n", "--mode", "create_append"));
        assertThat(refused(1, query(target, "select 2 n"))).contains("already exists", "--mode");
        copied(query(target, "select 3 n", "--mode", "create_append", "--verify"));
        assertThat(sql(target, "select * from t order by 1")).isEqualTo("1\n3");
        copied(query(target, "select 'new' s", "--mode", "replace", "--verify"));
        assertThat(sql(target, "select s from t")).isEqualTo("new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void aSourceThatFailsLateLeavesTheTargetAsItWas(String kind) {
        String target = database(kind);
        copied(query(target, "select 42::bigint i"));
        for (String mode : List.of("replace", "append")) {
            String failing = "select if(i = 999999, error('late'), i) i from range(1000000) t(i)";
            assertThat(refused(1, query(target, failing, "--mode", mode))).contains("cannot read the source", "late");
            assertThat(sql(target, "select * from t")).isEqualTo("42");
        }
        assertThat(Outcome.of(new byte[0], false, "catalog", target, "--search", "pintail_", "-t")
                        .out())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void aTableCanBeCopiedOntoItself(String kind) {
        String target = database(kind);
        copied(query(target, "select i, repeat('x', 100) s from range(100000) t(i)"));
        copied(target, target, "--table", "t", "--mode", "replace", "--verify", "--memory-limit", "48MB");
        copied(target, target, "--table", "t", "--mode", "append", "--memory-limit", "48MB");
        copied(target, target, "--table", "t", "--to-table", "u");
        assertThat(sql(target, "select count(*), count(distinct i) from u")).isEqualTo("200000|100000");
    }

    @Test
    void postgresKeepsItsOwnTypes() {
        String from = database("postgres");
        String to = database("postgres");
        List.of(from, to).forEach(end -> sql(end, "create domain percent as numeric(4,1) check (value <= 100)"));
        sql(from, """
                create table t(b bytea, j jsonb, u uuid, a int[], m text[], n numeric, v varchar(5), r int4range, i inet, p percent default 12.5);
                insert into t values ('\\x00ff', '{"b": 1.50, "a": null}', gen_random_uuid(), '{1,NULL}', '{{a,b},{c,"d,"}}',
                    1e40, 'abc', '[1,5)', '192.0.2.1'), (null, null, null, null, null, 'NaN', null, null, null)""");
        assertThat(copied(from, to, "--table", "t", "--verify")).doesNotContain("as exact text");
        for (String question : List.of(
                "select t::text from t",
                "select format_type(atttypid, atttypmod) from pg_attribute where attrelid = 't'::regclass order by attnum")) {
            assertThat(sql(to, question)).isEqualTo(sql(from, question));
        }
        assertThat(copied(from, file("new.duckdb"), "--table", "t", "--verify"))
                .contains("\"i\": inet goes as exact text");
    }

    @Test
    void duckDbKeepsItsOwnTypes() {
        sql(source, "create table t as select * exclude (tuple) from test_all_types()");
        String target = database("duckdb");
        copied(source, target, "--table", "t", "--verify");
        for (String question : List.of("describe t", "select columns(*)::varchar from t")) {
            assertThat(sql(target, question)).isEqualTo(sql(source, question));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void aMixedColumnOfSqliteLosesNothing(String kind) {
        String from = file("mixed.sqlite");
        sql(
                from,
                "create table t(k integer, v numeric, w numeric); insert into t values (1, null, 1), (2, 9007199254740993, 0.5), (3, 0.5, 3), (4, 'n/a', null)");
        String target = database(kind);
        copied(from, target, "--table", "t", "--verify");
        assertThat(sql(target, "select v from t order by k")).isEqualTo("∅\n9007199254740993\n0.5\nn/a");
    }

    @Test
    void verifyingCatchesAChangedValueAndUndoesTheCopy() {
        String target = database("sqlite");
        sql(target, """
                create table t(i integer, s text); insert into t values (-1, 'old');
                create trigger spoil after insert on t when new.i = 7 begin update t set s = 'six' where i = 7; end""");
        assertThat(refused(
                        1, query(target, "select i, 'n' || i s from range(10) t(i)", "--mode", "append", "--verify")))
                .contains("verifying failed", "differs in \"s\"");
        assertThat(sql(target, "select * from t")).isEqualTo("-1|old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "sqlite", "postgres"})
    void aQueryCannotChangeItsSource(String kind) {
        String from = database(kind);
        sql(from, "create table t(n int); insert into t values (1)");
        refused(1, from, file("out.csv"), "--query", "delete from t returning n", "--dry-run");
        assertThat(sql(from, "select * from t")).isEqualTo("1");
    }

    @Test
    void anIntervalThatDuckDbWouldChangeIsRefused() {
        for (String value : List.of("interval 3000000 hours", "[interval 3000000 hours]")) {
            assertThat(refused(1, query(database("duckdb"), "select " + value + " as span")))
                    .contains("\"span\"", "292 years");
        }
    }

    @Test
    void rowsThatTheTargetDropsAreAnError() {
        String target = database("postgres");
        sql(target, """
                create table t(i bigint);
                create function odd() returns trigger language plpgsql as $$ begin return case when new.i % 2 = 1 then new end; end $$;
                create trigger odd before insert on t for each row execute function odd()""");
        assertThat(refused(1, query(target, "select i from range(10) t(i)", "--mode", "append")))
                .contains("took 5 of 10 rows");
        assertThat(sql(target, "select count(*) from t")).isEqualTo("0");
    }
}
