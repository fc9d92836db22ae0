package dev.pintail.ide.app;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.editor.EditorCommands;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.Formatting;
import dev.pintail.ide.editor.TabCommands;
import dev.pintail.ide.editor.file.ExternalEditor;
import dev.pintail.ide.editor.file.TabFiles;
import dev.pintail.ide.editor.find.FindBar;
import dev.pintail.ide.editor.find.GoToLine;
import dev.pintail.ide.input.Input;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.vim.Memory;
import dev.pintail.ide.vim.TabHost;
import dev.pintail.ide.vim.VimMode;

/** Adds the editor's commands, and Vim's modes if the keymap asks for them. */
final class EditorWiring {
    private EditorWiring() {}

    static void wire(Parts parts) {
        Editors editors = parts.editors;
        Shell shell = parts.shell;
        CommandRegistry commands = shell.commands();
        String scope = EditorPane.SCOPE + ".";

        commands.add(Command.of(scope + "format_buffer", "Format the SQL", () -> new Formatting(editors, shell).start())
                .hinted("Format"));
        FindBar find = new FindBar(editors, shell);
        find.register(commands);
        parts.onClose.add(find::close);
        commands.add(
                Command.of(scope + "goto_line", "Go to a line", () -> new GoToLine(editors, shell.dialog()).ask()));
        TabFiles files = parts.files;
        files.register();
        commands.add(Command.of(
                scope + "launch_external_editor",
                "Edit in $VISUAL or $EDITOR",
                new ExternalEditor(editors, shell, parts.loop.display())::launch));
        TabCommands tabs = new TabCommands(editors, shell, files::save);
        tabs.register();
        EditorCommands.register(editors::current, shell.clipboard(), commands);
        boolean vim = !commands.keys(VimMode.LEAVE).isEmpty();
        commands.add(Command.of(VimMode.LEAVE, "Go to Vim's normal mode", () -> editors.key(Input.Key.named("escape")))
                .when(() -> vim));
        if (vim) {
            Memory memory = new Memory();
            shell.clipboard().onCopy(memory::copied);
            editors.useModes(tab -> new VimMode(tab.buffer(), memory, new TabHost(tab, editors, tabs, files, shell)));
        }
    }
}
