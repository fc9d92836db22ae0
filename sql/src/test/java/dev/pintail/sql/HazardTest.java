package dev.pintail.sql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Dialect;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardTest {
    private static final Dialect DIALECT = Dialects.DUCKDB;

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            delete from t                                                          => DELETE_ALL
            /* where */ DELETE FROM t -- where                                     => DELETE_ALL
            delete from t; select 1 where true                                     => DELETE_ALL
            delete from t using (select a from u where a > 1) u                    => DELETE_ALL
            update t set a = 'where', "where" = 1                                  => UPDATE_ALL
            update t set a = (select max(a) from u where u.b = t.b)                => UPDATE_ALL
            with x as (select 1 where true) update t set a = 1                     => UPDATE_ALL
            with gone as (delete from t returning *) select * from gone where true => DELETE_ALL
            with a as (update t set b = 1 where c) delete from u                   => DELETE_ALL
            explain analyze delete from t                                          => DELETE_ALL
            explain (analyze, buffers) update t set a = 1                          => UPDATE_ALL
            drop schema s cascade                                                  => DROP
            alter table t drop column a                                            => DROP
            alter table t alter a drop default, drop b                             => DROP
            Truncate t                                                             => TRUNCATE
            delete from t where a in (select 1)                                    =>
            update t set a = (1) where b                                           =>
            with gone as (delete from t where a returning *) select * from gone    =>
            with x as (select 1) select * from t for update                        =>
            with x as (select 1) insert into t from x on conflict (a) do update set b = 1 =>
            explain delete from t                                                  =>
            alter table t alter a drop not null                                    =>
            create table t(a int references u(a) on delete cascade)                =>
            select 'drop table t', truncate(1.5)                                   =>
            """)
    void judgesTheFirstStatement(String script, Hazard expected) {
        assertThat(Hazard.of(Splitter.split(script, DIALECT).get(0), DIALECT)).isEqualTo(Optional.ofNullable(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            select :b, :a + :b             => b a
            select ':a', a::int -- :b      => ``
            select a[:n], a[1:m], (a)[:k]  => ``
            select [:a, :b], array[:c]     => a b c
            set :new.a = 1                 => ``
            """)
    void findsTheParametersToAskFor(String sql, String names) {
        assertThat(String.join(" ", BoundStatement.namesIn(sql, DIALECT))).isEqualTo(names);
    }
}
