package dev.pintail.ide.results;

import dev.pintail.ide.clipboard.Clipboard;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.viewer.Viewer;
import dev.pintail.ide.work.Database;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The commands of the results pane. */
public final class ResultsCommands {
    private static final long ALL_ROWS = Long.MAX_VALUE / 2;
    private static final int ALL_COLUMNS = Integer.MAX_VALUE / 2;

    private final Supplier<ResultsPane> pane;
    private final Viewer viewer;
    private final Clipboard clipboard;

    public ResultsCommands(Supplier<ResultsPane> pane, Viewer viewer, Clipboard clipboard) {
        this.pane = pane;
        this.viewer = viewer;
        this.clipboard = clipboard;
    }

    public void register(CommandRegistry commands) {
        for (Command command : List.of(
                command("next_tab", "Next tab", () -> pane.get().stepTab(1))
                        .when(() -> pane.get().tabCount() > 1)
                        .hinted("Next tab"),
                command("previous_tab", "Previous tab", () -> pane.get().stepTab(-1)),
                onCell("view_cell", "Show the whole value", this::view).hinted("View"),
                onCell("select_cursor", "Show the whole value", this::view),
                command("copy_selection", "Copy the value or the error", this::copy),
                move("up", "Move up", -1, 0),
                move("down", "Move down", 1, 0),
                move("left", "Move left", 0, -1),
                move("right", "Move right", 0, 1),
                onCell("cursor_next_cell", "Next cell", () -> grid().step(1)),
                onCell("cursor_previous_cell", "Previous cell", () -> grid().step(-1)),
                command("cursor_page_up", "Move a page up", () -> page(-1)),
                command("cursor_page_down", "Move a page down", () -> page(1)),
                move("row_start", "Move to the first column", 0, -ALL_COLUMNS),
                move("row_end", "Move to the last column", 0, ALL_COLUMNS),
                move("column_start", "Move to the first row", -ALL_ROWS, 0),
                move("column_end", "Move to the last row", ALL_ROWS, 0),
                move("table_start", "Move to the first cell", -ALL_ROWS, -ALL_COLUMNS),
                move("table_end", "Move to the last cell", ALL_ROWS, ALL_COLUMNS))) {
            commands.add(command);
        }
    }

    private static Command command(String action, String title, Runnable work) {
        return Command.of(ResultsPane.SCOPE + "." + action, title, work);
    }

    private Command onCell(String action, String title, Runnable work) {
        return command(action, title, work).when(() -> pane.get().showsRows());
    }

    private Command move(String where, String title, long rows, int columns) {
        return command("cursor_" + where, title, () -> pane.get().tab().move(rows, columns));
    }

    private void page(long pages) {
        long rows = pages * pane.get().tab().rows().size();
        if (pane.get().showsRows()) {
            pane.get().tab().rows().scroll(rows);
        }
        pane.get().tab().move(rows, 0);
    }

    private Grid grid() {
        return (Grid) pane.get().tab();
    }

    private void view() {
        try {
            String value = grid().value();
            if (value == null) {
                viewer.show(grid().place(), width -> List.of(Line.of(Cell.NULL.text(), Role.NULL)));
            } else {
                viewer.showText(grid().place(), value);
            }
        } catch (IOException e) {
            showUnreadable(e);
        }
    }

    private void copy() {
        try {
            if (pane.get().showsRows()) {
                clipboard.copy(Objects.requireNonNullElse(grid().value(), ""), "the value");
            } else if (pane.get().tab() instanceof Messages messages && messages.error() != null) {
                clipboard.copy(Objects.requireNonNull(messages.error()), "the error");
            }
        } catch (IOException e) {
            showUnreadable(e);
        }
    }

    private void showUnreadable(IOException cause) {
        viewer.show(grid().place(), width -> Line.wrapped(Database.describe(cause), width, Role.ERROR));
    }
}
