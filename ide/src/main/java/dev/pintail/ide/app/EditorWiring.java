package dev.pintail.ide.app;

import dev.pintail.ide.editor.EditorCommands;

/** Adds the editor's commands. */
final class EditorWiring {
    private EditorWiring() {}

    static void wire(Parts parts) {
        EditorCommands.register(parts.editors::current, parts.shell.clipboard(), parts.shell.commands());
    }
}
