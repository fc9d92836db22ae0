package dev.pintail.ide.editor;

import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import dev.pintail.ide.work.Workers;
import dev.pintail.spi.Dialect;
import dev.pintail.sql.format.SqlFormatter;
import java.util.ArrayList;
import java.util.List;

/** Lays out the text of the tab in sight on a worker, as one step to undo. The cursor stays with its word. */
public record Formatting(Editors editors, Shell shell) {
    private static final Workers.Lane LANE = new Workers.Lane("format");

    private record Formatted(Edit edit, int cursor, List<String> notes) {}

    public void start() {
        Buffer buffer = editors.current().buffer();
        Dialect dialect = editors.current().connection().dialect();
        Document document = buffer.document();
        int cursor = buffer.selection().cursor();
        shell.workers()
                .submit(
                        LANE,
                        () -> {
                            String before = document.text();
                            List<String> notes = new ArrayList<>();
                            String after = SqlFormatter.format(before, dialect, notes::add);
                            return new Formatted(
                                    Edit.between(before, after), SqlFormatter.mapOffset(before, after, cursor), notes);
                        },
                        done -> {
                            if (!document.sameText(buffer.document())) {
                                shell.notices().show("Not formatted: the text changed meanwhile", Role.WARNING);
                            } else {
                                show(buffer, done);
                            }
                        },
                        failure -> shell.notices().show("Not formatted: " + Database.describe(failure), Role.ERROR));
    }

    private void show(Buffer buffer, Formatted done) {
        boolean changes = !done.edit().removed().equals(done.edit().inserted());
        if (changes) {
            buffer.apply(done.edit(), done.cursor());
        }
        if (!done.notes().isEmpty()) {
            shell.notices().show(done.notes().get(0), Role.WARNING);
        } else if (!changes) {
            shell.notices().show("Already formatted", Role.MUTED);
        }
    }
}
