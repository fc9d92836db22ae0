package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.shell.IdeOptions;
import dev.pintail.ide.shell.Settings;
import dev.pintail.spi.DatabaseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files, the user's editor and the desktop's clipboard. Shell scripts stand in for the programs. */
class TabFilesTest {
    @TempDir
    Path folder;

    private IdeDriver open(String sql, Map<String, String> environment) throws DatabaseException {
        return new IdeDriver(
                new IdeOptions(
                        IdeDriver.unguarded(IdeDriver.plan()),
                        sql,
                        Settings.builder().build()),
                environment);
    }

    private void program(String name, String body) throws IOException {
        assertThat(Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    @Test
    void aFileKeepsItsEncodingItsMarkAndItsLineEnds() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            int count = 0;
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-32BE")) {
                for (String text : List.of("@a é\nb\n", "\uFEFF@a 🦆\r\nb", "@a\rb\r", "@a '\r'\r\nb\n")) {
                    Path file = Files.write(
                            folder.resolve(++count + ".sql"),
                            text.replace("@", "").getBytes(charset));
                    ide.press("<ctrl+o><ctrl+u>")
                            .paste(file.toString())
                            .press("<enter>")
                            .settled();
                    assertThat(ide.press("1").text()).contains(count + ".sql ●");
                    assertThat(ide.press("<ctrl+s>").text()).doesNotContain(".sql ●");
                    assertThat(file).hasBinaryContent(text.replace("@", "1").getBytes(charset));
                }
            }
        }
    }

    @Test
    void quittingWaitsForASaveAndForItsQuestion() throws Exception {
        Path file = Files.writeString(folder.resolve("a.sql"), "");
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.press("<ctrl+o>").paste(file.toString()).press("<enter>").settled();
            Files.writeString(file, "newer");
            assertThat(ide.press("1<ctrl+s><ctrl+q>").text()).contains("Overwrite");
            ide.press("o").settled();
            ide.press("2<ctrl+s><ctrl+q>").awaitEnd();
        }
        assertThat(file).hasContent("12");
    }

    @Test
    void asksBeforeItOverwritesWhatItHasNotSeen() throws Exception {
        Path file = Files.writeString(folder.resolve("taken.sql"), "theirs");
        try (IdeDriver ide = IdeDriver.open("mine")) {
            ide.press("<ctrl+s>").paste(folder + "/ta").press("<tab>").settled();
            assertThat(ide.press("<enter>").text()).contains("Overwrite");
            ide.press("<enter>").settled();
            assertThat(file).hasContent("theirs");
            ide.press("<ctrl+s>").paste(file.toString()).press("<enter>").settled();
            ide.press("o").settled();
            ide.press("1<ctrl+s>2<ctrl+s>").settled();
            assertThat(file).hasContent("mine12");
            Files.writeString(file, "newer");
            assertThat(ide.press("<ctrl+s>").text()).contains("Overwrite");
            assertThat(file).hasContent("newer");
        }
    }

    @Test
    void saysWhyAFileCannotBeOpenedOrSaved() throws Exception {
        Files.write(folder.resolve("binary"), new byte[] {'P', 'K', 3, 4, 0, 0});
        Files.write(folder.resolve("latin"), new byte[] {'a', '\n', (byte) 0xE9, ' '});
        try (IdeDriver ide = IdeDriver.open("kept")) {
            ide.press("<ctrl+o>");
            Map.of(
                            "binary",
                            "NUL character",
                            "latin",
                            "line 2 is not valid UTF-8",
                            "gone",
                            "no such file",
                            "",
                            "is a folder")
                    .forEach((name, why) -> assertThat(ide.press("<ctrl+u>")
                                    .paste(folder + "/" + name)
                                    .press("<enter>")
                                    .text())
                            .contains(why));
            assertThat(ide.press("<escape>1<ctrl+w>s")
                            .paste(folder + "/no/a.sql")
                            .press("<enter>")
                            .text())
                    .contains("Cannot write");
            assertThat(ide.press("<escape>").buffer()).isEqualTo("kept1");
        }
    }

    @Test
    void theUsersEditorChangesTheTextAsOneStepUnlessItFails() throws Exception {
        program("my editor", "grep -q fail \"$2\" && exit 3; echo \"$1 $(cat \"$2\")\" > \"$2\"");
        try (IdeDriver ide = open("1", Map.of("VISUAL", "'" + folder + "/my editor' select", "EDITOR", "false"))) {
            assertThat(ide.press("<alt+e>").buffer()).isEqualTo("select 1");
            assertThat(ide.press("<ctrl+z>").paste(" fail").press("<alt+e>").text())
                    .contains("The text is unchanged");
            assertThat(ide.buffer()).isEqualTo("1 fail");
        }
    }

    @Test
    void copiesToTheDesktopAndKeysWaitForItsPaste() throws Exception {
        Path held = folder.resolve("held");
        program("xclip", "if [ \"$3\" = -out ]; then /bin/cat \"$HELD\"; else /bin/cat > \"$HELD\"; fi");
        try (IdeDriver ide =
                open("東京", Map.of("PATH", folder.toString(), "DISPLAY", "stand-in", "HELD", held.toString()))) {
            ide.press("<ctrl+a><ctrl+x>").settled();
            assertThat(Files.readString(held)).isEqualTo("東京");
            assertThat(ide.copied).containsExactly("東京");
            Files.writeString(held, "a\r\n(");
            assertThat(ide.press("<ctrl+v>1<ctrl+v>2").buffer()).isEqualTo("a\n(1a\n(2");
            program("xclip", "exit 1");
            assertThat(ide.press("<ctrl+x><ctrl+a><ctrl+v>").buffer()).isEqualTo("(2\n");
        }
    }
}
