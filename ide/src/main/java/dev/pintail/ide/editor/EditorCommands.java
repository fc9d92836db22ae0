package dev.pintail.ide.editor;

import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The commands that edit, move and select in the editor. */
public final class EditorCommands {
    private final Supplier<EditorPane> editor;
    private final Clipboard clipboard;
    private final CommandRegistry commands;

    private EditorCommands(Supplier<EditorPane> editor, Clipboard clipboard, CommandRegistry commands) {
        this.editor = editor;
        this.clipboard = clipboard;
        this.commands = commands;
    }

    public static void register(Supplier<EditorPane> editor, Clipboard clipboard, CommandRegistry commands) {
        EditorCommands all = new EditorCommands(editor, clipboard, commands);
        all.editing();
        all.moving();
    }

    private void editing() {
        add("undo", "Undo", Buffer::undo);
        add("redo", "Redo", Buffer::redo);
        add("copy", "Copy the selection or the line", this::copy);
        add("cut", "Cut the selection or the line", this::cut);
        add("paste", "Paste", buffer -> clipboard.paste(buffer::insert));
        add("toggle_comment", "Comment the lines in or out", LineEdits::toggleComment);
        add("indent", "Indent", LineEdits::indent);
        add("dedent", "Take back an indent", LineEdits::dedent);
        add("new_line", "New line at the same indent", LineEdits::newLine);
        add("delete_line", "Delete the line", LineEdits::delete);
        add("delete_left", "Delete left", buffer -> editor.get().pairs().deleteLeft(buffer));
        addDeletion("delete_right", Motion.RIGHT);
        addDeletion("delete_word_left", Motion.WORD_LEFT);
        addDeletion("delete_word_right", Motion.WORD_RIGHT);
        addDeletion("delete_to_start_of_line", Motion.LINE_START);
        addDeletion("delete_to_end_of_line", Motion.LINE_END);
    }

    private void moving() {
        addMotions("cursor_", "Move ", false);
        add("scroll_up_one", "Scroll up a line", buffer -> editor.get().view().scroll(-1));
        add(
                "scroll_down_one",
                "Scroll down a line",
                buffer -> editor.get().view().scroll(1));
        add("select_all", "Select everything", buffer -> buffer.select(new Selection(0, length(buffer))));
        add("select_word", "Select the word", buffer -> buffer.select(Words.around(buffer.document(), cursor(buffer))));
        add("select_line", "Select the line", LineEdits::select);
        addMotions("select_", "Select ", true);
        add("clear_selection", "Drop the selection", buffer -> buffer.select(Selection.at(cursor(buffer))));
    }

    private void addMotions(String prefix, String verb, boolean extend) {
        for (Motion motion : Motion.values()) {
            add(prefix + motion.id(), verb + motion.phrase, buffer -> {
                int page = editor.get().page();
                buffer.move(motion, extend, editor.get().view().rows(), page);
                if (motion == Motion.PAGE_UP || motion == Motion.PAGE_DOWN) {
                    editor.get().view().scroll(motion.rows(page));
                }
            });
        }
    }

    private void addDeletion(String action, Motion motion) {
        add(
                action,
                "Delete " + motion.phrase,
                buffer -> buffer.deleteTo(motion.target(editor.get().view().rows(), cursor(buffer), 0, 0)));
    }

    private void add(String action, String title, Consumer<Buffer> edit) {
        commands.add(Command.of(
                EditorPane.SCOPE + "." + action,
                title,
                () -> edit.accept(editor.get().buffer())));
    }

    private void copy(Buffer buffer) {
        if (buffer.selection().isEmpty()) {
            clipboard.copy(LineEdits.text(buffer), "the line");
        } else {
            clipboard.copy(buffer.selectedText(), "the selection");
        }
    }

    private void cut(Buffer buffer) {
        copy(buffer);
        if (buffer.selection().isEmpty()) {
            LineEdits.delete(buffer);
        } else {
            buffer.insert("");
        }
    }

    private static int cursor(Buffer buffer) {
        return buffer.selection().cursor();
    }

    private static int length(Buffer buffer) {
        return buffer.document().length();
    }
}
