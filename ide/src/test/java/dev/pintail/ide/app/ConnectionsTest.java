package dev.pintail.ide.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.adbc.Profile;
import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.shell.Directory;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.work.Destination;
import dev.pintail.spi.DatabaseException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionsTest {
    private static final String WHERE = "select 'in ' || current_database()";

    @TempDir
    Path folder;

    private IdeDriver open() throws Exception {
        Directory directory = new Directory() {
            @Override
            public List<Profile> profiles() {
                return List.of(new Profile("prod", "duckdb · live.duckdb"));
            }

            @Override
            public Destination find(String target) throws DatabaseException {
                boolean prod = target.equals("profile://prod");
                ConnectionPlan plan = IdeDriver.plan(
                        folder.resolve(prod ? "live.duckdb" : target).toString());
                return prod ? new Destination(plan, "prod", OptionalInt.of(0xcc0000), true) : Destination.of(plan);
            }
        };
        return IdeDriver.open("", Settings.builder().directory(directory).build());
    }

    private static String choose(IdeDriver ide, String key, String typed) {
        ide.press(key).settled();
        String screen = ide.press(typed + "<enter>").text();
        return screen.contains("Make it") ? ide.press("m").text() : screen;
    }

    @Test
    void eachTabRunsOnItsOwnConnectionAndKeepsItsResults() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run(WHERE);
            ide.press("<ctrl+t>").assertScreen("connections").press("<escape>");
            assertThat(choose(ide, "<ctrl+t>", "prod"))
                    .contains("duckdb · prod")
                    .doesNotContain("in memory");
            assertThat(ide.run(WHERE)).contains("in live");
            assertThat(ide.press("<f2><ctrl+k>").text()).contains("in memory", "duckdb · memory");
            choose(ide, "<alt+o>", "prod");
            assertThat(ide.run(WHERE)).contains("in live");
        }
    }

    @Test
    void aProfileMayBeEnteredBeforeItIsListed() throws Exception {
        try (IdeDriver ide = open()) {
            ide.press("<ctrl+t>prod<enter>").settled();
            assertThat(ide.press("m").text()).contains("duckdb · prod");
        }
    }

    @Test
    void oneFileIsOneConnectionWhateverItIsCalled() throws Exception {
        try (IdeDriver ide = open()) {
            choose(ide, "<ctrl+t>", "prod");
            ide.run("create temp table mine as select 6 * 7");
            choose(ide, "<alt+o>", "./live.duckdb");
            assertThat(ide.run("from mine")).contains("42");
        }
    }

    @Test
    void aTargetThatFailsOrIsDeclinedLeavesNothing() throws Exception {
        Files.writeString(folder.resolve("bad.parquet"), "not Parquet");
        try (IdeDriver ide = open()) {
            assertThat(choose(ide, "<ctrl+t>", "bad.parquet")).contains("Cannot connect");
            ide.press("<enter><ctrl+t>typo.duckdb<enter>").settled();
            assertThat(ide.press("<escape><ctrl+t>").text()).doesNotContain("bad.parquet", "typo");
            assertThat(folder.resolve("typo.duckdb")).doesNotExist();
        }
    }

    @Test
    void quittingAsksAboutEveryOpenTransaction() throws Exception {
        try (IdeDriver ide = open()) {
            for (String name : List.of("a.duckdb", "b.duckdb")) {
                choose(ide, "<ctrl+t>", name);
                ide.run("begin; create table kept(n int)");
            }
            assertThat(ide.press("<ctrl+q>").text()).contains("open on a.duckdb");
            assertThat(ide.press("c").text()).contains("open on b.duckdb");
            ide.press("r").awaitEnd();
        }
        try (IdeDriver ide = open()) {
            choose(ide, "<ctrl+t>", "a.duckdb");
            assertThat(ide.run("from kept")).doesNotContain("does not exist");
            choose(ide, "<ctrl+t>", "b.duckdb");
            assertThat(ide.run("from kept")).contains("does not exist");
        }
    }

    @Test
    void reconnectingStartsANewSessionInTheSameModeAndDisconnectingKeepsTheText() throws Exception {
        try (IdeDriver ide = open()) {
            choose(ide, "<ctrl+t>", "a.duckdb");
            ide.run("create table kept as select 6 * 7; create temp table gone(n int)");
            ide.press("<alt+t>").settled();
            ide.onUiThread(
                    workspace -> workspace.shell.commands().get("reconnect").runIfEnabled());
            assertThat(ide.run("delete from kept where true; from gone")).contains("does not exist", "Tx: Manual");
            ide.press("<alt+z>").settled();
            assertThat(ide.run("from kept")).contains("42");
            ide.press("<alt+z>").settled();
            ide.onUiThread(
                    workspace -> workspace.shell.commands().get("disconnect").runIfEnabled());
            assertThat(ide.text()).contains("from kept", "duckdb · memory");
        }
    }

    @Test
    void aReconnectThatFailsSaysSoOnceAndTheNextKeepsTheMode() throws Exception {
        Path file = Files.writeString(folder.resolve("a.csv"), "n\n1\n");
        try (IdeDriver ide = new IdeDriver(IdeDriver.plan(file.toString()), "", -1)) {
            ide.press("<alt+t>").settled();
            Files.delete(file);
            ide.onUiThread(
                    workspace -> workspace.shell.commands().get("reconnect").runIfEnabled());
            assertThat(ide.text())
                    .contains("Not connected", "connects again")
                    .doesNotContain("Completion:", "unchanged");
            Files.writeString(file, "n\n1\n");
            ide.press("<ctrl+t><enter>").settled();
            assertThat(ide.run("create table t as from a")).contains("Tx: Manual", "Rollback");
        }
    }

    @Test
    void aResultIsCopiedToAnotherConnectionWithoutRunningAgain() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run(
                    "create sequence s; select nextval('s') as n, 1.50::decimal(9, 2) as d, [range] as l from range(5000)");
            choose(ide, "<alt+y>", "a.duckdb");
            ide.press("twin<tab><tab> ").assertScreen("copy-to");
            assertThat(ide.press("<enter>").text()).contains("5,000 rows to twin of a.duckdb", "verified");
            choose(ide, "<enter><alt+y>", "a.duckdb");
            assertThat(ide.press("twin<enter>").text()).contains("already exists", "another mode");
            ide.press("<tab>a<enter>").settled();
            choose(ide, "<enter><ctrl+t>", "a.duckdb");
            assertThat(ide.run("select concat_ws('/', count(*), max(n), sum(d), max(l[1])) from twin"))
                    .contains("10000/5000/15000.00/4999");
        }
    }

    @Test
    void aTableIsCopiedToAFileAndWithinItsDatabase() throws Exception {
        Path file = folder.resolve("t.csv.gz");
        try (IdeDriver ide = open()) {
            ide.run("create table t as from (values (1, ''), (2, null)) v(n, s)");
            ide.press("<f6><home><down><down>").settled();
            choose(ide, "<alt+y>", file.toString());
            assertThat(ide.press("<enter>").text()).contains("2 rows to");
            choose(ide, "<enter><alt+y>", "memory");
            assertThat(ide.press("u<enter>").text()).contains("2 rows to u of memory");
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo("n,s\n1,\"\"\n2,\n");
        }
    }

    @Test
    void aCopyNeverReplacesAFileThatIsOpen() throws Exception {
        Path file = Files.writeString(folder.resolve("sales.csv"), "n\n1\n2\n");
        try (IdeDriver ide = new IdeDriver(IdeDriver.plan(file.toString()), "", -1)) {
            ide.run("from sales limit 1");
            choose(ide, "<alt+y>", file.toString());
            assertThat(ide.press("<down>r<enter>").text().replaceAll("[\\s│╭╮╰╯─]+", " "))
                    .contains("replaced");
        }
        assertThat(file).hasContent("n\n1\n2\n");
    }

    @Test
    void aCancelledCopyLeavesNoTable() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run("create view endless as from range(1000000000000)");
            ide.press("<f6><home><down><down>").settled();
            choose(ide, "<alt+y>", "a.duckdb");
            ide.press("<enter>").await(screen -> screen.text().matches("(?s).*[1-9][\\d,]* rows · .*B.*"));
            assertThat(ide.press("<escape>").text()).contains("Copy cancelled");
            choose(ide, "<enter><ctrl+t>", "a.duckdb");
            assertThat(ide.run("from endless")).contains("endless does not");
        }
    }

    @Test
    void quittingDuringACopyOffersNoCommitAndLeavesNoTable() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run("create view endless as from range(1000000000000)");
            ide.press("<f6><home><down><down>").settled();
            choose(ide, "<alt+y>", "a.duckdb");
            ide.press("<enter>").await(screen -> screen.text().matches("(?s).*[1-9][\\d,]* rows · .*B.*"));
            ide.press("<ctrl+q>").awaitEnd();
        }
        try (IdeDriver ide = open()) {
            choose(ide, "<ctrl+t>", "a.duckdb");
            assertThat(ide.run("from endless")).contains("endless does not");
        }
    }

    @Test
    void aReopenedTabIsOnItsOwnConnectionWhileThatIsOpen() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run(WHERE);
            choose(ide, "<ctrl+t>", "prod");
            ide.press("<f2><ctrl+k><ctrl+w>d").settled();
            assertThat(ide.text()).contains("duckdb · prod");
            assertThat(ide.press("<alt+N>").text()).contains("current_database", "duckdb · memory");
        }
    }

    @Test
    void aCopyNeverCommitsTheUsersTransaction() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run("begin; create table t as select 1; from t");
            assertThat(choose(ide, "<alt+y>", "memory")).contains("Cannot copy now");
        }
    }
}
