package dev.pintail.ide.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.config.Config;
import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.Surroundings;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.DefaultKeymap;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.KeymapFile;
import dev.pintail.ide.command.Keymaps;
import dev.pintail.ide.command.Scopes;
import dev.pintail.ide.shell.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
    /** Actions that Harlequin gained after 2.9, which a keymap may name although Pintail need not have them. */
    private static final Set<String> LATER = Set.of("toggle_keys_panel", "show_s3");

    private static final String KEYMAP = """
            # my keys
            [[keymaps.mine]]
            keys = "f11,ctrl+t"  # the big red button
            action = "run_query"
            key_display = "Go!"
            [[keymaps.mine]]
            keys = "j k"
            action = "code_editor.select_all"
            [[keymaps.mine]]
            keys = "question_mark"
            action = "help"
            """;

    @TempDir
    Path home;

    private static CommandRegistry registry() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            CompletableFuture<CommandRegistry> commands = new CompletableFuture<>();
            ide.onUiThread(workspace -> commands.complete(workspace.shell.commands()));
            return commands.get();
        }
    }

    private Config config() throws ConfigException {
        return Config.find(
                new Surroundings(
                        Map.of(
                                "HOME",
                                home.toString(),
                                "XDG_CONFIG_HOME",
                                home.resolve("config").toString()),
                        home),
                null);
    }

    private Settings.Builder settings(String... names) throws ConfigException {
        Config config = config();
        return Settings.builder()
                .keymap(Keymaps.of(List.of(names), config.keymaps(), null))
                .keymapFile(new KeymapFile(config, List.of(names), null, false));
    }

    private static String footer(IdeDriver ide) {
        return ide.text().lines().reduce((above, below) -> below).orElseThrow();
    }

    @Test
    void theKeyTablesAndTheRegistryNameTheSameCommands() throws Exception {
        Set<String> registered = registry().all().stream().map(Command::id).collect(Collectors.toSet());
        assertThat(DefaultKeymap.actions()).as("names in the .keys files").containsAll(registered);
        assertThat(DefaultKeymap.actions().stream().filter(action -> !registered.contains(action)))
                .as("actions without a command")
                .isSubsetOf(LATER);
    }

    @Test
    void everyActionOfHarlequinHasItsKeys() {
        Keymap defaults = DefaultKeymap.load();
        List<Keymap.Binding> theirs = DefaultKeymap.harlequins().bindings();
        assertThat(theirs).hasSizeGreaterThan(100);
        assertThat(theirs.stream()
                        .filter(binding -> !defaults.keys(binding.commandId()).contains(binding.key())))
                .isEmpty();
    }

    @Test
    void theManualsKeyTableIsUpToDate() throws Exception {
        Path page = Path.of("../docs/keys.md");
        String table = KeyTable.of(registry(), Keymaps.of(List.of(Keymaps.VIM), Map.of(), null));
        if (System.getProperty("pintail.acceptScreens") != null) {
            Files.writeString(page, table);
        }
        assertThat(Files.readString(page))
                .as("docs/keys.md, which -Dpintail.acceptScreens rewrites")
                .isEqualTo(table);
    }

    @Test
    void theUsersKeysWorkAndShow() throws Exception {
        Files.writeString(home.resolve("pintail.toml"), KEYMAP);
        try (IdeDriver ide = IdeDriver.open("", settings("vscode", "mine").build())) {
            assertThat(footer(ide)).contains("Go! Run");
            assertThat(ide.press("select 'jam?' as j<escape>").buffer()).isEqualTo("select 'jam?' as j");
            assertThat(ide.press("<ctrl+t>").text()).contains("1 row");
            assertThat(ide.press("<f5>?").text()).contains("F11, Ctrl+T", "?, F1");
            assertThat(ide.press("<escape><f2>jk1").buffer()).isEqualTo("1");
        }
    }

    @Test
    void theFooterShowsWholeHintsAndTheConnection() throws Exception {
        try (IdeDriver ide = IdeDriver.open("")) {
            String widest = footer(ide.resize(400, 24)).replaceFirst(" +duckdb.*", "  ");
            assertThat(widest).startsWith(" ^Q Quit  F1 Help  ^P Commands  ");
            for (int width : new int[] {30, 47, 61, 80, 81, 99}) {
                String footer = footer(ide.resize(width, 24)).stripTrailing();
                assertThat(footer).endsWith("memory");
                assertThat(widest).startsWith(footer.replaceFirst(" +(duckdb · )?memory", "  "));
            }
        }
    }

    @Test
    void helpCoversEveryScope() throws Exception {
        CommandRegistry commands = registry();
        try (IdeDriver ide = IdeDriver.open("")) {
            String help = ide.resize(130, 700).press("<f1>").text();
            for (Keymap.Binding binding : commands.keymap().bindings()) {
                assertThat(help)
                        .contains(
                                Scopes.title(binding.scope()),
                                Keymap.spell(binding.key()),
                                commands.get(binding.commandId()).title());
            }
        }
    }

    @Test
    void theKeymapEditorBindsRemovesAndSaves() throws Exception {
        Path file = Files.writeString(home.resolve("pintail.toml"), KEYMAP);
        try (IdeDriver ide = IdeDriver.open("", settings("vscode", "mine").build())) {
            ide.press("<ctrl+p>change the keys<enter>").settled();
            assertThat(ide.press("toggle_sidebar<enter><ctrl+q>").text())
                    .contains("Ctrl+Q is \"Quit\" everywhere, which loses it.");
            ide.press("<escape><enter><f11>").assertScreen("keymap-capture");
            ide.press("<enter><delete><down><enter><ctrl+a>conflicts<ctrl+a>changed")
                    .assertScreen("keymap-editor");
            assertThat(ide.press("<escape>").text()).contains("Save the changes to the keymap?");
            assertThat(ide.press("s").text()).doesNotContain("Keymap mine");
            assertThat(ide.press("<f11>").text()).doesNotContain("╭ Catalog");
        }
        assertThat(Files.readString(file))
                .startsWith(KEYMAP.replace("f11,ctrl+t", "ctrl+t"))
                .contains("keys = \"f11,-ctrl+b\"\naction = \"toggle_sidebar\"");
    }

    @Test
    void aFirstKeymapIsPutToUseByAProfile() throws Exception {
        try (IdeDriver ide = IdeDriver.open("", settings("vscode").keysOnly().build())) {
            ide.settled();
            assertThat(ide.press("cancel_query<enter><f1><enter><ctrl+a>conflicts")
                            .text())
                    .contains("F1 went to \"Cancel the run\"");
            assertThat(ide.press("<ctrl+q>").text()).contains("Unsaved keys");
            assertThat(ide.press("k<ctrl+s>").text()).contains("Saved in").doesNotContain("unsaved");
            ide.press("<escape>").awaitEnd();
        }
        assertThat(config().defaultProfile()
                        .orElseThrow()
                        .setting("keymap_name")
                        .orElseThrow()
                        .texts())
                .containsExactly("vscode", "mine");
        assertThat(settings("vscode", "mine").build().keymap().keys("cancel_query"))
                .contains("f1");
    }
}
