package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.input.Input;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Tabs, finding, formatting and the mouse, through the whole IDE. */
class EditingTest {
    private static final String SQL = "select id, name\nfrom ducks\nwhere ID > 1 and valid;";

    @Test
    void tabsKeepTheirOwnTextAndClosingAsksFirst() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.press("1<ctrl+n>2<ctrl+n>3<alt+R>three<enter>").assertScreen("tabs");
            assertThat(ide.press("<ctrl+k>").buffer()).isEqualTo("1");
            assertThat(ide.press("<alt+k>").buffer()).isEqualTo("3");
            assertThat(ide.click("Tab 2").buffer()).isEqualTo("2");
            assertThat(ide.click("×").text()).contains("Tab 2 has text that is in no file");
            assertThat(ide.press("<enter>").buffer()).isEqualTo("2");
            assertThat(ide.press("<ctrl+w>d").buffer()).isEqualTo("3");
            assertThat(ide.press("<alt+1><ctrl+w>d<ctrl+w>d").buffer()).isEmpty();
            assertThat(ide.press("<alt+N><ctrl+z><ctrl+y>").buffer()).isEqualTo("3");
            assertThat(ide.press("<ctrl+n>".repeat(14) + "<alt+8>").text()).contains("‹", "Tab 7 ×");
        }
    }

    @Test
    void findsAsTheWordsAreTypedAndCountsTheMatches() throws Exception {
        try (IdeDriver ide = IdeDriver.open(SQL)) {
            assertThat(ide.press("<ctrl+f>id").text()).contains("1 of 3");
            assertThat(ide.press("<enter>").text()).contains("2 of 3", "Ln 3, Col 9");
            assertThat(ide.press("<alt+w>").text()).contains("2 of 2");
            assertThat(ide.click("Aa").text()).contains("1 of 1");
            assertThat(ide.press("x").text()).contains("No match");
            assertThat(ide.press("<alt+x>(").text()).contains("Bad pattern");
            assertThat(ide.press("<ctrl+u>[nd]\\w+<escape><f3><shift+f3>1").buffer())
                    .isEqualTo(SQL.replace("name", "1"));
        }
    }

    @Test
    void replacesOneOrAllAsOneStep() throws Exception {
        try (IdeDriver ide = IdeDriver.open(SQL)) {
            ide.press("<alt+r>id<tab>$1<enter>").assertScreen("replace");
            assertThat(ide.press("<alt+a>").buffer()).isEqualTo("select $1, name\nfrom ducks\nwhere $1 > 1 and val$1;");
            assertThat(ide.press("<ctrl+z>").buffer()).isEqualTo(SQL.replace("id,", "$1,"));
            assertThat(ide.press("<alt+x><ctrl+f>^(\\w+) <tab>$1\\n<alt+a>").buffer())
                    .startsWith("select\n$1, name\nfrom\nducks");
        }
    }

    @Test
    void aPatternThatNeverEndsLeavesTheKeysWorking() throws Exception {
        try (IdeDriver ide = IdeDriver.open("1".repeat(200))) {
            ide.press("<ctrl+f><alt+x>")
                    .paste("(.*1){40}x")
                    .await(screen -> screen.text().contains("Searching…"));
            assertThat(ide.press("<escape>2").buffer()).endsWith("12");
        }
    }

    @Test
    void goesToALineAndFormatsAroundTheCursor() throws Exception {
        try (IdeDriver ide = IdeDriver.open("SELECT   a,b\nFROM   ducks")) {
            assertThat(ide.press("<ctrl+g>x<enter>").text()).contains("Type a number from 1 to 2");
            assertThat(ide.press("<backspace>2:10<enter><f4>").buffer()).startsWith("select a, b");
            assertThat(ide.press("#").buffer()).contains("from du#cks");
            assertThat(ide.press("<ctrl+z><ctrl+z>").buffer()).isEqualTo("SELECT   a,b\nFROM   ducks");
        }
    }

    @Test
    void twoClicksSelectAWordAndThreeALine() throws Exception {
        try (IdeDriver ide = IdeDriver.open(SQL)) {
            int x = ide.text().lines().toList().get(2).indexOf("ducks");
            ide.send(List.of(new Input.Mouse(Input.Gesture.PRESS, x + 1, 2, 2))).press("<ctrl+c>");
            ide.mouse(Input.Gesture.DRAG, x - 3, 2).press("<ctrl+c>");
            ide.send(List.of(new Input.Mouse(Input.Gesture.PRESS, x, 2, 3)))
                    .press("<ctrl+c>")
                    .settled();
            assertThat(ide.copied).containsExactly("ducks", "from ducks", "from ducks\n");
        }
    }

    @Test
    void completesFromTheStatementAtTheEndOfALongScript() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run("create table ponds(depth int)");
            ide.press("<f2><ctrl+a>").paste("select ';', 1;\n".repeat(5000)).settled();
            assertThat(ide.press("from ponds p where p.de<tab>").buffer()).endsWith("1;\nfrom ponds p where p.depth");
        }
    }
}
