package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.Scopes;
import java.util.List;
import java.util.stream.Collectors;

/** Writes {@code docs/keys.md} from the registry. */
final class KeyTable {
    private KeyTable() {}

    static String of(CommandRegistry commands, Keymap vim) {
        StringBuilder page = new StringBuilder("""
                # Keys

                Every command of the IDE, with its default keys and the action that a [keymap](config.md#keymaps) calls it by. F1 shows
                the keys that you have now, and Ctrl+P runs a command by name. The last column, where there is one, holds the keys under
                `--keymap-name vim` if they differ; [vim.md](vim.md) has the editor's modes.

                This page is generated from the command registry: `mvn -pl ide -am test -Dpintail.acceptScreens` rewrites it.
                """);
        for (String scope : Scopes.of(commands)) {
            boolean differs = commands.in(scope).stream()
                    .anyMatch(command -> !vim.keys(command.id()).equals(commands.keys(command.id())));
            page.append("\n## " + Scopes.title(scope) + "\n\n| Keys | Command | Action |" + (differs ? " Vim |" : ""));
            page.append("\n| --- | --- | --- |" + (differs ? " --- |" : "") + "\n");
            for (Command command : commands.in(scope)) {
                List<String> keys = commands.keys(command.id());
                List<String> modal = vim.keys(command.id());
                page.append("| " + spell(keys) + " | " + command.title().replace("|", "\\|") + " | `" + command.id()
                        + "` |");
                page.append(
                        differs
                                ? " " + (modal.equals(keys) ? "" : modal.isEmpty() ? "none" : spell(modal)) + " |\n"
                                : "\n");
            }
        }
        return page.toString();
    }

    private static String spell(List<String> keys) {
        return keys.stream()
                .map(key -> "`" + Keymap.spell(key).replace("|", "\\|") + "`")
                .collect(Collectors.joining(", "));
    }
}
