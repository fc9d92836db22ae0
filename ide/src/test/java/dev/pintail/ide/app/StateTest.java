package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.core.run.Finished;
import dev.pintail.core.state.HistoryEntry;
import dev.pintail.core.state.SavedBuffer;
import dev.pintail.core.state.SavedState;
import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateTest {
    @TempDir
    Path home;

    private Settings.Builder settings() {
        return Settings.builder().stateFolder(home.resolve("state"));
    }

    private ConnectionPlan shop() throws DatabaseException {
        return IdeDriver.plan(home.resolve("shop.duckdb").toString());
    }

    private IdeDriver start() throws DatabaseException {
        return new IdeDriver(
                new IdeOptions(IdeDriver.unguarded(shop()), "", settings().build()));
    }

    private SavedState state() {
        return new SavedState(Optional.of(home.resolve("state")), notice -> {});
    }

    private void leave(SavedBuffer... tabs) throws IOException {
        try (SavedState state = state()) {
            state.saveBuffers(List.of(tabs), true);
        }
    }

    private static SavedBuffer tab(String text, String target) {
        return new SavedBuffer(text, true, "Tab 1", target, "", 0, true, text, 0, 0, false);
    }

    private static List<String> texts(IdeDriver ide) {
        ide.settled();
        CompletableFuture<List<String>> texts = new CompletableFuture<>();
        ide.onUiThread(workspace -> texts.complete(workspace.editors.states().stream()
                .map(tab -> tab.document().text())
                .toList()));
        return texts.join();
    }

    @Test
    void historyIsSearchedAndOpensInANewTab() throws Exception {
        try (IdeDriver ide = start()) {
            ide.run("create table ducks as select 1 as n; select n from ducks");
            ide.run("select nothing from ducks where password = 'hunter2'");
        }
        try (IdeDriver ide = start()) {
            assertThat(ide.press("<f8>").text())
                    .contains("create table", "select n from", "✗", "Error after", "'****'")
                    .doesNotContain("hunter2");
            assertThat(ide.press("<ctrl+f>").text())
                    .contains("· succeeded", "create table")
                    .doesNotContain("✗");
            assertThat(ide.press("<ctrl+f>").text()).contains("· failed", "✗").doesNotContain("create table");
            assertThat(ide.press("<ctrl+f><ctrl+f>").text()).contains("✗", "create table");
            assertThat(ide.press("error").text()).doesNotContain("create table");
            assertThat(ide.press("<escape><f8>FROM sel").text()).contains("select n from");
            assertThat(ide.press("<down>").text()).contains("1 row in");
            assertThat(ide.press("<enter>").buffer()).isEqualTo("select n from ducks");
            assertThat(texts(ide)).hasSize(2);
        }
    }

    @Test
    void historyCanBeSwitchedOff() throws Exception {
        try (IdeDriver ide = new IdeDriver(new IdeOptions(
                IdeDriver.unguarded(shop()), "", settings().writeHistory(false).build()))) {
            ide.run("select 1");
            assertThat(ide.press("<f8>").text()).contains("Nothing has run here yet");
        }
    }

    @Test
    void historyScreen() throws Exception {
        Instant time = LocalDateTime.of(2020, 3, 2, 9, 15)
                .atZone(ZoneId.systemDefault())
                .toInstant();
        try (SavedState state = state()) {
            state.record(
                    shop(),
                    new HistoryEntry(
                            time, "-- Tidy up.\ndelete from ducks", Finished.Outcome.DONE, OptionalLong.of(3), 0));
            state.record(
                    shop(),
                    new HistoryEntry(time, "selec '\033[2J'", Finished.Outcome.FAILED, OptionalLong.empty(), 0));
            state.record(
                    shop(),
                    new HistoryEntry(
                            time,
                            "select species, count(*) as seen_this_year\nfrom ducks\n\ngroup by 1",
                            Finished.Outcome.RESULT,
                            OptionalLong.of(1_200),
                            30_000_000));
        }
        try (IdeDriver ide = start()) {
            ide.settled();
            ide.press("<f8>").assertScreen("history");
        }
    }

    @Test
    void queriesAreNamedListedReplacedAndDeleted() throws Exception {
        try (IdeDriver ide = start()) {
            assertThat(ide.press("<alt+q>").text()).contains("no statement to save");
            assertThat(ide.paste("select 1;\nselect 2 as two")
                            .press("<alt+q><enter>")
                            .text())
                    .contains("Type a name");
            assertThat(ide.press("daily<enter>").text()).contains("Saved daily");
            assertThat(ide.press("<ctrl+a><alt+q>daily<enter>").text()).contains("named daily already");
            ide.press("aboth<enter>").settled();
        }
        try (IdeDriver ide = start()) {
            ide.settled();
            ide.press("<f7>").assertScreen("saved-queries");
            assertThat(ide.press("dai<enter>").buffer()).isEqualTo("select 2 as two");
            assertThat(ide.press("<f7><ctrl+d>d").text()).contains("daily").doesNotContain("both");
        }
    }

    @Test
    void tabsComeBackWithTheirSelectionsAndClosedOnesDoNot() throws Exception {
        try (IdeDriver ide = start()) {
            ide.paste("first")
                    .press("<ctrl+n>")
                    .paste("second 🦆 tab")
                    .press("<shift+left><shift+left><shift+left><ctrl+n>")
                    .settled();
            ide.paste("third").press("<alt+2>").settled();
        }
        try (IdeDriver ide = start()) {
            assertThat(texts(ide)).containsExactly("first", "second 🦆 tab", "third");
            assertThat(ide.press("!").buffer()).isEqualTo("second 🦆 !");
            ide.onUiThread(
                    workspace -> workspace.editors.close(workspace.editors.all().get(0)));
            ide.settled();
        }
        try (IdeDriver ide = start()) {
            assertThat(texts(ide)).containsExactly("second 🦆 !", "third");
        }
    }

    @Test
    void whatIsTypedBeforeTheTabsArriveStaysInSight() throws Exception {
        leave(tab("from yesterday", ""));
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + home.resolve("state/state.sqlite"));
                java.sql.Statement lock = other.createStatement()) {
            lock.execute("begin exclusive");
            try (IdeDriver ide = IdeDriver.starting(
                    new IdeOptions(IdeDriver.unguarded(shop()), "", settings().build()))) {
                ide.paste("typed early").await(screen -> screen.text().contains("typed early"));
                lock.execute("rollback");
                assertThat(texts(ide)).containsExactly("from yesterday", "typed early");
                assertThat(ide.buffer()).isEqualTo("typed early");
            }
        }
    }

    @Test
    void aTabKeepsItsConnectionUnlessThatHasGone() throws Exception {
        Path other = home.resolve("other.duckdb");
        try (IdeDriver ide = new IdeDriver(IdeDriver.plan(other.toString()), "", -1)) {
            ide.run("create table elsewhere (n int)");
        }
        leave(tab("select 1", other.toString()));
        try (IdeDriver ide = start()) {
            assertThat(texts(ide)).containsExactly("select 1", "");
            assertThat(ide.text()).contains("shop.duckdb").doesNotContain("elsewhere");
            ide.press("<alt+1>").await(screen -> screen.text().contains("elsewhere"));
        }
        Files.delete(other);
        try (IdeDriver ide = start()) {
            assertThat(ide.text()).contains("select 1", "The tabs of", "shop.duckdb");
        }
        assertThat(other).doesNotExist();
    }

    @Test
    void aTabWithoutChangesShowsItsFileAsItIsNowAndOneWithAPasswordLetsGoOfIt() throws Exception {
        Path clean = Files.writeString(home.resolve("clean.sql"), "now");
        leave(
                new SavedBuffer("a", false, "", "", clean.toString(), 0, false, "", 99, 99, false),
                new SavedBuffer(
                        "b",
                        true,
                        "",
                        "",
                        home.resolve("roles.sql").toString(),
                        0,
                        true,
                        "alter role a password 'pw'",
                        0,
                        0,
                        false));
        try (IdeDriver ide = start()) {
            assertThat(texts(ide)).containsExactly("now", "alter role a password '****'");
            assertThat(ide.text()).contains("clean.sql", "In roles.sql");
            assertThat(ide.press("<ctrl+s>").text()).contains("Save to a file");
        }
    }

    @Test
    void damageIsToldAndTheWorkGoesOn() throws Exception {
        Files.writeString(
                Files.createDirectory(home.resolve("state")).resolve("state.sqlite"),
                "This is no database. ".repeat(99));
        try (IdeDriver ide = start()) {
            assertThat(ide.text()).containsOnlyOnce("were damaged");
            ide.paste("select 1").settled();
        }
        try (IdeDriver ide = start()) {
            assertThat(ide.buffer()).isEqualTo("select 1");
        }
    }

    @Test
    void quittingAsksWhenTheTabsCannotBeSaved() throws Exception {
        Files.createFile(home.resolve("state"));
        try (IdeDriver ide = start()) {
            assertThat(ide.text()).contains("cannot be saved");
            assertThat(ide.paste("select 1").press("<ctrl+q>").text()).contains("not being saved");
            ide.press("q").awaitEnd();
        }
    }
}
