package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.spi.DatabaseException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    @Test
    void worksBeforeTheDatabaseIsOpenAndRunsOnceItIs() throws Exception {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        try (IdeDriver ide = IdeDriver.starting(
                SlowToConnect.of(IdeDriver.plan(), request -> gate.join()), "create table never(a int)")) {
            assertThat(ide.await(screen -> true).text()).contains("Connecting…", "loading…");
            assertThat(ide.press("<ctrl+j><escape>").await(screen -> true).text())
                    .contains("Cancelled");
            ide.press("<ctrl+a>select 6 * 7<ctrl+j>")
                    .await(screen -> screen.text().contains("Cancel Esc"));
            gate.complete(null);
            assertThat(ide.text()).contains("42");
            assertThat(ide.run("from never")).contains("does not exist");
        }
    }

    @Test
    void aFailedConnectionEndsTheIdeWithItsException(@TempDir Path folder) throws Exception {
        Path broken = Files.writeString(folder.resolve("broken.parquet"), "not Parquet at all");
        assertThatThrownBy(IdeDriver.starting(IdeDriver.plan(broken.toString()), "")::awaitEnd)
                .cause()
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining("broken.parquet");
    }

    @Test
    void quitsWhileAQueryRunsAndTheHelpIsOpen() throws Exception {
        try (IdeDriver ide = IdeDriver.open("from range(1000000000000) where range % 20 = 0")) {
            ide.press("<ctrl+j>").await(screen -> screen.text().contains("so far"));
            ide.press("<f1><ctrl+q>").awaitEnd();
            assertThat(Thread.getAllStackTraces().entrySet())
                    .noneMatch(thread -> List.of(thread.getValue()).toString().contains("QueryJob"));
        }
    }

    @Test
    void anUnexpectedExceptionIsShownAndTheBufferStays() throws Exception {
        try (IdeDriver ide = IdeDriver.open("select 'precious'")) {
            ide.onUiThread(workspace -> workspace.shell.commands().get("no_such_command"));
            assertThat(ide.text()).contains("Unexpected error", "no_such_command");
            assertThat(ide.press("<escape>;").buffer()).isEqualTo("select 'precious';");
            ide.faults.clear();
        }
    }

    @Test
    void aPasteIsOneStepToUndoAndRunsNothing() throws Exception {
        try (IdeDriver ide = IdeDriver.open("x")) {
            assertThat(ide.paste("  a\r\n\tb\rc\n").buffer()).isEqualTo("x  a\n\tb\nc\n");
            assertThat(ide.press("<ctrl+z>").buffer()).isEqualTo("x");
        }
    }

    @Test
    void everyDefaultKeyNamesACommand() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.onUiThread(workspace -> DefaultKeymap.load()
                    .bindings()
                    .forEach(binding -> workspace.shell.commands().get(binding.commandId())));
            assertThat(ide.text()).doesNotContain("no command is named");
        }
    }
}
