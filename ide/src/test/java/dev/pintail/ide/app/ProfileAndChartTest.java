package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.terminal.ColorDepth;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ProfileAndChartTest {
    private static final String SALES = """
            select date '2024-01-01' + range::int as day, ['north', 'south', 'south', null][1 + range % 4] region,
            (range * range % 97 + range)::decimal(8, 2) amount, 150 - range as stock from range(200)""";

    private IdeDriver ide;

    @BeforeEach
    void open() throws Exception {
        ide = IdeDriver.open("");
    }

    @AfterEach
    void close() throws Exception {
        ide.close();
    }

    private String after(String sql, String keys) {
        ide.press("<escape>").run(sql);
        return ide.press(keys).text().replaceAll(" +", " ");
    }

    @Test
    void aProfileStepsFromColumnToColumn() throws IOException {
        assertThat(after(SALES, "p")).contains("Min 2024-01-01", "Max 2024-07-18", "Distinct 200 all differ");
        assertThat(ide.press("<right>").text()).contains("Nulls     50  25.0%", "100   50.0%");
        ide.press("<right>").assertScreen("profile");
    }

    @Test
    void aProfileIsExactWhereDoublesAreNot() {
        assertThat(after("select 9007199254740992 + range % 2 n from range(4)", "p"))
                .contains("Distinct 2", "Max 9,007,199,254,740,993", "Mean 9,007,199,254,740,992.5");
        assertThat(after("select ('1' || repeat('0', 40) || range % 3)::bignum n from range(6)", "p"))
                .contains("Distinct 3", ",000,002");
        assertThat(after("select unnest(['1', '2', 'nan', 'inf', null]::double[]) n", "p"))
                .contains("Max inf", "NaN 1", "Infinite 1", "Mean 1.5 of the finite", "Nulls 1");
        assertThat(after("select 'a' k, 9007199254740993 n", "ca")).contains("9,007,199,254,740,993");
        assertThat(after("select unnest(['10', '9']::json[]) j", "p")).contains("Max 9 as text");
    }

    @Test
    void aValueTooLargeForTheEnginesUsualMemoryHasAProfile() {
        assertThat(after("select unnest([repeat(repeat('x', 10000), 10000), 'y', 'y', null]) t", "p"))
                .contains("Distinct 2", "Max y", "Length 1 to 100,000,000");
    }

    @Test
    void withoutColoursEachSeriesHasItsOwnSign() {
        ide.depth = ColorDepth.NONE;
        assertThat(after("select 'a' k, 10 x, 20 y", "<ctrl+a>c")).contains("● x", "○ y", "●●●●", "○○○○");
        assertThat(after("select range::int + date '2024-01-01' d, 1 x, 2 y from range(9)", "<ctrl+a>c"))
                .contains("Line chart", "●●●●", "○○○○");
    }

    @Test
    void everyKindOfColumnHasAProfile() {
        after("from test_all_types()", "p");
        Set<String> screens = new LinkedHashSet<>();
        while (screens.add(ide.text())) {
            assertThat(ide.faults).isEmpty();
            ide.press("<right>");
        }
        assertThat(screens).hasSizeGreaterThan(50);
        assertThat(screens.stream().filter(screen -> !screen.contains("Rows      3")))
                .isEmpty();
        assertThat(after("select null n", "p")).contains("Nulls 1 100%", "Distinct 0");
    }

    @Test
    void chartsFollowTheSelectionAndTheirKeys() throws IOException {
        after(SALES, "<ctrl+a>c");
        ide.assertScreen("chart-line");
        ide.press("xregion<enter>b").assertScreen("chart-bar");
        assertThat(ide.press("+amount<enter>a").text())
                .contains("mean of stock", " 52 ")
                .doesNotContain("amount  ");
        assertThat(ide.press("s").text()).contains("region holds neither numbers nor times");
        ide.press("xamount<enter>").assertScreen("chart-scatter");
        assertThat(ide.press("b").press("ycount<enter>").text()).contains("count of rows");
    }

    @Test
    void aLineKeepsOneSpikeAmongManyRowsAndNamesWhatItLeavesOut() {
        String sql =
                "select case range when 77777 then 900 when 5 then null when 6 then 'nan'::double else 1 end v from range(300000)";
        assertThat(after(sql, "c")).contains("Line chart · 300,000 rows", "Not drawn: 1 null, 1 NaN in v", "1,000 ┤");
        assertThat(ide.press("s").text()).contains("more rows", "1,000 ┤");
    }

    @Test
    void drawingsFitEverySizeAndExtremeValues() {
        for (String values : List.of("1e308, -1e308", "5e-324, 0", "7, 7", "null")) {
            after("select unnest([" + values + "]::double[]) v", "");
            for (String keys : List.of("p", "cb", "cs", "c")) {
                assertThat(ide.resize(80, 24).press(keys).text()).as(values).doesNotContain("Exception");
                ide.resize(9, 4).settled();
                ide.resize(80, 24).press("<escape>").settled();
            }
        }
    }

    @Test
    void closingCancelsTheWaitForRows() {
        ide.paste("select range n from range(1000000000000) where range % 20 = 0")
                .press("<ctrl+j>")
                .await(screen ->
                        screen.text().contains("so far") && screen.text().contains("Row 1,"));
        for (String key : List.of("p", "c")) {
            ide.press("<f5>" + key).await(screen -> screen.text().contains("Waiting for the rest"));
            ide.press("<escape>");
        }
        assertThat(ide.press("<escape>").text()).contains("incomplete").doesNotContain("Profile of");
        assertThat(ide.press("p").text()).contains("the result is incomplete");
    }
}
