package dev.pintail.cli;

import static dev.pintail.cli.Outcome.query;
import static dev.pintail.cli.Outcome.success;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InspectTest {
    @TempDir
    static Path folder;

    private static String shop;

    @BeforeAll
    static void createShop() {
        shop = folder.resolve("shop.duckdb").toString();
        assertThat(query(shop, "-c", """
                create table orders (id bigint primary key, total decimal(9,2));
                create view "order.lines" as select id as order_id from orders;
                create schema old; create table old.orders (day date); create table Stock (n int)""")).isEqualTo(success(""));
    }

    private static Outcome run(String command, String... args) {
        return Outcome.of(
                new byte[0],
                false,
                Stream.concat(Stream.of(command, shop, "--no-init", "-tA"), Stream.of(args))
                        .toArray(String[]::new));
    }

    @Test
    void listsALevelWhosePathsLeadToTheNext() {
        assertThat(run("catalog")).isEqualTo(success("shop|shop|\"shop\"|DATABASE|db\n"));
        assertThat(run("catalog", "--path", "SHOP.main.ord*")).isEqualTo(success("""
                shop.main."order.lines"|order.lines|"shop"."main"."order.lines"|VIEW|v
                shop.main.orders|orders|"shop"."main"."orders"|TABLE|t
                """));
        assertThat(run("catalog", "--path", "shop.main.\"order.lines\"").out())
                .endsWith("|order_id|\"order_id\"|BIGINT|##\n");
        assertThat(run("catalog", "--path", "shop.nope"))
                .isEqualTo(new Outcome(
                        1, "", "pintail: error: the catalog has no shop.nope; there is: shop.main, shop.old\n"));
    }

    @Test
    void searchesEveryLevelBelowAPath() {
        assertThat(run("catalog", "--search", "ORDER").out()).hasLineCount(4);
        assertThat(run("catalog", "--search", "order", "--path", "shop.old").out())
                .startsWith("shop.old.orders|")
                .hasLineCount(1);
    }

    @Test
    void describesATableByAsMuchOfItsPathAsIsNeeded() {
        assertThat(run("describe", "--table", "main.orders"))
                .isEqualTo(success("id|BIGINT|false\ntotal|DECIMAL(9,2)|true\n"));
        assertThat(run("describe", "--table", "stock")).isEqualTo(success("n|INTEGER|true\n"));
        assertThat(run("describe", "--table", "orders").err())
                .contains("give one of: shop.main.orders, shop.old.orders");
    }

    @Test
    void describesAQueryWithoutRunningIt() {
        assertThat(run("describe", "-c", "-- why\nselect error('ran')::date as d;"))
                .isEqualTo(success("d|DATE|true\n"));
        assertThat(run("describe", "-c", "drop table stock; select 1").code()).isEqualTo(2);
        assertThat(run("describe").code()).isEqualTo(2);
    }

    @Test
    void namesTheVendorAndTheBundledDriver() {
        assertThat(run("info").out()).startsWith("duckdb|v");
        assertThat(Outcome.of(new byte[0], false, "drivers", "--jsonl").out()).contains("{\"name\":\"duckdb\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"catalog", "describe", "info"})
    void neverCreatesADatabase(String command) {
        Path missing = folder.resolve("missing.duckdb");
        assertThat(Outcome.of(new byte[0], false, command, missing.toString()).code())
                .isEqualTo(3);
        assertThat(Outcome.of(new byte[0], false, command, "--driver", "duckdb", missing.toString())
                        .code())
                .isEqualTo(3);
        assertThat(missing).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"catalog", "describe", "info", "drivers", "profiles"})
    void hasHelpWithExamples(String command) {
        assertThat(Outcome.of(new byte[0], false, command, "--help").out())
                .contains("Examples:\n  pintail " + command, "--format");
    }
}
