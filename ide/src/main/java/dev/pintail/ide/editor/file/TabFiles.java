package dev.pintail.ide.editor.file;

import dev.pintail.data.output.OutputException;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.dialog.Choices;
import dev.pintail.ide.dialog.Choices.Choice;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Edit;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.editor.FileLink;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.HomeFolder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens files in tabs and saves tabs to files, with the questions that go with it. UI thread only. */
public final class TabFiles {
    private static final String OPEN = "Open a file";
    private static final String SAVE = "Save to a file";

    private final Editors editors;
    private final Shell shell;
    /** The steps of saves that are with the worker. */
    private int saving;

    private @Nullable Runnable afterSaving;

    public TabFiles(Editors editors, Shell shell) {
        this.editors = editors;
        this.shell = shell;
    }

    public void register() {
        CommandRegistry commands = shell.commands();
        commands.add(Command.of(EditorPane.SCOPE + ".load_buffer", "Open a file", () -> askToOpen(folder(), "")));
        commands.add(
                Command.of(EditorPane.SCOPE + ".save_buffer", "Save the tab", () -> save(editors.current(), () -> {})));
        commands.add(Command.of(
                EditorPane.SCOPE + ".save_buffer_as",
                "Save the tab under another name",
                () -> askToSave(editors.current(), folder(), "", () -> {})));
    }

    /** What a question starts with: the folder of the tab's file. */
    private String folder() {
        Path parent =
                editors.current().file().map(link -> link.path().getParent()).orElse(null);
        Path here = Path.of("").toAbsolutePath();
        if (parent == null || parent.equals(here)) {
            return "";
        }
        String folder = (parent.startsWith(here) ? here.relativize(parent) : parent).toString();
        return folder.endsWith("/") ? folder : folder + "/";
    }

    private void ask(String title, String typed, String problem, Consumer<String> onPath) {
        Field.File field = new Field.File("File", typed, shell.workers());
        shell.dialog()
                .ask(new Form(title, "", List.of(field), () -> onPath.accept(field.value()))
                        .checkedBy(() -> field.value().isBlank()
                                ? Optional.of("Type the path of a file. Tab completes it")
                                : Optional.empty())
                        .complaining(problem));
    }

    private void askToOpen(String typed, String problem) {
        ask(OPEN, typed, problem, this::open);
    }

    private void askToSave(EditorPane tab, String typed, String problem, Runnable then) {
        ask(SAVE, typed, problem, path -> saveAs(tab, path, false, then));
    }

    /** @throws InvalidPathException if no file can have that name */
    private static Path pathOf(String typed) {
        return Path.of(HomeFolder.expand(typed)).toAbsolutePath();
    }

    /** Shows a file in a tab. If one has it already, that comes into sight, and is read again unless it has changes. */
    public void open(String typed) {
        shell.workers()
                .submit(
                        Workers.Lane.FILES,
                        () -> ScriptFile.open(pathOf(typed)),
                        this::show,
                        failure -> askToOpen(typed, "Cannot open it: " + reason(failure)));
    }

    private void show(ScriptFile.Opened file) {
        for (EditorPane tab : editors.all()) {
            if (tab.file()
                    .filter(link ->
                            link.path().normalize().equals(file.link().path().normalize()))
                    .isPresent()) {
                editors.select(tab);
                if (tab.isUnsaved()) {
                    shell.notices().show(tab.title() + " is open already, with changes", Role.WARNING);
                } else if (!file.document().sameText(tab.buffer().document())) {
                    Edit edit = Edit.between(
                            tab.buffer().document().text(), file.document().text());
                    tab.buffer()
                            .apply(edit, edit.follow(tab.buffer().selection().cursor()));
                    tab.savedAs(file.link(), file.document());
                }
                return;
            }
        }
        editors.open(file.document(), file.link());
    }

    /** Saves to the tab's file, or asks for one. {@code then} runs once the file is written. */
    public void save(EditorPane tab, Runnable then) {
        FileLink link = tab.file().orElse(null);
        if (link == null) {
            askToSave(tab, "", "", then);
            return;
        }
        String typed = link.path().toString();
        step(
                () -> ScriptFile.hasChanged(link),
                changed -> {
                    if (!tab.file().equals(Optional.of(link))) {
                        // An earlier save has ended since.
                        save(tab, then);
                    } else if (changed) {
                        confirm(tab, typed, " has changed on disk since this tab read or wrote it.", then);
                    } else {
                        write(tab, typed, true, then);
                    }
                },
                failure -> askToSave(tab, typed, "Cannot save it: " + reason(failure), then));
    }

    /** Saves to the typed path, which becomes the tab's file. Unless {@code forced}, it asks before it overwrites. */
    public void saveAs(EditorPane tab, String typed, boolean forced, Runnable then) {
        step(
                () -> Files.isRegularFile(pathOf(typed)),
                exists -> {
                    if (exists && !forced) {
                        confirm(tab, typed, " exists already.", then);
                    } else {
                        write(tab, typed, exists, then);
                    }
                },
                failure -> askToSave(tab, typed, "Cannot save it: " + reason(failure), then));
    }

    /**
     * Goes on once the saves under way are on disk, and not at all if one of them fails or has a question. A second
     * call goes on at once, so that a disk which hangs traps nobody.
     */
    public void whenSaved(Runnable then) {
        afterSaving = saving > 0 && afterSaving == null ? then : null;
        if (afterSaving == null) {
            then.run();
        }
    }

    private <T> void step(Callable<T> job, Consumer<T> onResult, Consumer<Throwable> onFailure) {
        saving++;
        shell.workers()
                .submit(
                        Workers.Lane.FILES,
                        job,
                        result -> {
                            saving--;
                            onResult.accept(result);
                            if (saving == 0 && afterSaving != null) {
                                whenSaved(afterSaving);
                            }
                        },
                        failure -> {
                            saving--;
                            afterSaving = null;
                            onFailure.accept(failure);
                        });
    }

    private void confirm(EditorPane tab, String typed, String why, Runnable then) {
        afterSaving = null;
        shell.dialog()
                .ask(new Choices(
                        SAVE,
                        typed + why,
                        List.of(
                                new Choice("Overwrite", () -> write(tab, typed, true, then)),
                                new Choice("Another name", () -> askToSave(tab, typed, "", then)),
                                new Choice("Cancel", () -> {}))));
    }

    private void write(EditorPane tab, String typed, boolean replacing, Runnable then) {
        Document document = tab.buffer().document();
        step(
                () -> ScriptFile.save(pathOf(typed), document, replacing),
                link -> {
                    tab.savedAs(link, document);
                    shell.notices().show("Saved " + tab.title(), Role.SUCCESS);
                    then.run();
                },
                failure -> askToSave(
                        tab,
                        typed,
                        failure instanceof OutputException ? reason(failure) : "Cannot save it: " + reason(failure),
                        then));
    }

    static String reason(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "there is not enough memory";
        }
        return failure instanceof InvalidPathException invalid
                ? invalid.getReason()
                : String.valueOf(failure.getMessage());
    }
}
