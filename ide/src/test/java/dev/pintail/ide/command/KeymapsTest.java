package dev.pintail.ide.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.ConfigFile;
import dev.pintail.core.config.Origin;
import dev.pintail.core.config.UserKeymap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeymapsTest {
    private static final Origin HERE = new Origin(Path.of("pintail.toml"), 1, "");

    private static Keymap keymap(String names, String... keysAndActions) throws ConfigException {
        List<UserKeymap.Located> entries = new ArrayList<>();
        for (int i = 0; i < keysAndActions.length; i += 2) {
            entries.add(new UserKeymap.Located(
                    new UserKeymap.Entry(keysAndActions[i], keysAndActions[i + 1], ""), HERE, HERE));
        }
        UserKeymap mine = new UserKeymap("mine", new ConfigFile(HERE.file(), "pintail", false), HERE, entries);
        return Keymaps.of(List.of(names.split(" ", -1)), Map.of("mine", mine), null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            Ctrl+T ctrl+t
            shift+ctrl+PgUp ctrl+shift+pageup
            question_mark ?
            ctrl+_ ctrl+underscore
            . full_stop
            ctrl++ ctrl+plus
            less_than_sign <
            ctrl+backslash ctrl+\\
            ctrl+at ctrl+space
            shift+g G
            alt+shift+p alt+P
            meta+e alt+e
            ctrl+shift+Z ctrl+shift+z
            é é
            """)
    void aKeyHasManySpellings(String written, String name) {
        assertThat(KeyNames.parse(written)).contains(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ctrl+", "ctrl", "hyper+a", "f99", "ab", "+a", "\u001b"})
    void whatIsNoKeyIsRefused(String written) {
        assertThat(KeyNames.parse(written)).isEmpty();
    }

    @Test
    void everyDefaultKeyCanBeWritten() throws ConfigException {
        for (Keymap.Binding binding :
                keymap("vim").under(DefaultKeymap.load(), true).bindings()) {
            assertThat(binding.key().split(",", -1)).as(binding.commandId()).allMatch(KeyNames::isWritable);
        }
    }

    @Test
    void laterKeymapsWin() throws ConfigException {
        Keymap keymap = keymap("vscode mine", "f7, ctrl+e", "cancel_query", "-ctrl+u", "code_editor.paste", "", "help");
        assertThat(keymap.keys("cancel_query")).containsExactly("f7", "ctrl+e", "escape");
        assertThat(keymap.keys("show_data_exporter")).isEmpty();
        assertThat(keymap.keys("code_editor.paste")).contains("ctrl+v").doesNotContain("ctrl+u");
        assertThat(keymap.keys("help")).isEmpty();
        assertThat(keymap("mine vscode", "ctrl+e", "help").keys("help")).containsExactly("f1");
        assertThat(keymap("vscode").bindings())
                .containsExactlyElementsOf(DefaultKeymap.load().bindings());
    }

    @Test
    void withoutABuiltInKeymapOnlyTheFixedKeysStay() throws ConfigException {
        Keymap keymap = keymap("mine", "f3", "help");
        assertThat(keymap.keys("code_editor.run_query")).isEmpty();
        assertThat(keymap.keys("quit")).containsExactly("ctrl+q");
        assertThat(keymap.keys("dialog.cancel")).containsExactly("escape");
        assertThat(keymap.keys("code_editor.new_line")).contains("enter");
        assertThat(keymap("mine", "f4", "quit").keys("quit")).containsExactly("f4");
    }

    @Test
    void aGlobalKeyOfTheUsersIsNotHiddenByOneThatHarlequinLacks() throws ConfigException {
        Keymap keymap = keymap("vscode mine", "alt+f,ctrl+z", "toggle_full_screen");
        assertThat(keymap.keys("code_editor.cursor_word_right")).doesNotContain("alt+f");
        assertThat(keymap.keys("code_editor.undo")).contains("ctrl+z");
    }

    @Test
    void aDraftReadsBackAsItWasSaved() {
        Random random = new Random(7);
        List<String> actions =
                List.of("help", "quit", "run_query", "toggle_sidebar", "code_editor.undo", "code_editor.paste");
        List<String> keys = List.of("f1", "f9", "ctrl+z", "ctrl+v", "-", "comma", "g", "g,g", "-,x", "alt+b", "ctrl+-");
        Keymap base = DefaultKeymap.load();
        KeymapDraft draft = new KeymapDraft("mine", base, List.of());
        for (int step = 0; step < 150; step++) {
            String action = actions.get(random.nextInt(actions.size()));
            String key = keys.get(random.nextInt(keys.size()));
            int deed = random.nextInt(5);
            if (deed == 0) {
                draft.reset(action);
                assertThat(draft.result().keys(action)).containsAll(base.keys(action));
            } else if (deed == 1) {
                draft.unbind(action, key);
                assertThat(draft.result().keys(action)).doesNotContain(key);
            } else {
                draft.bind(action, key);
                assertThat(draft.result().keys(action)).contains(key);
            }
            assertThat(new KeymapDraft("mine", base, draft.entries()).result()).isEqualTo(draft.result());
        }
    }
}
