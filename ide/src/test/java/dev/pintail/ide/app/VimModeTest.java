package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.command.Keymaps;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.view.CursorShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Vim's keys beside the rest of the IDE. What they do to text is compared with real Vim in interop/. */
class VimModeTest {
    @TempDir
    Path folder;

    private static IdeDriver open(String sql) throws Exception {
        return IdeDriver.open(
                sql,
                Settings.builder()
                        .keymap(Keymaps.of(List.of(Keymaps.VIM), Map.of(), null))
                        .build());
    }

    @Test
    void showsItsModeAndRunsWhatIsSelected() throws Exception {
        try (IdeDriver ide = open("select 1 as one;\nselect 22 as two;")) {
            assertThat(ide.press("gg2d").text()).contains(" NORMAL  2d ");
            assertThat(ide.press("<escape>/two").text()).contains(" /two");
            assertThat(ide.press("<enter>cw").settled().cursorShape()).isEqualTo(CursorShape.BAR);
            ide.press("_2<escape>V").assertScreen("vim");
            assertThat(ide.press("<ctrl+j>").text()).contains("_2 #").doesNotContain("one #");
        }
    }

    @Test
    void completesOnlyWhileTypingAndRepeatsWhatWasCompleted() throws Exception {
        try (IdeDriver ide = open("select wi")) {
            assertThat(ide.press("0eeA").text()).doesNotContain("keyword");
            assertThat(ide.press("<escape>o;sele<tab> 1<escape>").buffer()).isEqualTo("select wi\n;select 1");
            assertThat(ide.press(".").buffer()).isEqualTo("select wi\n;select 1\n;select 1");
            assertThat(ide.press("uu").buffer()).isEqualTo("select wi");
            ide.press("A fr").settled();
            assertThat(ide.press("<escape>x").buffer()).isEqualTo("select wi f");
            assertThat(ide.press("a1<alt+0>D").buffer()).isEmpty();
        }
    }

    @Test
    void aKeyRightAfterEscapeIsNoAltCommand() throws Exception {
        try (IdeDriver ide = open("select 6 * 7")) {
            assertThat(ide.press("A <alt+o>;<alt+enter>").text())
                    .contains("NORMAL")
                    .doesNotContain("42");
            assertThat(ide.buffer()).isEqualTo("select 6 * 7 \n;");
            assertThat(ide.press("<alt+enter>").text()).contains("42");
        }
    }

    @Test
    void aNeedlessEscapeBeforeCOrZEndsNoTransaction() throws Exception {
        try (IdeDriver ide = open("begin; create table t(n int)")) {
            ide.press("<alt+enter>").settled();
            assertThat(ide.press("0<alt+z>z<alt+c>w1<escape>").text()).contains("Tx: Open", "1; create");
            assertThat(ide.press(":rollback<enter>").text()).contains("Rolled back");
        }
    }

    @Test
    void colonCommandsTakeRegistersAndSetsAndRefuseWhatTheyWouldMisread() throws Exception {
        try (IdeDriver ide = open("a]  \nb\t\nc&")) {
            assertThat(ide.press(":2,9d<enter>").text()).contains("no such line");
            assertThat(ide.press(":d 2<enter>").text()).contains("Only a register");
            assertThat(ide.press(":w !cat<enter>").text()).contains("neither ! nor >>");
            ide.press(":%s/[[:space:]\\]&]*$//<enter>:%s/[[:upper:]]//<enter>:1d a<enter>:9<enter>\"ap:%y+<enter>")
                    .settled();
            assertThat(ide.copied).containsExactly("b\nc\na\n");
        }
    }

    @Test
    void writingAllAndQuittingSavesEachFile() throws Exception {
        List<Path> files = List.of(folder.resolve("a.sql"), folder.resolve("b.sql"));
        try (IdeDriver ide = open("")) {
            for (Path file : files) {
                ide.press(":e ")
                        .paste(Files.writeString(file, "12").toString())
                        .press("<enter>")
                        .settled();
                ide.press("x");
            }
            ide.press(":wqa<enter>").awaitEnd();
        }
        assertThat(files).allSatisfy(file -> assertThat(file).hasContent("2"));
    }

    @Test
    void yanksReachTheClipboardAndColonCommandsTheFiles() throws Exception {
        Path file = folder.resolve("a.sql");
        try (IdeDriver ide = open("select 1")) {
            ide.press("yy:tabnew<enter>P:w ")
                    .paste(file.toString())
                    .press("<enter>")
                    .settled();
            assertThat(ide.copied).containsExactly("select 1\n");
            assertThat(Files.readString(file)).isEqualTo("select 1\n");
            assertThat(ide.press("x:nonsense<enter>").text()).contains("No such command: nonsense");
            assertThat(ide.press(":q!<enter>").buffer()).isEqualTo("select 1");
            ide.press(":q<enter>").awaitEnd();
        }
    }

    @Test
    void movesInTheGridAndTheCatalog() throws Exception {
        try (IdeDriver ide = open("create table ducks(beak int); select range a, 2 b from range(50)")) {
            ide.press("<ctrl+a><ctrl+j>").settled();
            assertThat(ide.press("<f5>jjlk").text()).contains("Row 2, Col 2");
            assertThat(ide.press("Gh").text()).contains("Row 50, Col 1");
            assertThat(ide.press("gg").text()).contains("Row 1, Col 1");
            ide.press("<f6>Gl").settled();
            ide.press("j<ctrl+c>kh<ctrl+c>gg<ctrl+c>").settled();
            assertThat(ide.copied)
                    .map(name -> name.replaceAll("\"|.*\\.", ""))
                    .containsExactly("beak", "ducks", "memory");
        }
    }

    @Test
    void anyKeysCanBeUndone() throws Exception {
        String text = "select (a, 'é🦆')\n\n\tfrom e\u0301 -- 東京";
        List<String> keys = List.of(
                ("h j k l w b e $ 0 G g g d d c y p P x J ~ r R v V i a o A . u 2 f t ; ( ' % n * > } H / <enter> <escape> <escape>"
                                + " <backspace> <delete> <ctrl+r> <left> <down> <shift+right> <ctrl+x> <ctrl+v> <ctrl+underscore> <ctrl+d>")
                        .split(" ", -1));
        try (IdeDriver ide = open(text)) {
            Random random = new Random(3);
            for (int round = 0; round < 20; round++) {
                for (int burst = 0; burst < 5; burst++) {
                    ide.press(random.ints(10, 0, keys.size())
                                    .mapToObj(keys::get)
                                    .collect(Collectors.joining()))
                            .settled();
                }
                assertThat(ide.press("<escape><escape><escape>999u").buffer()).isEqualTo(text);
            }
        }
    }
}
