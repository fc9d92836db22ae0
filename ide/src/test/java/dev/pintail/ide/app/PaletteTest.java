package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.shell.Settings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PaletteTest {
    @Test
    void findsCommandsAndTablesByFuzzyName() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.settled();
            ide.run("create schema deep; create table deep.comment_log (a int); create view commerce as select 1");
            ide.press("<f2><ctrl+p>").settled();
            ide.press("comme").assertScreen("palette");
            assertThat(ide.press("<ctrl+a>cmlog<enter>").text())
                    .contains("comment_log")
                    .doesNotContain("Commands ─");
            assertThat(ide.press("<ctrl+j>").buffer()).contains("\"deep\".\"comment_log\"");
        }
    }

    @Test
    void runsACommandOfAnotherPaneThereAndOffersItFirstAfterwards() throws Exception {
        try (IdeDriver ide = IdeDriver.open("select 1")) {
            assertThat(ide.press("<f6><ctrl+p>toggle_comment").text()).contains("Editor · Ctrl+_");
            assertThat(ide.press("<enter>").buffer()).isEqualTo("-- select 1");
            assertThat(ide.press("<ctrl+p><enter>").buffer()).isEqualTo("select 1");
            assertThat(ide.press("<ctrl+p>cancel the run<enter>").text()).contains("Not possible now");
        }
    }

    @Test
    void listsATableThatArrivesWhileItIsOpen() throws Exception {
        try (IdeDriver ide = IdeDriver.open("create table latecomer (a int)")) {
            ide.settled();
            assertThat(ide.press("<ctrl+j><ctrl+p>latec").text()).contains("table in memory.main");
        }
    }

    @Test
    void opensASavedQuery(@TempDir Path state) throws Exception {
        try (IdeDriver ide = IdeDriver.open(
                "select 'kept'", Settings.builder().stateFolder(state).build())) {
            ide.press("<alt+q>").settled();
            ide.press("<ctrl+a>weekly revenue<enter>").settled();
            ide.press("<ctrl+a>1<ctrl+p>").settled();
            assertThat(ide.press("wkrev").text()).contains("weekly revenue", "saved query");
            assertThat(ide.press("<enter>").buffer()).isEqualTo("select 'kept'");
        }
    }
}
