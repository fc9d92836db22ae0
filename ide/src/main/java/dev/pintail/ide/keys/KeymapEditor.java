package dev.pintail.ide.keys;

import dev.pintail.core.config.ConfigException;
import dev.pintail.core.config.UserKeymap;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.command.Keymap;
import dev.pintail.ide.command.KeymapDraft;
import dev.pintail.ide.command.KeymapFile;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The commands of the keymap editor. Its changes take effect when they are saved. UI thread only. */
public final class KeymapEditor {
    static final String SCOPE = "keymap_editor";

    private final Shell shell;
    private final Runnable onClose;
    private @Nullable KeymapScreen screen;

    public KeymapEditor(Shell shell, Runnable onClose) {
        this.shell = shell;
        this.onClose = onClose;
    }

    public void register() {
        CommandRegistry commands = shell.commands();
        commands.add(Command.of("edit_keymap", "Change the keys", this::open)
                .when(() -> shell.settings().keymapFile().isPresent()));
        commands.add(Command.of(SCOPE + ".bind", "Add a key", this::bind).hinted("Add key"));
        commands.add(Command.of(SCOPE + ".unbind", "Remove a key", this::unbind).hinted("Remove"));
        commands.add(Command.of(SCOPE + ".save", "Save the keymap", () -> save(() -> {}))
                .hinted("Save"));
        commands.add(
                Command.of(SCOPE + ".close", "Close", () -> leave(() -> {})).hinted("Close"));
        commands.add(Command.of(
                SCOPE + ".reset",
                "Go back to the default keys",
                () -> withChosen(chosen -> screen().draft.reset(chosen.id()))));
        commands.add(Command.of(SCOPE + ".display", "Show the key in the footer", () -> withChosen(this::askDisplay)));
        addMove("up", -1, 0);
        addMove("down", 1, 0);
        addMove("page_up", 0, -1);
        addMove("page_down", 0, 1);
    }

    private void addMove(String name, int rows, int pages) {
        shell.commands()
                .add(Command.of(
                        SCOPE + ".cursor_" + name,
                        "Move " + name.replace("page_", "a page "),
                        () -> withChosen(chosen -> screen().list.move(rows, pages))));
    }

    public void open() {
        KeymapFile file = shell.settings().keymapFile().orElseThrow();
        shell.workers()
                .submit(
                        Workers.Lane.FILES,
                        file::load,
                        draft -> {
                            if (screen == null) {
                                screen = new KeymapScreen(
                                        shell.commands(),
                                        draft,
                                        this::bind,
                                        () -> leave(shell.commands().get("quit").action()));
                                shell.overlays().open(screen);
                            }
                        },
                        failure -> shell.dialog().tell("The keymap cannot be read", words(failure)));
    }

    private KeymapScreen screen() {
        return Objects.requireNonNull(screen);
    }

    private void withChosen(Consumer<Command> action) {
        screen().tell("", Role.TEXT);
        screen().list.current().ifPresent(action);
    }

    private void bind() {
        KeymapScreen shown = screen();
        withChosen(chosen -> shell.overlays()
                .open(new KeyCapture(
                        shell.overlays(),
                        chosen.title(),
                        key -> shown.warnings(chosen, key),
                        key -> shown.draft.bind(chosen.id(), key))));
    }

    private void unbind() {
        KeymapDraft draft = screen().draft;
        withChosen(chosen -> {
            List<String> keys = draft.result().keys(chosen.id());
            if (keys.size() == 1) {
                draft.unbind(chosen.id(), keys.get(0));
            } else if (keys.size() > 1) {
                List<Item<String>> items = keys.stream()
                        .map(key -> new Item<>(Keymap.spell(key), "", key))
                        .toList();
                shell.dialog().ask(Picker.menu("Remove which key?", items, key -> draft.unbind(chosen.id(), key)));
            }
        });
    }

    private void askDisplay(Command chosen) {
        KeymapScreen shown = screen();
        List<String> keys = shown.draft.result().keys(chosen.id());
        if (keys.isEmpty()) {
            shown.tell("Give it a key first.", Role.WARNING);
            return;
        }
        String now = shown.draft.display(chosen.id());
        Field.Text text = new Field.Text("Shown as", now.isEmpty() ? Keymap.abbreviate(keys.get(0)) : now);
        shell.dialog()
                .ask(new Form(
                        chosen.title(),
                        "The footer shows the key as this text. Leave it empty for the usual footer.",
                        List.of(text),
                        () -> shown.draft.display(chosen.id(), text.value().strip())));
    }

    private void save(Runnable then) {
        KeymapScreen shown = screen();
        KeymapFile file = shell.settings().keymapFile().orElseThrow();
        String name = shown.draft.name();
        List<UserKeymap.Entry> entries = shown.draft.entries();
        Set<String> changed = shown.draft.unsaved();
        Keymap result = shown.draft.result();
        if (changed.isEmpty()) {
            shown.tell("There is nothing to save.", Role.MUTED);
            return;
        }
        shell.workers()
                .submit(
                        Workers.Lane.FILES,
                        () -> file.save(name, entries, changed),
                        words -> {
                            shown.draft.savedAs(entries);
                            shell.commands().use(result);
                            shown.tell(words, Role.SUCCESS);
                            then.run();
                        },
                        failure -> shown.tell("Not saved: " + words(failure), Role.ERROR));
    }

    private void leave(Runnable then) {
        KeymapScreen shown = screen();
        Runnable close = () -> {
            shell.overlays().close(shown);
            screen = null;
            onClose.run();
            then.run();
        };
        if (shown.draft.unsaved().isEmpty()) {
            close.run();
            return;
        }
        shell.dialog()
                .ask(new Choices(
                        "Unsaved keys",
                        "Save the changes to the keymap?",
                        List.of(
                                new Choices.Choice("Save", () -> save(close)),
                                new Choices.Choice("Discard", close),
                                new Choices.Choice("Keep editing", () -> {}))));
    }

    private static String words(Throwable failure) {
        return failure instanceof ConfigException faulty ? faulty.getMessage() : Database.describe(failure);
    }
}
