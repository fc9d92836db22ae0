package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlanTest {
    private static final String TABLES =
            "create table a as select range as n from range(5000); create table b as from a";

    @Test
    void marksTheCostlyStepMeasuresAndCopies() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {

            ide.run(TABLES);
            ide.press("<f2><ctrl+a>").paste("select 1;\nselect count(*) from a, b where a.n + b.n = 7");
            assertThat(ide.press("<alt+p>").text())
                    .containsPattern("▲ .*NL_JOIN")
                    .contains("pairs every row");
            ide.assertScreen("plan");
            assertThat(ide.press("m").text()).contains("measured", "Time", "of the time");
            ide.press("c").settled();
            assertThat(ide.copied)
                    .singleElement()
                    .asString()
                    .containsPattern("NL_JOIN  \\[rows 8; [\\d.,]+ m?s")
                    .contains("└ ", "rows 5,000");
        }
    }

    @Test
    void measuringChangesNothingAndParametersAreAskedFor() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run(TABLES);
            assertThat(ide.press("<f2><ctrl+a>")
                            .paste("delete from a")
                            .press("<alt+P>")
                            .text())
                    .contains("No query plan");
            assertThat(ide.press("<escape>").run("select count(*) + 1 from a")).contains("5,001");
            assertThat(ide.press("<f2><ctrl+a>")
                            .paste("from a where n < :most")
                            .press("<alt+P>")
                            .text())
                    .contains("Parameters");
            assertThat(ide.press("37<enter>").text()).containsPattern("SCAN on a .* 37 ");
        }
    }

    @Test
    void escapeStopsAMeasureAndFreesTheConnection() throws Exception {
        try (IdeDriver ide = IdeDriver.open("select sum(hash(range)) from range(100000000000000)")) {
            ide.press("<alt+P>").await(screen -> screen.text().contains("to measure its steps"));
            assertThat(ide.press("<escape>").text()).doesNotContain("plan");
            assertThat(ide.run("select 6 * 7")).contains("42");
        }
    }
}
