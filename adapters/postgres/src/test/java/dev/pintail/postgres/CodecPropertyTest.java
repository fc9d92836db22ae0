package dev.pintail.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.postgres.run.PostgresDialect;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.arrow.adbc.core.BulkIngestMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random values of every type that has a codec, judged by the server. {@code -Dpintail.seed} picks others. */
class CodecPropertyTest extends OnPostgres {
    private static final int VALUES = 300;

    private final Random random = new Random(Long.getLong("pintail.seed", 4));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bool", "int2", "int4", "int8", "float4", "float8", "numeric", "numeric(4,0)", "numeric(12,2)",
                        "numeric(18,7)",
                "numeric(20,13)", "numeric(38,9)", "numeric(60,30)", "text", "bytea", "uuid", "varbit", "jsonb", "date",
                        "time",
                "timetz", "timestamp", "timestamptz", "interval"
            })
    void valuesSurviveEveryPath(String type) throws Exception {
        String literals = IntStream.range(0, VALUES)
                .mapToObj(i ->
                        "(" + i + ", " + (random.nextInt(12) == 0 ? "null" : PostgresDialect.literal(text(type))) + ")")
                .collect(Collectors.joining(", "));
        run("create table a (i int, v " + type + ")", "insert into a values " + literals);
        List<String> expected = rows("select v::text from a order by i");

        if (type.matches("int.|numeric.*|text|uuid|varbit|jsonb|date|time|timetz|timestamp.*")) {
            List<String> inDuckDbsStyle = expected.stream()
                    .map(text ->
                            type.matches("date|timestamp.*") ? text.replaceAll("^(\\S+)(.*) BC$", "$1 (BC)$2") : text)
                    .toList();
            assertThat(rows("select v from a order by i")).as("printed").isEqualTo(inDuckDbsStyle);
        }
        if (!type.startsWith("float")) {
            // The server's shortest digits for a float are at times one longer than they need be.
            assertThat(rows("select array_fill(v, '{2}', '{0}') from a order by i"))
                    .as("as the server's text")
                    .isEqualTo(rows("select array_fill(v, '{2}', '{0}')::text from a order by i"));
        }
        Map<String, String> paths = Map.of(
                "select i, v from a",
                "v",
                "select i, v, '::1'::inet as forces_text from a",
                "v",
                "select i, array[array[v, null], array[null, v]]::" + type + "[] as v from a",
                "v[2][2]",
                "select i, array_fill(v, '{1}', '{-3}') as v from a",
                "v[-3]");
        for (Map.Entry<String, String> path : paths.entrySet()) {
            copy(path.getKey(), "b", BulkIngestMode.REPLACE);
            assertThat(rows("select " + path.getValue() + "::text from b order by i"))
                    .as(path.getKey())
                    .isEqualTo(expected);
        }
        if (!type.equals("bytea")) {
            run("create table c (like a)");
            copy("select i, v::text from a", "c", BulkIngestMode.APPEND);
            assertThat(rows("select v::text from c order by i")).as("from text").isEqualTo(expected);
        }
    }

    private String text(String type) {
        Matcher bounded = Pattern.compile("numeric\\((\\d+),(\\d+)\\)").matcher(type);
        if (bounded.matches()) {
            int scale = Integer.parseInt(bounded.group(2));
            return decimal(Integer.parseInt(bounded.group(1)) - scale, scale);
        }
        return switch (type) {
            case "bool" -> String.valueOf(random.nextBoolean());
            case "int2" -> String.valueOf((short) anySize());
            case "int4" -> String.valueOf((int) anySize());
            case "int8" -> String.valueOf(anySize());
            case "float4" -> String.valueOf(Float.intBitsToFloat(random.nextInt()));
            case "float8" ->
                String.valueOf(random.nextBoolean() ? Double.longBitsToDouble(random.nextLong()) : anySize() / 1000.0);
            case "numeric" -> decimal(60, 40);
            case "text" ->
                pick(6, "a", " ", ",", "\"", "'", "\\", "{", "}", "\t", "\n", "\r", "NULL", "\\N", "\\.", "é", "🦆");
            case "bytea" -> "\\x" + pick(9, "00", "5c", "ff", "0a", "41");
            case "uuid" -> new UUID(random.nextLong(), random.nextLong()).toString();
            case "varbit" -> pick(26, "0", "1");
            case "jsonb" -> "{\"" + pick(3, "a", "é", "\\\"") + "\": [" + decimal(25, 5) + ", null]}";
            case "date" -> day();
            case "time" -> clock();
            case "timetz" -> clock() + zone();
            case "timestamp" -> clock() + " " + day();
            case "timestamptz" -> clock() + zone() + " " + day();
            case "interval" ->
                "%d mons %d days %d hours %d us"
                        .formatted(anySize() % 100_000, (int) anySize(), anySize() % 2_000_000, random.nextInt());
            default -> throw new IllegalArgumentException(type);
        };
    }

    private long anySize() {
        return random.nextLong() >> random.nextInt(64);
    }

    private String pick(int most, String... parts) {
        return random.ints(random.nextInt(most + 1), 0, parts.length)
                .mapToObj(i -> parts[i])
                .collect(Collectors.joining());
    }

    private String decimal(int whole, int places) {
        String[] digits = random.nextBoolean() ? new String[] {"0", "0", "0", "9"} : "0,1,2,3,4,5,6,7,8,9".split(",");
        return new BigDecimal(pick(1, "-") + "0" + pick(whole, digits) + "." + pick(places, digits)).toPlainString();
    }

    private String day() {
        boolean bc = random.nextInt(4) == 0;
        int year = 1 + random.nextInt(bc || random.nextBoolean() ? 4000 : 290_000);
        return "%s %d %04d%s"
                .formatted(
                        random.nextBoolean() ? "Feb" : "Dec",
                        1 + random.nextInt(28),
                        year % 100_000 + 1,
                        bc ? " BC" : "");
    }

    private String clock() {
        return "%02d:%02d:%02d.%s0"
                .formatted(random.nextInt(24), random.nextInt(60), random.nextInt(60), pick(6, "0", "1", "9"));
    }

    private String zone() {
        return "%s%02d:%02d".formatted(random.nextBoolean() ? "+" : "-", random.nextInt(16), random.nextInt(4) * 15);
    }
}
