package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.shell.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private static final String PONDS = """
            create table ponds(id int primary key, "it's name" text not null); comment on table ponds is 'Still water';
            create table ducks(id int, pond int references ponds, wingspan double); comment on column ducks.wingspan is 'Tip to tip, in cm';
            create schema z1; create schema z2; create schema z3; create view z3.waders as select 1 as wingbeats""";

    @Test
    void theFilterFindsWhatIsNotLoadedAndLeavesTheCursorThere() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            assertThat(ide.run(PONDS)).doesNotContain("▾ z3");
            ide.press("<f2><ctrl+a><delete><f6>/WING").assertScreen("catalog-filter");
            assertThat(ide.press("<ctrl+u>z3.wa").text())
                    .contains("waders", "1 found")
                    .doesNotContain("ducks");
            assertThat(ide.press("x").text()).contains("no match");
            assertThat(ide.press("<backspace><enter><escape>").text()).contains("ducks", "waders");
            ide.press("<ctrl+c>").settled();
            assertThat(ide.copied).containsExactly("\"memory\".\"z3\".\"waders\"");
            assertThat(ide.press("pond<ctrl+j>").buffer()).isEqualTo("\"memory\".\"main\".\"ponds\"");
        }
    }

    @Test
    void theMenuOpensSqlWithoutRunningItAndAsksBeforeADrop() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run(PONDS);
            ide.press("<f2><ctrl+a><delete><f6>/ducks<escape>.").assertScreen("catalog-menu");
            assertThat(ide.press("i<enter>").buffer()).isEqualTo("\"id\",\n\"pond\",\n\"wingspan\"");
            ide.press("<f6>.").settled();
            assertThat(ide.press("p<enter>").buffer()).endsWith("from \"memory\".\"main\".\"ducks\"\nlimit 100");
            ide.press("<f6>.").settled();
            assertThat(ide.press("ss<enter>").buffer()).startsWith("CREATE TABLE ducks");
            assertThat(ide.press("<f6>?").text()).contains("Tip to tip", "foreign key (pond) → ponds (id)");
            ide.press("<escape>.").settled();
            assertThat(ide.press("<up><enter>").text()).contains("Drop the table \"memory\".\"main\".\"ducks\"?");
            assertThat(ide.press("<enter>.").text()).contains("▸ ducks");
            assertThat(ide.press("<up><enter>y").text()).contains("ponds").doesNotContain("▸ ducks");
        }
    }

    @Test
    void aClickOpensADoubleClickInsertsAndARightClickShowsTheMenu() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run(PONDS);
            assertThat(ide.press("<f2><ctrl+a><delete>")
                            .mouse(Input.Gesture.PRESS, 8, 4)
                            .text())
                    .contains("▾ ponds", "Still water");
            assertThat(ide.send(List.of(new Input.Mouse(Input.Gesture.PRESS, 8, 4, 2)))
                            .buffer())
                    .isEqualTo("\"memory\".\"main\".\"ponds\"");
            assertThat(ide.mouse(Input.Gesture.RIGHT_PRESS, 8, 3).text()).contains("╭ ducks", "Summarize");
            assertThat(ide.mouse(Input.Gesture.PRESS, 10, 6).text()).doesNotContain("Summarize");
            assertThat(ide.copied).containsExactly("\"memory\".\"main\".\"ducks\"");
        }
    }

    @Test
    void theFilesTabFindsPreviewsAndOpensFiles(@TempDir Path folder) throws Exception {
        Files.writeString(Files.createDirectories(folder.resolve("deep/er")).resolve("it's.csv"), "n\n4711\n");
        Files.writeString(folder.resolve("script.sql"), "select 'kept'");
        Files.createSymbolicLink(folder.resolve("deep/loop"), folder);
        try (IdeDriver ide =
                IdeDriver.open("", Settings.builder().filesFolder(folder).build())) {
            assertThat(ide.press("<f6>k").text())
                    .contains("▸ deep", "script.sql")
                    .doesNotContain("memory  ");
            assertThat(ide.press("/s.csv").text()).contains("it's.csv", "1 found");
            assertThat(ide.press("<escape>.p<enter>").buffer()).contains("deep/er/it''s.csv'");
            assertThat(ide.press("<ctrl+j>").text()).contains("4,711");
            assertThat(ide.press("<f6><end>.o<enter>").buffer()).isEqualTo("select 'kept'");
            assertThat(ide.press("<f6>j").text()).contains("▾ memory");
        }
    }

    @Test
    void theCachedCatalogShowsUntilTheDatabaseAnswers(@TempDir Path folder) throws Exception {
        ConnectionPlan plan = IdeDriver.plan(folder.resolve("a.duckdb").toString());
        try (IdeDriver ide = new IdeDriver(plan, "", -1)) {
            ide.run("create table remembered(n int)");
        }
        Files.delete(folder.resolve("a.duckdb"));
        CompletableFuture<Void> gate = new CompletableFuture<>();

        try (IdeDriver ide = IdeDriver.starting(SlowToConnect.of(plan, request -> gate.join()), "")) {
            try {
                assertThat(ide.await(screen -> screen.text().contains("remembered"))
                                .text())
                        .contains("from the cache");
            } finally {
                gate.complete(null);
            }
            assertThat(ide.text()).contains("empty").doesNotContain("remembered", "from the cache");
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
