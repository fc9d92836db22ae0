package dev.pintail.ide.vim;

import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.Selection;
import dev.pintail.ide.editor.TabCommands;
import dev.pintail.ide.editor.file.TabFiles;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import java.util.function.Consumer;

/** What Vim in one tab gets from the IDE: the clipboard, the view, and the commands for files and tabs. */
public record TabHost(EditorPane tab, Editors editors, TabCommands tabs, TabFiles files, Shell shell) implements Host {
    @Override
    public void complain(String message) {
        shell.notices().show(message, Role.WARNING);
    }

    @Override
    public void yanked(String text) {
        shell.clipboard().offer(text);
    }

    @Override
    public void readClipboard(Consumer<String> onText) {
        shell.clipboard().paste(text -> onText.accept(text.replace("\r\n", "\n")));
    }

    @Override
    public void scrollCursorTo(double share) {
        tab.scrollCursorTo(share);
    }

    @Override
    public Selection inSight() {
        return tab.inSight();
    }

    @Override
    public void scroll(int rows) {
        tab.scroll(rows);
    }

    @Override
    public void stepTab(int count) {
        editors.step(count);
    }

    @Override
    public boolean command(String name, boolean forced, String argument) {
        switch (name) {
            case "w", "write", "sav", "saveas" -> write(argument, forced, () -> {});
            case "wq", "x" -> write(argument, forced, () -> leave(false));
            case "wa", "wall" -> writeAll();
            case "wqa", "xa" -> {
                writeAll();
                run("quit");
            }
            case "commit", "rollback" -> run(name + "_transaction");
            case "q", "quit" -> leave(forced);
            case "qa", "qall" -> run("quit");
            case "bd", "bdelete", "tabc", "tabclose" -> close(forced);
            case "e", "edit", "tabe", "tabedit", "tabnew", "enew" -> edit(name, argument);
            case "bn", "bnext", "tabn", "tabnext" -> editors.step(1);
            case "bp", "bprevious", "tabp", "tabprevious" -> editors.step(-1);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void write(String path, boolean forced, Runnable then) {
        if (path.isEmpty()) {
            files.save(tab, then);
        } else if (path.startsWith("!") || path.startsWith(">>")) {
            complain(":w takes a file to write, and neither ! nor >>");
        } else {
            files.saveAs(tab, path, forced, then);
        }
    }

    private void writeAll() {
        for (EditorPane other : editors.all()) {
            if (other.file().isPresent() && other.isUnsaved()) {
                files.save(other, () -> {});
            }
        }
    }

    private void edit(String name, String path) {
        if (!path.isEmpty()) {
            files.open(path);
        } else {
            run(EditorPane.SCOPE + (name.equals("e") || name.equals("edit") ? ".load_buffer" : ".new_buffer"));
        }
    }

    /** Closes the tab, or with the only one ends the IDE. */
    private void leave(boolean forced) {
        if (editors.all().size() > 1) {
            close(forced);
        } else if (!forced && tab.file().isPresent() && tab.isUnsaved()) {
            complain(tab.title() + " has changes: :wq saves them, :q! leaves the file as it is");
        } else {
            run("quit");
        }
    }

    private void close(boolean forced) {
        if (forced) {
            tabs.discard(tab);
        } else {
            tabs.close(tab);
        }
    }

    private void run(String id) {
        shell.commands().get(id).runIfEnabled();
    }
}
