package dev.pintail.data.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random DuckDB types, each with a source of SQL expressions for its ordinary and extreme values. */
public final class RandomSql {
    public record Type(String name, Supplier<String> expressions) {
        String value() {
            return "(" + expressions.get() + ")::" + name;
        }
    }

    private static final long MICROS_PER_DAY = 86_400_000_000L;
    private static final String[] FRAGMENTS = {
        "a",
        "B",
        " ",
        "'",
        "\"",
        "\\",
        ",",
        ":",
        "=",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "null",
        "NULL",
        "\n",
        "\t",
        "\r",
        "\033",
        "é",
        "東",
        "🦆",
        "\u00a0",
        "1",
        "#",
        "|",
        "longer than twelve bytes"
    };

    private final Random random;

    public RandomSql(long seed) {
        random = new Random(seed);
    }

    public Type type(int depth) {
        if (depth == 0) {
            return scalar();
        }
        Type item = type(random.nextInt(depth));
        return switch (random.nextInt(6)) {
            case 0 -> new Type(item.name + "[]", () -> "[" + join(random.nextInt(4), i -> orNull(item)) + "]");
            case 1 -> {
                int size = 1 + random.nextInt(3);
                yield new Type(item.name + "[" + size + "]", () -> "[" + join(size, i -> orNull(item)) + "]");
            }
            case 2 -> map(item);
            case 3 -> union(item, type(depth - 1));
            default -> struct(item, depth);
        };
    }

    public String orNull(Type type) {
        return random.nextInt(6) == 0 ? "null::" + type.name : type.value();
    }

    private Type map(Type value) {
        Type key = type(random.nextInt(2));
        if (random.nextBoolean()) {
            return new Type(
                    "map(" + key.name + ", " + value.name + ")",
                    () -> "map([" + key.value() + "], [" + orNull(value) + "])");
        }
        return new Type(
                "map(varchar, " + value.name + ")",
                () -> "map {" + join(random.nextInt(4), i -> literal(i + text()) + ": " + orNull(value)) + "}");
    }

    private Type union(Type first, Type second) {
        return new Type(
                "union(a " + first.name + ", b " + second.name + ")",
                () -> random.nextBoolean()
                        ? "union_value(a := " + first.value() + ")"
                        : "union_value(b := " + second.value() + ")");
    }

    private Type struct(Type first, int depth) {
        List<Type> fields = new ArrayList<>(List.of(first));
        while (random.nextBoolean()) {
            fields.add(type(random.nextInt(depth)));
        }
        int count = fields.size();
        boolean tuple = random.nextInt(3) == 0;
        String names =
                join(count, i -> (tuple ? "" : "\"" + i + text().replace("\"", "\"\"") + "\" ") + fields.get(i).name);
        return new Type(
                (tuple ? "tuple(" : "struct(") + names + ")",
                () -> "row(" + join(count, i -> orNull(fields.get(i))) + ")");
    }

    private Type scalar() {
        return switch (random.nextInt(22)) {
            case 0 -> new Type("boolean", () -> pick("true", "false"));
            case 1, 2 -> integer();
            case 3 -> decimal();
            case 4 -> new Type("double", () -> literal(floating()));
            case 5 -> new Type("float", () -> literal(String.valueOf(Float.intBitsToFloat(random.nextInt()))));
            case 6, 7 -> new Type("varchar", () -> literal(text()));
            case 8 -> new Type("blob", () -> "unhex('" + digits(2 * random.nextInt(16), 16) + "')");
            case 9 -> new Type("bit", () -> literal(digits(1 + random.nextInt(20), 2)));
            case 10 -> new Type("uuid", () -> literal(new UUID(random.nextLong(), random.nextLong()).toString()));
            case 11 -> new Type("date", () -> orInfinite("date '1970-01-01' + " + signed(30)));
            case 12 -> new Type(pick("time", "time_ns"), () -> literal(time()));
            case 13 -> new Type("timetz", () -> literal(time() + pick("+00", "-03:30", "+15:59:59", "-00:00:07")));
            case 14 -> new Type(pick("timestamp", "timestamp_s", "timestamp_ms", "timestamptz"), this::timestamp);
            case 15 ->
                new Type(
                        pick("timestamp_ns", "timestamptz_ns"),
                        () -> orInfinite("make_timestamp_ns(" + signed(62) + ")"));
            case 16 -> new Type("interval", this::interval);
            case 17 -> new Type("bignum", () -> literal(signed(400).toString()));
            case 18 -> new Type("enum('a', 'b,c', '', 'null')", () -> literal(pick("a", "b,c", "", "null")));
            case 19 -> new Type("json", () -> literal(pick("{\"a\": [1, null]}", "\"it's\"", "1.50", "null", "[ ]")));
            case 20 -> new Type("geometry", () -> literal(geometry(pick("", " Z", " M", " ZM"), 2)));
            default -> new Type("variant", () -> variant(3));
        };
    }

    private Type integer() {
        int size = random.nextInt(5);
        int bits = 8 << size;
        boolean signed = random.nextBoolean();
        BigInteger least = signed ? BigInteger.TWO.pow(bits - 1).negate() : BigInteger.ZERO;
        BigInteger most = least.add(BigInteger.TWO.pow(bits)).subtract(BigInteger.ONE);
        String name = (signed ? "" : "u")
                + List.of("tinyint", "smallint", "integer", "bigint", "hugeint").get(size);
        return new Type(
                name,
                () -> literal(pick(
                                least,
                                most,
                                signed ? signed(bits - 1) : signed(bits).abs())
                        .toString()));
    }

    private Type decimal() {
        int precision = 1 + random.nextInt(38);
        int scale = random.nextInt(precision + 1);
        return new Type("decimal(" + precision + ", " + scale + ")", () -> {
            var unscaled = new BigInteger(pick("", "-") + digits(1 + random.nextInt(precision), 10));
            return literal(new BigDecimal(unscaled, scale).toPlainString());
        });
    }

    private String floating() {
        return pick(
                String.valueOf(Double.longBitsToDouble(random.nextLong())),
                signed(40) + "e" + (random.nextInt(40) - 20),
                pick("0", "-0.0", "nan", "-nan", "inf", "-inf", "5e-324"));
    }

    private String time() {
        return random.nextInt(8) == 0
                ? pick("00:00:00", "24:00:00")
                : random.nextInt(24) + ":" + random.nextInt(6) + "9:0" + random.nextInt(10) + "."
                        + digits(1 + random.nextInt(6), 10);
    }

    private String timestamp() {
        return orInfinite("make_timestamp(" + signed(62) + "::bigint)");
    }

    private String orInfinite(String finite) {
        return random.nextInt(8) == 0 ? literal(pick("infinity", "-infinity")) : finite;
    }

    private String interval() {
        return "to_months(" + signed(30) + ") + to_days(" + signed(30) + ") + to_microseconds("
                + pick(signed(53), 0, MICROS_PER_DAY) + ")";
    }

    private String geometry(String axes, int depth) {
        Supplier<String> vertex = () -> join(2 + axes.strip().length(), i -> signed(20) + pick("", ".5", "e20"))
                .replace(",", "");
        Supplier<String> line = () -> "(" + join(1 + random.nextInt(3), i -> vertex.get()) + ")";
        Supplier<String> rings = () -> "(" + join(1 + random.nextInt(2), i -> line.get()) + ")";
        int kind = random.nextInt(depth == 0 ? 6 : 7);
        String body = switch (kind) {
            case 0 -> "(" + vertex.get() + ")";
            case 1, 3 -> line.get();
            case 2, 4 -> rings.get();
            case 5 -> "(" + join(1 + random.nextInt(2), i -> pick("EMPTY", rings.get())) + ")";
            default -> "(" + join(1 + random.nextInt(3), i -> geometry(axes, depth - 1)) + ")";
        };
        String name = "POINT LINESTRING POLYGON MULTIPOINT MULTILINESTRING MULTIPOLYGON GEOMETRYCOLLECTION"
                .split(" ", -1)[kind];
        return name + axes + " " + (random.nextInt(6) == 0 ? "EMPTY" : body);
    }

    /** Holds only what Parquet's variant encoding carries unchanged. */
    private String variant(int depth) {
        IntFunction<String> part = i -> random.nextInt(8) == 0 ? "null::variant" : variant(depth - 1);
        String value = switch (random.nextInt(depth == 0 ? 4 : 7)) {
            case 0, 1 -> literal(text().repeat(pick(1, 1, 30)));
            case 2 ->
                pick(
                        "true",
                        signed(7) + "::tinyint",
                        signed(62) + "::bigint",
                        literal(floating()) + "::double",
                        "0.1::float",
                        signed(20) + ".25",
                        signed(100) + ".250");
            case 3 ->
                pick(
                        "date '0044-03-15 (BC)'",
                        literal(time()) + "::time",
                        "(" + timestamp() + ")::timestamp",
                        "make_timestamp_ns(" + signed(62) + ")",
                        "'a,\\x00'::blob",
                        "'" + new UUID(1, -1) + "'::uuid");
            case 4, 5 -> "[" + join(1 + random.nextInt(3), part) + "]";
            default -> "{" + join(1 + random.nextInt(3), i -> literal(text() + i) + ": " + part.apply(i)) + "}";
        };
        return "(" + value + ")::variant";
    }

    private String text() {
        return IntStream.range(0, random.nextInt(4))
                .mapToObj(i -> pick(FRAGMENTS))
                .collect(Collectors.joining());
    }

    private String digits(int count, int radix) {
        return random.ints(count, 0, radix).mapToObj(Integer::toHexString).collect(Collectors.joining());
    }

    /** Every magnitude up to {@code bits} is equally likely. */
    private BigInteger signed(int bits) {
        var magnitude = new BigInteger(random.nextInt(bits + 1), random);
        return random.nextBoolean() ? magnitude : magnitude.negate();
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String join(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(", "));
    }

    private static String literal(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
