package dev.pintail.duckdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import dev.pintail.sql.Splitter;
import dev.pintail.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatementTest extends AdapterFixture {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            create table u (a int)                          => false
            create table u as select 1                      => false
            insert into t values (1)                        => false
            with x as (select 1) insert into t from x       => false
            set threads = 1                                 => false
            pragma enable_optimizer                         => false
            prepare p as delete from t returning *          => false
            select count(*) as "Count" from t               => true
            /* c */ (select true as "Success" where false)  => true
            delete from t returning a::bigint as "Count"    => true
            pragma version                                  => true
            explain select 1                                => true
            """)
    void tellsRowsFromAReportOfSuccess(String sql, boolean hasRows) throws Exception {
        try (Connection connection = connect()) {
            run(connection, "create table t (a int)");
            try (Cursor cursor = connection.execute(Query.of(sql))) {
                assertThat(cursor.columns().isEmpty()).isNotEqualTo(hasRows);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select ▮nope",
                "select 'żółć日本🦆',\r\n\t▮nope",
                "select\u00a0\u00a0▮nope",
                "-- é\nselect 1 + ▮from t",
                "from ▮missing",
                "select ('x' || i)▮::int from range(3) t(i)"
            })
    void placesAnError(String marked) throws Exception {
        try (Connection connection = connect()) {
            DatabaseException failure =
                    catchThrowableOfType(DatabaseException.class, () -> run(connection, marked.replace("▮", "")));
            assertThat(failure.offset()).hasValue(marked.indexOf('▮'));
            assertThat(failure.getMessage()).matches("(?s)\\w+ Error: [^{]*");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            select $1                         => 007                 => 007
            select $1                         => x'); drop table t;  => x'); drop table t;
            select $1::text                   => 1.10                => 1.10
            select length($1)                 => 123                 => 3
            select $1 + 1                     => 41                  => 42
            select 3 * $1                     => 1.5                 => 4.5
            select 3 * $1                     => 0.05                => 0.15
            select (2 = $1)::text             => 1.5                 => false
            select ('05' = $1)::text          => 5                   => false
            select ('05' <> $1)::text         => 5                   => true
            select (-$1)::text                => 9223372036854775808 => -9223372036854775808
            select (date '2025-01-01' + $1)::text => 3               => 2025-01-04
            select (date '2025-01-01' < $1)::text => 2025-02-01      => true
            select count(*) from (from range(9) limit $1) => 4       => 4
            from (values ('1.1'), ('1.10'), ('x')) t(s) where s = $1     => 1.10 => 1.10
            from (values ('1.1'), ('1.10'), ('x')) t(s) where s in ($1)  => 1.10 => 1.10
            from (values ('10'), ('6')) t(s) where s > $1                => 5    => 6
            from (values ('1000'), ('1e3')) t(s) where s = $1            => 1e3  => 1e3
            select count(*) from range(3) t(n) where n >= $1             => 1e-3 => 2
            select count(*) from range(3) t(n) where n = $1              => .5   => 0
            select count(*) from range(3) t(n) where n between $1 and 2  => +0.4 => 2
            select 3 * $1                     => 1e3                 => 3000
            select $1                         => 1e3                 => 1e3
            """)
    void bindsAParameterAsTheUserMeantIt(String sql, String value, String expected) throws Exception {
        try (Connection connection = connect()) {
            assertThat(run(connection, sql, value)).containsExactly(expected);
        }
    }

    @Test
    void eachParameterGetsTheTypeOfItsOwnPlace() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "begin");
            run(connection, "create temp table t as from (values ('1.1', 1), ('1.10', 1), ('1.10', 0)) t(s, n)");
            assertThat(run(
                            connection,
                            "select s from t where n * $1 > 0 and s = $2 and s <> $3",
                            "0.4",
                            "1.10",
                            "it's"))
                    .containsExactly("1.10");
            run(connection, "commit");
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void closingAnUnreadCursorStopsItsQueryAndKeepsTheTransaction() throws Exception {
        try (Connection connection = connect()) {
            run(connection, "begin");
            run(connection, "create table t as select 1");
            for (int round = 0; round < 20; round++) {
                try (Cursor unread = connection.execute(Query.of("select count(*) from range(1000000000000000)"))) {
                    Thread.sleep(round);
                }
            }
            run(connection, "commit");
            assertThat(run(connection, "from t")).containsExactly("1");
        }
    }

    @Test
    void checksSyntaxWithoutRunning() throws Exception {
        try (Connection connection = connect()) {
            assertThat(connection.parses("create table t as select 'it''s'")).isTrue();
            assertThat(connection.parses("a, b from")).isFalse();
            assertThat(run(connection, "show tables")).isEmpty();
        }
    }

    @Test
    void knowsEveryWordThatNeedsQuotes() throws Exception {
        try (Connection connection = connect()) {
            assertThat(run(
                            connection,
                            "from duckdb_keywords() where keyword_category in ('reserved', 'type_function')"))
                    .isNotEmpty()
                    .allMatch(DuckDbDialect.INSTANCE::isReserved);
        }
    }

    @Test
    void splitsRandomScriptsAsDuckDbReadsThem() throws Exception {
        Random random = new Random(4);
        String[] pieces = {";", "'", "\"", "--", "/*", "*/", "\\", "$$", "$", "\n", " ", "é", "🦆", "a"};
        try (Connection connection = connect()) {
            for (int round = 0; round < 100; round++) {
                List<String> expected = new ArrayList<>();
                StringBuilder script = new StringBuilder();
                for (int statement = 0; statement < 4; statement++) {
                    StringBuilder built = new StringBuilder("v");
                    random.ints(6, 0, pieces.length).forEach(i -> built.append(pieces[i]));
                    String value = built.toString();
                    expected.add(value);
                    String[] literals = {
                        "'" + value.replace("'", "''") + "'",
                        "e'" + value.replace("\\", "\\\\").replace("'", "\\'") + "'",
                        "$q$" + value + "$q$"
                    };
                    String[] comments = {"", "-- " + value.replace('\n', ' ') + "\n", "/* ; /* ' */ ; */"};
                    script.append(comments[random.nextInt(3)]).append("select ").append(literals[random.nextInt(3)]);
                    script.append(" as ")
                            .append(DuckDbDialect.name(value))
                            .append(comments[random.nextInt(3)])
                            .append(';');
                }
                List<String> found = new ArrayList<>();
                for (Statement statement : Splitter.split(script.toString(), DuckDbDialect.INSTANCE)) {
                    found.addAll(run(connection, statement.text()));
                }
                assertThat(found).as(script.toString()).isEqualTo(expected);
            }
        }
    }
}
