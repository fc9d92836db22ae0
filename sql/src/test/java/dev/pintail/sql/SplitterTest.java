package dev.pintail.sql;

import static dev.pintail.sql.Dialects.DUCKDB;
import static dev.pintail.sql.Dialects.MYSQL;
import static dev.pintail.sql.Dialects.POSTGRES;
import static dev.pintail.sql.Dialects.SQLITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.pintail.spi.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SplitterTest {
    /** Each statement stands between « and ». */
    static Stream<Arguments> scripts() {
        return Stream.of(
                arguments(DUCKDB, "«select 'a;b';» «select 'it''s;';»"),
                arguments(DUCKDB, "«select 'żółć日本';»«select 2;»"),
                arguments(DUCKDB, "«-- it's a note; really\n\nselect 7;» -- end"),
                arguments(DUCKDB, " ; /* only */ ; -- comments"),
                arguments(DUCKDB, "«select \"a;\"\"b\" from t;»\r\n«select 2»\u00a0\n"),
                arguments(DUCKDB, "«select /* a /* b; */ c; */ 1;» «select 2»"),
                arguments(DUCKDB, "«select 'a\\';» «select e'b\\';c';» «select E'a'\n 'b\\';';» «select 3»"),
                arguments(DUCKDB, "«select $$a;b$$, $x$ $$; $x$, $1, a$b$c;» «select 2»"),
                arguments(DUCKDB, "«select 1 -- a;\r;» «select [1;»«2]»"),
                arguments(DUCKDB, "«select 'never closed; select 2;»"),
                arguments(DUCKDB, "«§ what ¿ is # this @;» «select (1;» «select 2»"),
                arguments(DUCKDB, "«begin;» «select case when true then 1 end;» «end;»"),
                arguments(
                        POSTGRES,
                        "«create function two() returns int language sql as $b$ select 2; $b$;» «select two();»"),
                arguments(POSTGRES, "«select 5;»; «show timezone»"),
                arguments(
                        POSTGRES,
                        "«create or replace function f() returns int begin atomic select case when true then 1 end;"
                                + " select 2; end;» «create procedure p() begin atomic end;» «select 1»"),
                arguments(POSTGRES, "«create rule r as on insert to t do (delete from a; delete from b);» «select 1»"),
                arguments(POSTGRES, "«create trigger g after insert on t execute function f();» «begin;» «end;»"),
                arguments(
                        SQLITE,
                        "«create trigger g after insert on t begin insert into l values(1); insert into l values(2); end;»"),
                arguments(
                        SQLITE,
                        "«CREATE TEMP TRIGGER g after update on t BEGIN select case 1 when 1 then 2 end; END;» «select 1»"),
                arguments(SQLITE, "«select [a;b], `c;d` /* /* */;» «select $a$;» «select $a$»"),
                arguments(MYSQL, "«/*!40103 set time_zone = 0 */;» /* plain */; «/*M! do 1 */»"),
                arguments(MYSQL, "«select 'a\\';b', \"c\\\";d\";» «select 2»"));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void cutsWhereTheDatabaseWould(Dialect dialect, String marked) {
        List<String> expected = new ArrayList<>();
        for (Matcher statement = Pattern.compile("«([^»]*)»").matcher(marked); statement.find(); ) {
            expected.add(statement.group(1));
        }
        assertThat(Splitter.split(marked.replaceAll("[«»]", ""), dialect))
                .extracting(Statement::text)
                .isEqualTo(expected);
    }
}
