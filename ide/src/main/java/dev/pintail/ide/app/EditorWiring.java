package dev.pintail.ide.app;

import dev.pintail.ide.editor.EditorCommands;
import dev.pintail.ide.editor.TabCommands;
import dev.pintail.ide.editor.file.TabFiles;

/** Adds the editor's commands. */
final class EditorWiring {
    private EditorWiring() {}

    static void wire(Parts parts) {
        EditorCommands.register(parts.editors::current, parts.shell.clipboard(), parts.shell.commands());
        TabFiles files = new TabFiles(parts.editors, parts.shell);
        files.register();
        TabCommands tabs = new TabCommands(parts.editors, parts.shell, files::save);
        tabs.register();
    }
}
