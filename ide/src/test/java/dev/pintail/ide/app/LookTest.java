package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.connect.ConnectionPlan;
import dev.pintail.ide.input.Input.Gesture;
import dev.pintail.ide.shell.Settings;
import dev.pintail.ide.terminal.ColorDepth;
import dev.pintail.ide.theme.Palette;
import dev.pintail.ide.theme.Style;
import dev.pintail.ide.theme.Themes;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.Screen;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LookTest {
    private static int ground(String theme) {
        return Themes.find(theme).orElseThrow().background();
    }

    private static int ground(IdeDriver ide) {
        return ide.settled().style(0, 0).background();
    }

    /** The column at which the editor starts and the row at which the results do. */
    private static List<Integer> borders(IdeDriver ide) {
        List<String> rows = ide.text().lines().toList();
        int results = 0;
        while (!rows.get(results).contains("╭ Results")) {
            results++;
        }
        return List.of(rows.get(results).indexOf("╭ Results"), results);
    }

    @Test
    void thePickerTriesThemesOnAndEscapeTakesThemOff() throws Exception {
        try (IdeDriver ide =
                IdeDriver.open("select 1", Settings.builder().theme("nord").build())) {
            assertThat(ground(ide)).isEqualTo(ground("nord"));
            assertThat(ground(ide.press("<shift+f12>latte"))).isEqualTo(ground("catppuccin-latte"));
            assertThat(ground(ide.press("<escape>"))).isEqualTo(ground("nord"));
            assertThat(ground(ide.press("<shift+f12><down><enter>"))).isEqualTo(ground("rose-pine"));
            assertThat(ide.text()).contains("--theme rose-pine");
        }
    }

    @Test
    void withoutColourTheFocusTheCursorAndTheSelectionStillShow() throws Exception {
        try (IdeDriver ide = IdeDriver.open("select 1")) {
            ide.depth = ColorDepth.NONE;
            ide.onUiThread(workspace -> workspace.parts.loop.use(Palette.PINTAIL));
            Screen editing = ide.press("<ctrl+a>").settled();
            int text = editing.text().lines().toList().get(1).indexOf("select");
            assertThat(editing.style(text, 1))
                    .isEqualTo(new Style(Style.INHERIT, Style.INHERIT, Style.BOLD | Style.REVERSE));
            assertThat(editing.style(3, 0).attributes() & Style.REVERSE).isZero();
            Screen browsing = ide.press("<f6>").settled();
            assertThat(browsing.style(3, 0).attributes() & Style.REVERSE).isNotZero();
            assertThat(browsing.style(3, 1).attributes() & Style.REVERSE).isNotZero();
            assertThat(browsing.style(3, 2).attributes() & Style.REVERSE).isZero();
            assertThat(ide.press("<shift+f12>").text()).contains("Colours are off");
        }
    }

    @Test
    void bordersMoveByKeysAndByTheMouseWithinBounds() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            assertThat(borders(ide)).containsExactly(24, 10);
            assertThat(borders(ide.press("<alt+shift+right><alt+shift+down><alt+shift+down>")))
                    .containsExactly(26, 12);
            ide.mouse(Gesture.PRESS, 25, 5).mouse(Gesture.DRAG, 39, 7).mouse(Gesture.RELEASE, 39, 7);
            ide.mouse(Gesture.PRESS, 70, 12).mouse(Gesture.DRAG, 70, 6).mouse(Gesture.RELEASE, 70, 6);
            assertThat(borders(ide)).containsExactly(40, 6);
            assertThat(borders(ide.resize(160, 24)).get(0)).isEqualTo(80);
            assertThat(borders(ide.mouse(Gesture.PRESS, 80, 3)
                            .mouse(Gesture.DRAG, 0, 0)
                            .press("<alt+shift+up>".repeat(9))))
                    .containsExactly(14, 4);
        }
    }

    @Test
    void theSidebarHidesAndAPaneFillsTheScreen() throws Exception {
        try (IdeDriver ide = IdeDriver.open("select 41 + 1 as answer")) {
            assertThat(ide.press("<f6><ctrl+b>").text()).doesNotContain("╭ Catalog");
            assertThat(ide.press("<f6>").text()).contains("╭ Catalog");
            assertThat(ide.press("<f2>").text()).doesNotContain("╭ Catalog");
            assertThat(ide.press("<f9><f10>").text()).contains("select 41").doesNotContain("╭ Catalog", "╭ Results");
            assertThat(ide.press("<ctrl+j>").text()).contains("╭ Results", "42").doesNotContain("select 41");
            assertThat(ide.press("<f10>").text()).contains("╭ Catalog", "select 41", "╭ Results");
            assertThat(ide.press("<f2><f10>").run("select nope")).contains("╭ Error", "Binder Error");
        }
    }

    @Test
    void debugFactsNameOptionsWithoutTheirValues() throws Exception {
        ConnectionPlan plain = IdeDriver.plan();
        ConnectionPlan plan = new ConnectionPlan(
                plain.adapter(),
                plain.request().withOption("init-path", List.of("hunter2.sql")).withOption("no-init", List.of("true")));
        try (IdeDriver ide = new IdeDriver(plan, "", -1)) {
            assertThat(ide.resize(120, 40).press("<f12>").text())
                    .contains("Debug facts", "true colour", "init-path")
                    .containsIgnoringCase("by ADBC DuckDB")
                    .doesNotContain("hunter2");
            ide.press("c").settled();
            assertThat(ide.copied)
                    .singleElement()
                    .asString()
                    .contains("Java: " + Runtime.version())
                    .doesNotContain("hunter2");
        }
    }

    @Test
    void aFaultIsShownAndLoggedWithoutSecretsAndTheTextStays(@TempDir Path state) throws Exception {
        try (IdeDriver ide =
                IdeDriver.open("select 1", Settings.builder().stateFolder(state).build())) {
            ide.onUiThread(workspace -> {
                throw new IllegalStateException("cannot reach postgresql://me:hunter2@db/x");
            });
            assertThat(ide.text()).contains("Unexpected error", "me:****@db").doesNotContain("hunter2");
            assertThat(state.resolve("errors.log"))
                    .content()
                    .contains("IllegalStateException", "LookTest")
                    .doesNotContain("hunter2", "cannot reach");
            ide.press("<escape>")
                    .onUiThread(workspace -> workspace
                            .shell
                            .viewer()
                            .show("Broken", width -> List.<Line>of().subList(0, width)));
            ide.await(screen ->
                    screen.text().contains("This is a fault") && screen.text().contains("IndexOutOfBounds"));
            assertThat(ide.press("<escape><ctrl+end>2").buffer()).isEqualTo("select 12");
            ide.faults.clear();
        }
    }

    @Test
    void anIdleIdeAsksForNoFrame() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            ide.run("select 1");
            assertThat(ide.press("<f6>").settled().staleAfterMillis()).isEqualTo(Screen.NEVER);
        }
    }
}
