package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.postgres.run.PostgresDialect;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.Query;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest extends OnPostgres {
    private static final String ENDLESS = "select generate_series(1, 10000000000) as n";

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            select 'a;b'; select 'it''s;'; => a;b it's;
            select 'żółć日本';select 2; => żółć日本 2
            create function two() returns int language sql as $b$ select 2; $b$; select two(); => 2
            create function f() returns int language sql begin atomic select 1; select 3; end; select f() => 3
            select 5;; show timezone => 5 UTC
            create table r (n int); insert into r values (1),(2) returning n; select count(*) from r => 1 2 2
            select '{"a":1}'::jsonb ? 'a', '{"a":1}'::jsonb ?| array['b'], '{fn now()}', '??' => true|false|{fn now()}|??
            prepare p(int) as select $1 + 1; execute p(2); explain (costs off) select 1 => 3 Result
            begin; declare c binary cursor for values (1), (2); fetch 1 c; fetch all c; commit => 1 2
            create procedure p(inout a inet) language plpgsql as $$ begin commit; end $$; call p('::1') => ::1
            select 4 as n into made; table made; vacuum made; select from made => 4
            copy (values (1, 'a,b'), (2, null)) to stdout (format csv) => 1,"a,b" 2,
            set client_encoding = 'LATIN1'; select 'é', length('é') => é|1
            """)
    void runsScripts(String script, String expected) throws Exception {
        List<String> printed = new ArrayList<>();
        for (Statement statement : Splitter.split(script, PostgresDialect.INSTANCE)) {
            printed.addAll(rows(statement.text()));
        }
        assertThat(String.join(" ", printed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-- it's a note; really\n\nselect 7; -- end",
                "select 7 -- end",
                "(select 7) /* ) */ ;;",
                ";select 7"
            })
    void commentsAndSemicolonsChangeNothing(String sql) throws Exception {
        assertThat(rows(sql)).containsExactly("7");
    }

    @Test
    void aPlainQueryIsABinaryCopy() throws Exception {
        assertThat(rows("select query from pg_stat_activity where pid = pg_backend_pid()")
                        .get(0))
                .startsWith("COPY (select query")
                .endsWith("(FORMAT binary)");
    }

    @Test
    void anErrorHasTheUsersPositionAndTheServersAdvice() throws Exception {
        String sql = "select '🦆', nope";
        assertThat(failure(sql).offset()).hasValue(sql.indexOf("nope"));
        assertThat(failure("select lower(1, 2)")).hasMessageContaining("\nHINT: No function matches");
        run("create table k (n int primary key)");
        assertThat(failure("insert into k values (1), (1)"))
                .hasMessageContaining("\nDETAIL: Key (n)=(1) already exists.");
        assertThat(failure("select 1 / (g - 50000) from generate_series(1, 60000) g")
                        .sqlState())
                .hasValue("22012");
        assertThat(failure("select $1")).hasMessageContaining("requires 1");
        assertThat(failure("select '\0'")).hasMessageContaining("NUL");
        assertThat(rows("select 1")).containsExactly("1");
    }

    @Test
    void aFailureAtCommitIsReported() throws Exception {
        run("create table k (n int unique deferrable initially deferred)");
        assertThat(failure("insert into k values (1), (1) returning n").sqlState())
                .hasValue("23505");
        Query cut = Query.of("insert into k select g % 5000 from generate_series(1, 9000) g returning n")
                .withRowLimit(2);
        assertThatThrownBy(() -> rows(connection, cut)).hasMessageContaining("duplicate key");
    }

    @Test
    void countsRowsAndShowsEachNoticeOnce() throws Exception {
        run("create table t (n int)", "listen news", "notify news, 'hello'");
        try (Cursor cursor = connection.execute(Query.of("insert into t values (1), (2), (3)"))) {
            assertThat(cursor.affectedRows()).hasValue(3);
        }
        run("do $$ begin raise warning 'mind %', 1 using hint = 'the gap'; end $$", "select 1 as " + "x".repeat(70));
        assertThat(notes).hasSize(3).contains("WARNING: mind 1\nHINT: the gap");
        assertThat(notes.get(0)).matches("notification on news from process \\d+: hello");
    }

    @Test
    void parametersTakeTheTypeOfTheirPlace() throws Exception {
        run("begin", "create table t (n int, d date, s text)", "insert into t values (3, '2024-01-02', '007')");
        assertThat(rows("select n from t where n > $1 and d = $2 and s = $3", "2.5", "2024-01-02", "007"))
                .containsExactly("3");
        assertThat(rows("select $1 + $2, $3 is null, concat($4, 1), $5", "1", "2.50", "a", "'; --", "1.10"))
                .containsExactly("3.50|false|'; --1|1.10");
        assertThat(rows("select s from t where s = $1 limit $2", "7", "1")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"t", "v"})
    void copyFromStdinFailsAndDoesNotHang(String table) throws Exception {
        run("create table t (n int)", "create view v as select 1 as n");
        assertThat(failure("copy " + table + " from stdin"))
                .hasMessageMatching("(?s).*(no data to send|cannot copy to view).*");
        assertThat(rows("select 1")).containsExactly("1");
    }

    private void abandon(String sql) throws Exception {
        try (Cursor cursor = connection.execute(Query.of(sql))) {
            assertThat(cursor.reader().loadNextBatch()).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {ENDLESS, ENDLESS + ", '::1'::inet", ENDLESS + ", pg_sleep(0)", "copy (" + ENDLESS + ") to stdout"
            })
    void anAbandonedQueryStopsAndSparesTheTransaction(String sql) throws Exception {
        abandon(sql);
        run("create table t (n int)", "begin", "insert into t values (1)");
        abandon(sql);
        run("commit");
        assertThat(Server.admin("table t")).containsExactly("1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert into t select generate_series(1, 30000) returning n, repeat('x', 500)",
                "with w as (insert into t select generate_series(1, 30000) returning n) select n, repeat('x', 500) from w",
                "copy (insert into t select generate_series(1, 30000) returning n, repeat('x', 500)) to stdout",
                "select (select fill()), generate_series(1, 10000000000)"
            })
    void anAbandonedResultKeepsItsChanges(String sql) throws Exception {
        run(
                "create table t (n int)",
                "create function fill() returns void language sql as 'insert into t select generate_series(1, 30000)'");
        abandon(sql);
        assertThat(Server.admin("select count(*) from t")).containsExactly("30000");
    }

    @Test
    void aLimitDoesNotWaitForSlowRows() throws Exception {
        Query slow = Query.of("select g, pg_sleep(case when g > 3 then 600 else 0 end) from generate_series(1, 9) g");
        assertThat(rows(connection, slow.withRowLimit(3))).containsExactly("1|", "2|", "3|");
    }

    @Test
    void aCancelledWriteIsUndoneAndACancelledQuerySparesTheTransaction() throws Exception {
        run("create table t (n int)");
        cancelAfterOneBatch("insert into t select generate_series(1, 30000) returning n");
        run("begin", "insert into t values (1)");
        cancelAfterOneBatch(ENDLESS);
        run("commit");
        assertThat(Server.admin("table t")).containsExactly("1");
    }

    private void cancelAfterOneBatch(String sql) throws Exception {
        try (Cursor cursor = connection.execute(Query.of(sql))) {
            assertThat(cursor.reader().loadNextBatch()).isTrue();
            connection.cancel();
            assertThatThrownBy(cursor.reader()::loadNextBatch).hasMessageContaining("cancel");
        }
    }

    @Test
    void checksSyntaxWithoutRunningOrLocking() throws Exception {
        run("create table t (n int)", "begin", "lock table t");
        assertThat(connection.parses("select n from t")).isTrue();
        assertThat(connection.parses("select n from nowhere")).isTrue();
        assertThat(connection.parses("select n from")).isFalse();
        assertThat(connection.parses("-- nothing")).isFalse();
    }

    @Test
    void theReservedWordsAreTheServers() throws Exception {
        assertThat(Server.admin("select word from pg_get_keywords() where catcode in ('R', 'T')"))
                .isNotEmpty()
                .filteredOn(word -> !PostgresDialect.INSTANCE.isReserved(word))
                .isEmpty();
    }
}
