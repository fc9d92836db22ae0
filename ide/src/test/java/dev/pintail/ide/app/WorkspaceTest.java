package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.view.Screen;
import dev.pintail.spi.Adapter;
import dev.pintail.spi.DatabaseException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    /** The real adapter, which starts to connect only when the gate opens. */
    private static ConnectionPlan gated(CountDownLatch gate) throws DatabaseException {
        ConnectionPlan plan = IdeDriver.plan();
        Object adapter = Proxy.newProxyInstance(
                Adapter.class.getClassLoader(), new Class<?>[] {Adapter.class}, (proxy, method, args) -> {
                    if (method.getName().equals("connect")) {
                        gate.await();
                    }
                    return method.invoke(plan.adapter(), args);
                });
        return new ConnectionPlan((Adapter) adapter, plan.request());
    }

    @Test
    void worksBeforeTheDatabaseIsOpenAndRunsOnceItIs() throws Exception {
        CountDownLatch gate = new CountDownLatch(1);
        try (IdeDriver ide = new IdeDriver(gated(gate), "create table never(a int)", -1)) {
            assertThat(ide.await(screen -> true).text()).contains("Connecting…", "loading…");
            assertThat(ide.press("<ctrl+j><escape>").await(screen -> true).text())
                    .contains("Cancelled");
            ide.press("<ctrl+a>select 6 * 7<ctrl+j>")
                    .await(screen -> screen.text().contains("Cancel Esc"));
            gate.countDown();
            assertThat(ide.text()).contains("42");
            assertThat(ide.run("from never")).contains("does not exist");
        }
    }

    @Test
    void aFailedConnectionEndsTheIdeWithItsException(@TempDir Path folder) throws Exception {
        Path broken = Files.writeString(folder.resolve("broken.parquet"), "not Parquet at all");
        assertThatThrownBy(new IdeDriver(IdeDriver.plan(broken.toString()), "", -1)::awaitEnd)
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
    void anIdleIdeAsksForNoFurtherFrame() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run("select 1");
            assertThat(ide.settled().staleAfterMillis()).isEqualTo(Screen.NEVER);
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

    @Test
    void randomKeysGesturesAndSizesNeverThrow() throws Exception {
        List<String> keys = DefaultKeymap.load().bindings().stream()
                .map(Keymap.Binding::key)
                .filter(key -> !key.equals("ctrl+q"))
                .toList();
        List<String> scripts = List.of(
                "select range, '東京🦆' || chr(10), [range], null, repeat('w', 300) from range(50); from range(0)",
                "create or replace table \"t\033\"(a int, \"東\" text); select 1;\n\tselect '東', nope",
                "select 1 +");
        List<Input.Gesture> gestures = List.of(Input.Gesture.values());
        Random random = new Random(11);
        try (IdeDriver ide = IdeDriver.open("")) {
            for (int step = 0; step < 2_500; step++) {
                int choice = random.nextInt(100);
                if (choice < 60) {
                    ide.press("<" + keys.get(random.nextInt(keys.size())) + ">");
                } else if (choice < 72) {
                    ide.press(List.of("s", "e", " ", ".", "'", "東", "t").get(random.nextInt(7)));
                } else if (choice < 88) {
                    Input.Gesture gesture = gestures.get(random.nextInt(gestures.size()));
                    ide.mouse(gesture, random.nextInt(90), 1 + random.nextInt(22));
                } else if (choice < 98) {
                    boolean tiny = random.nextBoolean();
                    ide.resize(1 + random.nextInt(tiny ? 12 : 150), 1 + random.nextInt(tiny ? 4 : 40));
                } else {
                    ide.press("<escape>").run(scripts.get(random.nextInt(scripts.size())));
                }
                ide.settled();
            }
            assertThat(ide.faults).isEmpty();
        }
    }
}
