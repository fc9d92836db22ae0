package dev.pintail.data.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pintail.data.DuckDbTest;
import dev.pintail.data.format.Format;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares our text with DuckDB's own cast. {@code -Dpintail.types=N} tries more random types. */
class DuckDbCastTest extends DuckDbTest {
    private static final ObjectMapper STRICT_JSON =
            new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** The query has one column. */
    private void assertPrintsAsCast(String query) throws Exception {
        List<List<String>> rows = texts("select v, v::varchar from (" + query + ") t(v)");
        assertThat(rows).isNotEmpty();
        for (List<String> row : rows) {
            assertThat(row.get(0)).as(query).isEqualTo(row.get(1));
        }
    }

    @Test
    void randomTypesPrintAsTheirCastAndAsValidJson() throws Exception {
        for (int seed = 0; seed < Integer.getInteger("pintail.types", 400); seed++) {
            var sql = new RandomSql(seed * 0x9E3779B97F4A7C15L);
            RandomSql.Type type = sql.type(seed % 4);
            String values = Stream.generate(() -> "(" + sql.orNull(type) + ")")
                    .limit(8)
                    .collect(Collectors.joining(", ", "values ", ""));
            assertPrintsAsCast(values);
            assertThat(STRICT_JSON.readTree(print(Format.JSON, values)))
                    .as(values)
                    .hasSize(8);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set arrow_output_version = '1.0'",
                "set arrow_large_buffer_size = true",
                "set arrow_output_version = '1.5'; set produce_arrow_string_view = true; set arrow_output_list_view = true",
                "set TimeZone = 'America/St_Johns'"
            })
    void everyTypeAtItsExtremes(String setting) throws Exception {
        execute(setting);
        String all = "select columns(*) from test_all_types(use_large_enum := true)";
        assertThat(texts(all)).hasSize(3).isEqualTo(texts(all.replace("(*)", "(*)::varchar")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            '1.10'                                               => 1.10
            '007'                                                => 007
            '1e3'                                                => 1e3
            2e23::double                                         => 2e+23
            0.1::float                                           => 0.1
            170141183460469231731687303715884105727::hugeint     => 170141183460469231731687303715884105727
            18446744073709551615::ubigint                        => 18446744073709551615
            'infinity'::timestamp                                => infinity
            date '0044-03-15 (BC)'                               => 0044-03-15 (BC)
            timetz '01:02:03+04'                                 => 01:02:03+04
            ['a b','c,d',null,'']                                => [a b, 'c,d', NULL, '']
            'b'::enum('a','b')                                   => b
            '0101'::bit                                          => 0101
            0.5::decimal(3,3)                                    => .500
            row(1)                                               => (1,)
            struct_pack()                                        => {}
            [null]                                               => [NULL]
            interval '3000000 hours'                             => 3000000:00:00
            to_microseconds(-1152921504606846975)                => -320255973:30:06.846975
            union_value(b := null::int)::union(a int, b int)     => NULL
            '{"":"a,"}'::json::variant                           => {''='a,'}
            '{"":"a,","b":1}'::json::variant                     => {'': 'a,', 'b': 1}
            3e10::float                                          => 30000001024.0
            '{"é":1,"Z":2,"a":3}'::json::variant                 => {'Z': 2, 'a': 3, 'é': 1}
            timestamptz '2020-01-01 00:00:00+00'::variant        => 2020-01-01 00:00:00+00
            """)
    void knownValues(String expression, String text) throws Exception {
        assertThat(texts("select v, v::varchar from (select " + expression + " as v)"))
                .containsExactly(List.of(text, text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "select (hash(i)::bit)::double from range(50000) t(i)",
                "select ((hash(i) >> 32)::uinteger::bit)::float from range(50000) t(i)",
                "select pow(2, i) from range(-1074, 1024) t(i) where i not in (81, 91, 807)",
                "select pow(2, i) * f from range(-1074, 1024) t(i), (values (1 - 1.2e-16), (1 + 2.3e-16)) u(f)",
                "select (hash(i) >> 11) * pow(2, i % 24 - 12) from range(50000) t(i)",
                "select ((hash(i) >> 40) * pow(2, i % 40 - 20))::float from range(50000) t(i)",
                "select i::int::bit::float from range(2000) t(i)",
                "select pow(2, i)::float from range(-149, 128) t(i)",
                "select (d || 'e' || i)::double from range(-324, 308) t(i), range(1, 10) u(d)",
                "select (d || 'e' || i)::float from range(-45, 38) t(i), range(1, 10) u(d)",
                "select i::bit::double from range(2000) t(i)",
                "select to_hours(i * 99991) from range(-3000, 3000) t(i)",
                "select i / 8 from range(-2000, 2000) t(i)",
                "select date '1970-01-01' + i::int from range(-800000, 80000, 29) t(i)",
                "select [chr(i::int), 'a' || chr(i::int), chr(i::int) || 'a'] from range(300) t(i)",
                "select list(i::varchar || ',')::variant from range(70000) t(i)",
                "select json_group_object('k' || i, i)::variant from range(300) t(i)"
            })
    void sweeps(String query) throws Exception {
        assertPrintsAsCast(query);
    }

    @Test
    void powersOfTwoThatDuckDbMisprintsAreRight() throws Exception {
        assertThat(texts("select pow(2, 81), pow(2, 91), pow(2, 807)"))
                .containsExactly(List.of("2.4178516392292583e+24", "2.4758800785707605e+27", "8.535058474086213e+242"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "America/Vancouver",
                "Africa/Monrovia",
                "Africa/Casablanca",
                "Australia/Lord_Howe",
                "Europe/London",
                "Pacific/Apia",
                "America/Coyhaique",
                "EST",
                "GMT+5:30",
                "UTC+3",
                "Factory"
            })
    void zonedTimestampsFollowDuckDbsRules(String zone) throws Exception {
        execute("set TimeZone = '" + zone + "'");
        assertPrintsAsCast("select to_timestamp(i) from range(-4500000000, 5000000000, 999983) t(i)");
        assertPrintsAsCast("select make_timestamptz(i) from range(-9e18::bigint, 9e18::bigint, 9007199254740881) t(i)");
        // The seconds on either side of every half hour of a year in which most of these zones changed.
        assertPrintsAsCast("select to_timestamp(i - d) from range(1293840000, 1325462400, 1800) t(i), range(2) u(d)");
    }
}
