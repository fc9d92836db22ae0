package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CatalogTest {
    @Test
    void followsChangesAndKeepsItsOpenNodesAndCursor() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            assertThat(ide.text()).contains("▾ memory", "▾ main", "empty");
            assertThat(ide.run("create table b(x int); create table c(deep text)"))
                    .contains("▸ b", "▸ c");
            assertThat(ide.press("<f6><end><right>").text()).containsPattern("deep +s │");
            assertThat(ide.run("create table a(y int); alter table c add wide bigint; drop table b"))
                    .contains("▸ a", "▾ c")
                    .containsPattern("wide +## │")
                    .doesNotContain("▸ b");
            assertThat(ide.press("<delete><f6><ctrl+r>").text()).contains("▾ c");
            assertThat(ide.press("<ctrl+j> x").buffer()).endsWith("\"c\" x");
        }
    }

    @Test
    void aLargeCatalogScrollsAndSurvivesARefreshWhileItLoads() throws Exception {
        StringBuilder tables = new StringBuilder("begin;");
        for (int i = 100; i < 400; i++) {
            tables.append("create table t" + i + "(c" + i + " int);");
        }
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run(tables + "commit;");
            ide.press("<delete><f6><end><enter><ctrl+r><ctrl+r><down>").settled();
            assertThat(ide.press("<end>").text()).contains("▾ t399", "c399").doesNotContain("loading", "t100");
        }
    }
}
