package dev.pintail.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Random tables go through every pair of kinds, and DuckDB compares what comes back with what left. */
class CopyRoundTripTest extends Copying {
    private static final List<String> KINDS = List.of("duckdb", "sqlite", "postgres", "parquet");

    /** A type and an expression of h, a random UBIGINT. */
    private static final List<String> COLUMNS = """
            boolean: h % 2 = 0
            tinyint: h::hugeint % 256 - 128
            usmallint: h % 65536
            integer: h::hugeint % 4294967296 - 2147483648
            bigint: h::hugeint - 9223372036854775808
            ubigint: h
            hugeint: (h::hugeint - 9223372036854775808) * (h % 1000000000000000000)
            float: (h % 2000001 / 1000 - 1000) * pow(10, h // 7 % 60 - 30.0)
            double: if(h % 9 = 0, ['nan', 'inf', '-inf', '5e-324'][1 + (h // 9 % 4)::int]::double, (h / 3 - 1e18) * pow(10, h // 7 % 500 - 250.0))
            decimal(9,6): (h::hugeint % 1999999999 - 999999999) * 0.000001
            decimal(19,2): (h % 100000000000000000) || '.' || h % 100
            decimal(38,10): '-' || h || h % 100000000 || '.' || h % 10000000000
            varchar: ['', 'NULL', '007', '1.10', ' a ', 'it''s', '"q"', 'a,b', e'x\\ny\\t\\\\N', '東京🦆', '=1+1'][1 + (h % 11)::int]
            blob: unhex(left(hex(h) || hex(h) || '0000000000000000', 2 * (h % 9)::int))
            uuid: md5(h::varchar)
            date: if(h % 20 = 0, date 'infinity', date '0001-01-01' + (h % 3000000)::int)
            time: time '00:00' + to_microseconds((h % 86400000000)::bigint)
            timestamp: if(h % 20 = 0, timestamp '-infinity', timestamp '1000-01-01' + to_microseconds((h % 100000000000000000)::bigint))
            timestamptz: to_timestamp(h % 4000000000)
            integer[]: [h % 100, null, h % 7][:(h % 4)::int]
            varchar[]: ['a,b', '', null, 'NULL', '{"x"}'][1 + (h % 3)::int:]
            struct(n integer, s varchar): {n: h % 100, s: if(h % 3 = 0, null, 'it''s')}
            bigint[][]: [[h % 5], [], [1, 2]][:(h % 4)::int]
            """.lines().toList();

    static Stream<Arguments> pairs() {
        return KINDS.stream().flatMap(first -> KINDS.stream().map(second -> Arguments.of(first, second)));
    }

    private String end(String kind, String name) {
        return kind.equals("parquet") ? file(name + ".parquet") : database(kind);
    }

    private static void hop(String from, String to) {
        List<String> args = new ArrayList<>(List.of(from, to, "--verify"));
        args.addAll(from.endsWith(".parquet") ? List.of() : List.of("--table", "t"));
        args.addAll(to.endsWith(".parquet") ? List.of() : List.of("--to-table", "t"));
        copied(args.toArray(String[]::new));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void everyValueComesBack(String firstKind, String secondKind) {
        Random random = new Random((firstKind + secondKind).hashCode() + Long.getLong("pintail.seed", 0));
        List<String> chosen = new ArrayList<>(COLUMNS);
        Collections.shuffle(chosen, random);
        StringJoiner values = new StringJoiner(", ", "select i, ", "");
        StringJoiner differences = new StringJoiner(", ", "concat_ws('; ', ", ")");
        for (int c = 0; c < 14; c++) {
            String[] column = chosen.get(c).split(": ", 2);
            String h = "hash(i, " + random.nextInt() + ")";
            values.add("if(" + h + " % 13 = 5, null, (" + column[1].replaceAll("\\bh\\b", h) + ")::" + column[0] + ") c"
                    + c);
            // What went as JSON is read as JSON.
            String back = column[0].matches(".*(]|varchar\\))")
                    ? "if(typeof(b.c" + c + ") in ('VARCHAR', 'JSON'), b.c" + c + "::json, to_json(b.c" + c + "))"
                    : "b.c" + c;
            differences.add("if(a.c" + c + " is distinct from " + back + "::" + column[0] + ", concat('" + column[0]
                    + " ', a.c" + c + "::varchar, ' is ', b.c" + c + "::varchar), null)");
        }
        int rows = List.of(1, 30, 300, 5000).get(random.nextInt(4));
        String start = database("duckdb");
        sql(start, "create table t as " + values + " from range(" + rows + ") r(i)");
        String first = end(firstKind, "first");
        String second = end(secondKind, "second");
        String home = database("duckdb");
        hop(start, first);
        hop(first, second);
        hop(second, home);
        assertThat(sql(
                        start,
                        "attach '" + home + "' as home; select count(*), max(" + differences
                                + ") from t a full join home.t b using (i)"))
                .isEqualTo(rows + "|");
    }
}
