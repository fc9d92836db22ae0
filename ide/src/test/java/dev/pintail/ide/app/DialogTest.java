package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.ide.theme.Role;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialogTest {
    @TempDir
    Path folder;

    private IdeDriver open() throws Exception {
        return new IdeDriver(IdeDriver.plan(folder.resolve("pond.duckdb").toString()), "", -1);
    }

    @ParameterizedTest
    @CsvSource({"c, kept", "r, lost", "<left><enter>, lost", "<tab><enter>, kept"})
    void quittingAsksAboutAnOpenTransaction(String keys, String fate) throws Exception {
        try (IdeDriver ide = open()) {
            ide.run("create table t(n int); begin; insert into t values (1)");
            assertThat(ide.press("<ctrl+q>").text()).contains("A transaction is open", "Commit", "Roll back", "Stay");
            assertThat(ide.press("<enter>").text()).doesNotContain("A transaction is open");
            ide.press("<ctrl+q>" + keys).awaitEnd();
        }
        try (IdeDriver ide = open()) {
            assertThat(ide.run("select if(count(*) = 1, 'ke' || 'pt', 'lo' || 'st') as fate from t"))
                    .contains(fate);
        }
    }

    @Test
    void aCommitThatWouldRollBackIsReported() throws Exception {
        try (IdeDriver ide = open()) {
            ide.run("create table t(n int primary key); begin; insert into t values (1); insert into t values (1)");
            assertThat(ide.press("<ctrl+q>c").text()).contains("The commit failed", "Roll back and quit");
            ide.press("r").awaitEnd();
        }
    }

    /** The real adapter, which asks for a password first. */
    private static IdeDriver asking(CompletableFuture<Optional<String>> answer) throws Exception {
        IdeDriver ide = IdeDriver.starting(
                SlowToConnect.of(
                        IdeDriver.plan(), request -> answer.complete(request.askSecret("Password for user ann"))),
                "");
        ide.await(screen -> screen.text().contains("Password for user ann"));
        return ide;
    }

    @Test
    void aPasswordIsTypedOrPastedAndNeverShown() throws Exception {
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        try (IdeDriver ide = asking(answer)) {
            ide.press("hunter3<backspace>2 ").paste("b@c\n");
            assertThat(ide.await(screen -> true).text())
                    .contains("•".repeat(11))
                    .doesNotContain("hunter", "b@c");
            assertThat(ide.press("<enter>").buffer()).isEmpty();
            assertThat(answer).isCompletedWithValue(Optional.of("hunter2 b@c"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<escape>", "<ctrl+q>"})
    void aPasswordCanBeDeclined(String key) throws Exception {
        CompletableFuture<Optional<String>> answer = new CompletableFuture<>();
        try (IdeDriver ide = asking(answer)) {
            ide.press("half" + key);
            assertThat(answer.get()).isEmpty();
        }
    }

    @Test
    void aNoticeTooLongForTheRunBarIsShownWhole() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            String words = "The first words of a notice that goes on for longer than a row, and its last";
            ide.onUiThread(workspace -> workspace.shell.notices().show(words, Role.WARNING));
            assertThat(ide.text()).contains("The first words", "and its last", "Run ^J", "Ln 1, Col 1");
        }
    }
}
