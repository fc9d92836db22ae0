package dev.pintail.ide.editor;

import dev.pintail.ide.command.Command;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Choices.Choice;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.TextField;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The commands that open, close, name and choose tabs. */
public final class TabCommands {
    private final Editors editors;
    private final Shell shell;
    private final BiConsumer<EditorPane, Runnable> save;

    /** {@code save} writes a tab to a file, and goes on with the runnable if that succeeds. */
    public TabCommands(Editors editors, Shell shell, BiConsumer<EditorPane, Runnable> save) {
        this.editors = editors;
        this.shell = shell;
        this.save = save;
        editors.onCloseClick(this::close);
    }

    public void register() {
        add("new_buffer", "New tab", () -> editors.open(""));
        add("close_buffer", "Close the tab", () -> close(editors.current()));
        add("close_all_buffers", "Close all tabs", this::closeAll);
        add("reopen_buffer", "Reopen the tab last closed", this::reopen);
        add("rename_buffer", "Rename the tab", this::rename);
        add("next_buffer", "Next tab", () -> editors.step(1));
        add("previous_buffer", "Previous tab", () -> editors.step(-1));
        for (int number = 1; number <= 9; number++) {
            int index = number - 1;
            add(
                    "buffer_" + number,
                    "Go to tab " + number,
                    () -> editors.all().stream().skip(index).findFirst().ifPresent(editors::select));
        }
    }

    private void add(String action, String title, Runnable run) {
        shell.commands().add(Command.of(EditorPane.SCOPE + "." + action, title, run));
    }

    /** Asks first if the tab has text that is in no file. */
    public void close(EditorPane tab) {
        if (tab.isEmpty() || !tab.isUnsaved()) {
            discard(tab);
            return;
        }
        String text = tab.title()
                + (tab.file().isPresent() ? " has changes that are not saved." : " has text that is in no file.");
        shell.dialog()
                .ask(new Choices(
                        "Close the tab",
                        text,
                        List.of(
                                new Choice("Save", () -> save.accept(tab, () -> close(tab))),
                                new Choice("Discard", () -> discard(tab)),
                                new Choice("Keep open", () -> {}))));
    }

    private void closeAll() {
        Runnable close = () -> editors.all().forEach(editors::close);
        List<String> unsaved = editors.all().stream()
                .filter(tab -> !tab.isEmpty() && tab.isUnsaved())
                .map(EditorPane::title)
                .toList();
        if (unsaved.isEmpty()) {
            close.run();
        } else {
            shell.dialog()
                    .ask(new Choices(
                            "Close all tabs",
                            "Not saved: " + String.join(", ", unsaved),
                            List.of(new Choice("Discard", close), new Choice("Keep open", () -> {}))));
        }
    }

    public void discard(EditorPane tab) {
        editors.close(tab);
        if (!tab.isEmpty()) {
            String key = shell.commands().spellKey(EditorPane.SCOPE + ".reopen_buffer");
            shell.notices().show("Closed " + tab.title() + ". " + key + " reopens it", Role.MUTED);
        }
    }

    private void reopen() {
        if (!editors.reopen()) {
            shell.notices().show("No tab has been closed", Role.MUTED);
        }
    }

    private void rename() {
        EditorPane tab = editors.current();
        if (tab.file().isPresent()) {
            shell.notices().show("A tab with a file has that file's name", Role.MUTED);
            return;
        }
        Field.Text name = new Field.Text("Name", new TextField(tab.title()).selectAll());
        shell.dialog()
                .ask(new Form(
                                "Rename the tab",
                                "",
                                List.of(name),
                                () -> tab.rename(name.value().strip()))
                        .checkedBy(
                                () -> name.value().isBlank() ? Optional.of("A tab needs a name") : Optional.empty()));
    }
}
