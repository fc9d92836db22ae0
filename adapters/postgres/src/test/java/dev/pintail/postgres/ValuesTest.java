package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.spi.Query;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each type prints as, and that a copy keeps its type and its value. */
class ValuesTest extends OnPostgres {
    /** An expression, and what Pintail prints for it. */
    private static final String PRINTED = """
            0::numeric(8,3) => 0.000
            0.25::numeric(12,5) => 0.25000
            'NaN'::numeric => NaN
            'NaN'::numeric(8,3) => NaN
            '-Infinity'::numeric => -Infinity
            1e40::numeric => 10000000000000000000000000000000000000000
            1.10 => 1.10
            -0.00001234 => -0.00001234
            (-99999999999999999999999999999999999.999)::numeric(38,3) => -99999999999999999999999999999999999.999
            1.5::numeric(50,2) => 1.50
            2e23::float8 => 2e+23
            0.1::float4 => 0.1
            '-0'::float8 => -0.0
            'NaN'::float8 => nan
            (-32768)::int2 => -32768
            4294967295::oid => 4294967295
            true => true
            '1.10'::text => 1.10
            'żółć日本🦆'::varchar(9) => żółć日本🦆
            array['a'::char(3)] => ['a  ']
            'x'::"char" => x
            'x'::name => x
            '\\x00ff41'::bytea => \\x00\\xFFA
            B'0101'::bit(4) => 0101
            B'101010101'::varbit(12) => 101010101
            array[B''::varbit] => ['']
            'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid => a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11
            '{"b":1,  "a":1.10}'::json => {"b":1,  "a":1.10}
            '{"b":1,  "a":1.10}'::jsonb => {"a": 1.10, "b": 1}
            date '0044-03-15 BC' => 0044-03-15 (BC)
            date '5874897-12-31' => 5874897-12-31
            date '-infinity' => -infinity
            '-infinity'::timestamp => -infinity
            'infinity'::timestamptz => infinity
            timestamp '4714-11-24 00:00:00.000001 BC' => 4714-11-24 (BC) 00:00:00.000001
            timestamp '294247-01-10 04:00:54.775806' => 294247-01-10 04:00:54.775806
            timestamp '294247-01-10 04:00:54.775807' => 294247-01-10 04:00:54.775807
            timestamptz '294276-12-31 23:59:59.999999+00' => 294276-12-31 23:59:59.999999+00
            '2024-02-29 01:02:03.5'::timestamp(1) => 2024-02-29 01:02:03.5
            time '24:00:00' => 24:00:00
            timetz '01:02:03+04' => 01:02:03+04
            timetz '24:00:00-15:59:59' => 24:00:00-15:59:59
            interval '1 year 2 months -3 days 04:05:06.7' => 1 year 2 months -3 days 04:05:06.7
            interval '178000000 years' => 178000000 years
            interval '-1 month 2000000000 hours 1 us' => -1 mons +2000000000:00:00.000001
            '90 minutes'::interval hour to minute => 01:30:00
            1234.5::money => $1,234.50
            '192.0.2.1'::inet => 192.0.2.1
            '192.0.2.0/24'::cidr => 192.0.2.0/24
            '08:00:2b:01:02:03'::macaddr => 08:00:2b:01:02:03
            '08:00:2b:01:02:03:04:05'::macaddr8 => 08:00:2b:01:02:03:04:05
            int4range(1,5) => [1,5)
            int4multirange(int4range(1,2), int4range(5,null)) => {[1,2),[5,)}
            numrange(0.10, 'Infinity') => [0.10,Infinity)
            point(0.1, 2) => (0.1,2)
            array[box '(1,1),(0,0)', box '(2,2),(0,0)'] => {(1,1),(0,0);(2,2),(0,0)}
            '<(0,0),2>'::circle => <(0,0),2>
            'pg_class'::regclass => pg_class
            'int4'::regtype => integer
            '16/B374D848'::pg_lsn => 16/B374D848
            '(3,4)'::tid => (3,4)
            '7'::xid8 => 7
            '1 2'::int2vector => 1 2
            'a:1 b:2'::tsvector => 'a':1 'b':2
            'a & !b'::tsquery => 'a' & !'b'
            '$.a[*]'::jsonpath => $."a"[*]
            '10:20:10,14'::pg_snapshot => 10:20:10,14
            'a=>1'::hstore => "a"=>"1"
            'glad'::mood => glad
            array['glad'::mood, null] => [glad, NULL]
            array[5::positive] => [5]
            array['a b', 'c,d', null, '', 'NULL'] => [a b, 'c,d', NULL, '', 'NULL']
            '{}'::int[] => []
            '{{1,2},{3,null}}'::int[] => [[1, 2], [3, NULL]]
            '{{{{{{1,2}}},{{{3,4}}}}}}'::int8[] => [[[[[[1, 2]]], [[[3, 4]]]]]]
            '[0:1][-2:-2]={{a},{"b c"}}'::text[] => [0:1][-2:-2]={{a},{"b c"}}
            '{1.5,NaN}'::numeric(3,1)[] => [1.5, NaN]
            array['192.0.2.1'::inet] => {192.0.2.1}
            row(1, '{a,b}', 'glad')::bird => {'id': 1, 'tags': [a, b], 'feels': glad}
            array[row(null, null, null)::bird, null] => [{'id': NULL, 'tags': NULL, 'feels': NULL}, NULL]
            row('192.0.2.1', 'a"b')::peer => (192.0.2.1,"a""b")
            """;

    @Test
    void everyValuePrintsAndCopiesExactly() throws Exception {
        run(
                "create extension hstore",
                "create type mood as enum ('sad', 'glad')",
                "create domain positive as int check (value > 0)",
                "create type bird as (id positive, gone int, tags text[], feels mood)",
                "alter type bird drop attribute gone",
                "create type peer as (address inet, note text)");
        SoftAssertions softly = new SoftAssertions();
        for (String line : PRINTED.lines().toList()) {
            String expression = line.substring(0, line.indexOf(" => "));
            softly.assertThatCode(() -> {
                        assertThat(rows("select " + expression))
                                .containsExactly(line.substring(expression.length() + 4));
                        run(
                                "drop table if exists a",
                                "create table a as select " + expression + " as v",
                                "insert into a values (null)");
                        copy("table a", "b", BulkIngestMode.REPLACE);
                        assertThat(typesOf("b")).isEqualTo(typesOf("a"));
                        assertThat(Server.admin("select v::text from b"))
                                .isEqualTo(Server.admin("select v::text from a"));
                    })
                    .as(expression)
                    .doesNotThrowAnyException();
        }
        softly.assertAll();
    }

    @Test
    void everyTypeOfTheServerCanBeSelected() throws Exception {
        List<String> types =
                Server.admin("select format_type(oid, -1) from pg_type where typtype in ('b', 'r', 'm', 'd', 'c')");
        assertThat(types).hasSizeGreaterThan(400);
        String columns = types.stream().map(type -> "null::" + type).collect(Collectors.joining(", "));
        assertThat(rows("select " + columns))
                .containsExactly(String.join("|", Collections.nCopies(types.size(), "NULL")));
        assertThat(rows("select row(1, 'a b'), pg_sleep(0), relacl is null or true, * from pg_class where oid = 1259")
                        .get(0))
                .startsWith("(1,\"a b\")||true|1259|pg_class|");
    }

    @Test
    void namesMayRepeat() throws Exception {
        assertThat(rows("select 1 as n, 2 as n, 3 as m")).containsExactly("1|2|3");
        assertThat(rows("select '1.10', '007', '1e3'")).containsExactly("1.10|007|1e3");
    }

    @Test
    void aColumnOfMixedArraysIsTheServersText() throws Exception {
        assertThat(rows("select v::int[] from (values ('{1}'), ('{}'), (null), ('{{1,2}}')) t(v)"))
                .containsExactly("{1}", "{}", "NULL", "{{1,2}}");
        assertThat(rows("select v::int[] from (values ('{}'), (null), ('{{1,2}}')) t(v)"))
                .containsExactly("[]", "NULL", "[[1, 2]]");
    }

    @Test
    void aLateValueChangesItsColumnsForm() throws Exception {
        String late = "select (case when g < 100000 then '1.5' else 'NaN' end)::numeric(8,3),"
                + " (case when g < 100000 then '{1}' else '{{1}}' end)::int[] from generate_series(1, 100000) g";
        assertThat(rows(late)).hasSize(100_000).startsWith("1.500|{1}").endsWith("NaN|{{1}}");
    }

    @Test
    void aValueBeyondTheLookAheadIsAnErrorUnlessAllIsScanned() throws Exception {
        String late = "select (case when g < 400 then '1.5' else 'NaN' end)::numeric(8,3) as v, repeat('x', 100000)"
                + " from generate_series(1, 400) g";
        assertThat(failure(late)).hasMessageContainingAll("column \"v\", row 400", "NaN", "scan-all");
        connection = open(request().withOption("scan-all", List.of("true")));
        List<String> rows = rows(late);
        assertThat(rows).hasSize(400);
        assertThat(rows.get(399)).isEqualTo("NaN|" + "x".repeat(100_000));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '"', textBlock = """
            'Europe/Oslo'                  => 2024-07-01 14:00:00+02
            -5                             => 2024-07-01 07:00:00-05
            interval '05:30' hour to minute => 2024-07-01 17:30:00+05:30
            'UTC+3'                        => 2024-07-01 09:00:00-03
            'AAA1BBB'                      => 2024-07-01 12:00:00+00
            """)
    void instantsShowInTheSessionsZone(String zone, String text) throws Exception {
        run("set time zone " + zone, "set datestyle = 'German'");
        assertThat(rows("select timestamptz '2024-07-01 12:00+00'")).containsExactly(text);
    }

    @Test
    void aServersLocalDateStyleIsUsedOnlyToReadDates() throws Exception {
        Query range = Query.of("select daterange('02/01/2024', null)");
        run("alter role current_user set datestyle = 'SQL, DMY'");
        try {
            assertThat(rows(open(request()), range)).containsExactly("[2024-01-02,)");
            assertThat(rows(open(request(), Map.of("PGDATESTYLE", "German")), range))
                    .containsExactly("[02.01.2024,)");
        } finally {
            run("alter role current_user reset datestyle");
        }
    }

    @Test
    void datesInTheServersOwnStyleAreNoted() throws Exception {
        String range = "select daterange('2024-01-02', null)";
        assertThat(rows(range)).containsExactly("[2024-01-02,)");
        run("set datestyle = 'SQL, DMY'");
        assertThat(rows("select date '2024-01-02', int4range(1, 2)")).containsExactly("2024-01-02|[1,2)");
        assertThat(notes).isEmpty();
        assertThat(rows(range)).containsExactly("[02/01/2024,)");
        assertThat(notes).singleElement().asString().contains("SQL, DMY", "PGDATESTYLE=ISO");
    }
}
