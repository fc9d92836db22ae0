package dev.pintail.ide.editor.file;

import dev.pintail.adbc.internal.scratch.ScratchSpace;
import dev.pintail.ide.editor.Document;
import dev.pintail.ide.editor.Edit;
import dev.pintail.ide.editor.EditorPane;
import dev.pintail.ide.editor.Editors;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.terminal.Display;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Workers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Lets the user's own editor work on the text of a tab, on the IDE's terminal. UI thread only. */
public final class ExternalEditor {
    private static final Workers.Lane LANE = new Workers.Lane("external-editor");

    /** What a shell exits with for a program that it cannot find. */
    private static final int NOT_FOUND = 127;

    private final Editors editors;
    private final Shell shell;
    private final Display display;
    private boolean running;

    public ExternalEditor(Editors editors, Shell shell, Display display) {
        this.editors = editors;
        this.shell = shell;
        this.display = display;
    }

    public void launch() {
        if (running) {
            return;
        }
        Map<String, String> environment = display.environment();
        String program = Stream.of("VISUAL", "EDITOR")
                .map(environment::get)
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .orElse(environment.containsKey("PATH") ? "vi" : "");
        if (program.isEmpty()) {
            shell.notices().show("Neither VISUAL nor EDITOR names an editor", Role.WARNING);
            return;
        }
        EditorPane tab = editors.current();
        Document before = tab.buffer().document();
        try {
            display.suspend();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        running = true;
        shell.workers()
                .submit(
                        LANE,
                        () -> edit(program, environment, before.text()),
                        edit -> {
                            resume();
                            take(tab, before, edit);
                        },
                        failure -> {
                            resume();
                            shell.dialog().tell("The text is unchanged", TabFiles.reason(failure));
                        });
    }

    private void resume() {
        running = false;
        try {
            display.resume();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The variable is a shell command, as it is for git. The path reaches it as an argument, never as shell text. */
    private static Edit edit(String program, Map<String, String> environment, String text)
            throws IOException, InterruptedException {
        Path folder = Files.createDirectory(ScratchSpace.newPath("edit"));
        Path file = folder.resolve("query.sql");
        boolean ended = text.endsWith("\n");
        Files.writeString(file, ended ? text : text + "\n");
        ProcessBuilder command = new ProcessBuilder(
                        "/bin/sh", "-c", "trap : INT; " + program + " \"$@\"", "sh", file.toString())
                .inheritIO();
        command.environment().putAll(environment);
        int status = command.start().waitFor();
        if (status != 0) {
            ScratchSpace.remove(folder);
            throw new IOException(
                    status == NOT_FOUND
                            ? "There is no program " + program + ". VISUAL or EDITOR names your editor."
                            : program + " ended with status " + status + ".");
        }
        String edited = readBack(file, text.contains("\r"));
        ScratchSpace.remove(folder);
        return Edit.between(text, !ended && edited.endsWith("\n") ? edited.substring(0, edited.length() - 1) : edited);
    }

    /** A carriage return that was in the text is data, and stays. */
    private static String readBack(Path file, boolean hadReturns) throws IOException {
        try {
            String text = ScriptFile.open(file).document().text();
            return hadReturns ? Files.readString(file) : text;
        } catch (IOException e) {
            throw new IOException(
                    "Cannot read what the editor saved: " + e.getMessage() + ". Until Pintail ends, it is in " + file,
                    e);
        }
    }

    private void take(EditorPane tab, Document before, Edit edit) {
        EditorPane target =
                editors.all().contains(tab) && before.sameText(tab.buffer().document()) ? tab : editors.open("");
        if (target != tab) {
            target.buffer().replace(0, 0, before.text());
        }
        target.buffer().apply(edit, edit.follow(target.buffer().selection().cursor()));
    }
}
