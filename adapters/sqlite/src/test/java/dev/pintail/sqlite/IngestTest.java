package dev.pintail.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.adbc.IngestTarget;
import dev.pintail.adbc.ManagedConnection;
import dev.pintail.adbc.ManagedStatement;
import dev.pintail.embedded.EmbeddedDuckDb;
import dev.pintail.spi.Connection;
import dev.pintail.spi.Cursor;
import dev.pintail.spi.DatabaseException;
import dev.pintail.spi.Query;
import java.util.Map;
import java.util.OptionalLong;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** DuckDB makes the Arrow data. */
class IngestTest extends OnSqlite {
    private Connection db;
    private ManagedConnection duckdb;

    @BeforeEach
    void open() throws Exception {
        db = connect();
        duckdb = closedLater(EmbeddedDuckDb.open(Map.of(), allocator)).connect();
    }

    private OptionalLong ingest(IngestTarget target, BulkIngestMode mode, String query) throws Exception {
        try (ManagedStatement source = duckdb.createStatement()) {
            source.setSqlQuery(query);
            return db.ingest(target, mode, source.executeQuery().getReader());
        }
    }

    private OptionalLong ingest(BulkIngestMode mode, String query) throws Exception {
        return ingest(IngestTarget.of("t"), mode, query);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            true                                      => BOOLEAN|integer|1
            255::utinyint                             => INTEGER|integer|255
            65535::usmallint                          => INTEGER|integer|65535
            4294967295::uinteger                      => INTEGER|integer|4294967295
            (-9223372036854775808)::bigint            => INTEGER|integer|-9223372036854775808
            18446744073709551615::ubigint             => |text|18446744073709551615
            (-7)::hugeint                             => |integer|-7
            ~ '340282366920938463463374607431768211455'::uhugeint~ => |text|340282366920938463463374607431768211455
            '-123456789012345678901234567890'::bignum => |text|-123456789012345678901234567890
            0.5::float                                => REAL|real|0.5
            '-infinity'::double                       => REAL|real|-inf
            '-0.0'::double                            => REAL|real|0.0
            'nan'::double                             => REAL|text|NaN
            73.654321::decimal(9,6)                   => DECIMAL(9,6)|real|73.654321
            0::decimal(9,6)                           => DECIMAL(9,6)|integer|0
            999999999999999999::decimal(18,0)         => DECIMAL(18,0)|integer|999999999999999999
            12345678901234567.89::decimal(19,2)       => DECIMAL_TEXT(19,2)|text|12345678901234567.89
            1.5::decimal(19,2)                        => DECIMAL_TEXT(19,2)|text|1.50
            '007'                                     => TEXT|text|007
            ''                                        => TEXT|text|
            'b'::enum('a', 'b')                       => TEXT|text|b
            '1.0'::json                               => TEXT|text|1.0
            '0101'::bit                               => TEXT|text|0101
            '\\xFF\\x00'::blob                        => BLOB|blob|\\xFF\\x00
            ''::blob                                  => BLOB|blob|
            uuid 'f0000000-0000-4000-8000-00000000000a' => TEXT|text|f0000000-0000-4000-8000-00000000000a
            date '0044-03-15 (BC)'                    => DATE|text|-0043-03-15
            '-infinity'::date                         => DATE|text|-infinity
            time '24:00:00'                           => TIME|text|24:00:00
            timetz '01:02:03.5-04:30'                 => TIMETZ|text|01:02:03.5-04:30
            timestamp '1969-12-31 23:59:59.000001'    => TIMESTAMP|text|1969-12-31 23:59:59.000001
            '2024-01-02 03:04:00.123456789'::timestamp_ns => TIMESTAMP|text|2024-01-02 03:04:00.123456789
            'infinity'::timestamptz                   => TIMESTAMPTZ|text|infinity
            timestamptz '2024-01-02 03:04:05+02'      => TIMESTAMPTZ|text|2024-01-02 01:04:05+00:00
            interval '14 months -3 days 1.5 seconds'  => TEXT|text|P14M-3DT1.5S
            to_hours(3000000)                         => TEXT|text|P0M0DT3000000H
            [[1.50, null], []]                        => TEXT|text|[[1.50,null],[]]
            ['a"', chr(10)]::text[2]                  => TEXT|text|["a\\"","\\u000a"]
            {a: true, m: map {1: 'nan'::double}}      => TEXT|text|{"a":true,"m":{"1":"NaN"}}
            union_value(s := '7')::union(n int, s text) => |text|7
            """)
    void eachTypeIsStoredExactly(String value, String stored) throws Exception {
        assertThat(ingest(BulkIngestMode.CREATE, "select " + value + " as v union all select null"))
                .hasValue(2);
        assertThat(run(db, "select type, typeof(v), v from t, pragma_table_info('t') where v is not null"))
                .containsExactly(stored);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '~', textBlock = """
            numeric(19,2) => 12345678901234567.89::decimal(19,2) => refused
            numeric(19,2) => 12345678901234567.00::decimal(19,2) => 12345678901234567
            real          => 9007199254740993                    => refused
            real          => 7                                   => 7.0
            integer       => '00501'                             => refused
            integer       => '12345678901234567890123'           => refused
            integer       => '501'                               => 501
            integer       => '1e20'                              => 1e+20
            integer       => 'n/a'                               => n/a
            integer       => 2.5::double                         => 2.5
            text          => 0.1::double + 0.2                   => 0.30000000000000004
            """)
    void anAppendIsRefusedIfTheColumnWouldChangeTheValue(String type, String value, String outcome) throws Exception {
        run(db, "create table t (v " + type + ")");
        if (outcome.equals("refused")) {
            assertThatThrownBy(() -> ingest(BulkIngestMode.APPEND, "select " + value + " as v"))
                    .hasMessageContainingAll("\"v\"", value.replaceAll("::.*", ""));
            assertThat(run(db, "select v from t")).isEmpty();
        } else {
            ingest(BulkIngestMode.APPEND, "select " + value + " as v");
            assertThat(run(db, "select v from t")).containsExactly(outcome);
        }
    }

    @Test
    void anAppendMatchesByNameAndAppliesDefaults() throws Exception {
        run(db, "create table \"q-1 x\" (id integer primary key, \"order\" any, b text default 'x') strict");
        ingest(IngestTarget.of("Q-1 x"), BulkIngestMode.APPEND, "select '007' as \"ORDER\"");
        assertThat(run(db, "select * from \"q-1 x\"")).containsExactly("1|007|x");
    }

    @Test
    void aFailureLeavesTheTableAndTheUsersTransactionAsTheyWere() throws Exception {
        run(db, "begin; create table t (v unique); insert into t values ('old')");
        assertThatThrownBy(() -> ingest(BulkIngestMode.APPEND, "select i % 5000 as v from range(6000) r(i)"))
                .hasMessage("UNIQUE constraint failed: t.v");
        assertThatThrownBy(() -> ingest(BulkIngestMode.REPLACE, "select 1 as v, 2 as \"V\", 3::variant as w"))
                .hasMessageContaining("column w");
        assertThat(db.transactions().orElseThrow().isOpen()).isTrue();
        assertThat(run(db, "commit; select v from t")).containsExactly("old");
    }

    @Test
    void aReplaceNeverCascadesToOtherTables() throws Exception {
        run(
                db,
                "pragma foreign_keys = on; create table t (v primary key); create table child (v references T on delete cascade)");
        run(db, "insert into t values (1); insert into child values (1); create view w as select v from t");
        assertThatThrownBy(() -> ingest(BulkIngestMode.REPLACE, "select 2 as v"))
                .hasMessageContaining("\"child\"");
        run(db, "pragma foreign_keys = off");
        ingest(BulkIngestMode.REPLACE, "select 2 as v");
        assertThat(run(db, "select v from child; select v from w")).containsExactly("1", "2");
    }

    @Test
    void aCancelledReplaceKeepsTheOldRows() throws Exception {
        run(db, "create table t (v); insert into t values ('old')");
        assertThat(cancelled(() -> ingest(BulkIngestMode.REPLACE, "from range(10000000000)"), db::cancel))
                .isInstanceOf(DatabaseException.class);
        assertThat(db.transactions().orElseThrow().isOpen()).isFalse();
        assertThat(run(db, "select v from t")).containsExactly("old");
    }

    @Test
    void aTargetMayBeTemporaryOrInAnAttachedDatabase() throws Exception {
        run(db, "attach ':memory:' as aux");
        ingest(IngestTarget.temporary("t"), BulkIngestMode.CREATE, "select 1 as v");
        ingest(BulkIngestMode.REPLACE, "select 2 as v");
        ingest(IngestTarget.of("aux", null, "t"), BulkIngestMode.CREATE_APPEND, "select 3 as v");
        ingest(IngestTarget.of(null, "aux", "t"), BulkIngestMode.CREATE_APPEND, "select 4 as v");
        assertThat(run(db, "select v from temp.t; select v from main.t; select v from aux.t"))
                .containsExactly("1", "2", "3", "4");
    }

    @Test
    void aCopyFromSqliteKeepsDeclaredTypesAndStorageClasses() throws Exception {
        Connection source = connect();
        run(source, """
                create table t (a numeric(10,2), b, c varchar(9), d "odd) type", e datetime);
                insert into t values (10, 1, cast(x'41ff42' as text), 1, '2024-01-02'), (2.5, 0.5, x'00', 'n/a', null)""");
        try (Cursor rows = source.execute(Query.of("select * from t"))) {
            db.ingest(IngestTarget.of("t"), BulkIngestMode.CREATE, rows.reader());
        }
        String exactly = "select quote(a), quote(b), typeof(c), hex(c), quote(d), quote(e) from t";
        assertThat(run(db, exactly)).isEqualTo(run(source, exactly));
        assertThat(run(db, "select type from pragma_table_info('t')"))
                .containsExactly("numeric(10,2)", "", "varchar(9)", "", "datetime");
    }
}
