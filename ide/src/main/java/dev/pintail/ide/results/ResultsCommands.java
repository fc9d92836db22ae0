package dev.pintail.ide.results;

import dev.pintail.data.text.Quantities;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.command.CommandRegistry;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** The commands of the results pane. */
public final class ResultsCommands {
    private static final long ALL_ROWS = Long.MAX_VALUE / 2;
    private static final int ALL_COLUMNS = Integer.MAX_VALUE / 2;

    /** What the menu leaves out: moving about, and second names for what it has. */
    private static final List<String> UNLISTED = List.of(".cursor_", ".select_", ".focus_", "_tab", "_context_menu");

    private final Supplier<ResultsPane> pane;
    private final Shell shell;

    public ResultsCommands(Supplier<ResultsPane> pane, Shell shell) {
        this.pane = pane;
        this.shell = shell;
    }

    public void register() {
        add(command("next_tab", "Next tab", () -> pane.get().stepTab(1))
                .when(() -> pane.get().tabCount() > 1)
                .hinted("Next tab"));
        add(command("previous_tab", "Previous tab", () -> pane.get().stepTab(-1)));
        add(onCell(pane, "view_cell", "Show the whole value", () -> CellViewer.show(grid(), shell))
                .hinted("View"));
        add(onCell(pane, "select_cursor", "Show the whole value", () -> CellViewer.show(grid(), shell)));
        add(onCell(
                pane,
                "view_row",
                "Show the row, a line for each column",
                () -> shell.viewer().show(new RecordSheet(grid()))));
        add(onCell(pane, "show_context_menu", "List what can be done here", this::menu)
                .hinted("Menu"));
        add(command("copy_selection", "Copy the selection or the error", this::copy));
        add(onCell(
                pane,
                "copy_as",
                "Copy as TSV, CSV, Markdown or JSON",
                () -> SelectionCopy.of(grid(), shell).offerForms()));
        add(onColumns("jump_to_column", "Go to a column by name", this::jump));
        add(onColumns("hide_columns", "Hide the selected columns", this::hide));
        add(onColumns("show_columns", "Show the hidden columns", this::showAll));
        add(onColumns("freeze_columns", "Freeze the selected columns, or let them go", this::freeze));
        add(onColumns(
                "undo",
                "Undo a change to the view",
                () -> tell(grid().canUndo() ? "Undid " + grid().undo() : "Nothing to undo")));
        add(onColumns(
                "redo",
                "Redo a change to the view",
                () -> tell(grid().canRedo() ? "Redid " + grid().redo() : "Nothing to redo")));
        addMoves("cursor_", "Move ", false);
        add(onCell(pane, "cursor_next_cell", "Next cell", () -> grid().step(1)));
        add(onCell(pane, "cursor_previous_cell", "Previous cell", () -> grid().step(-1)));
        addMoves("select_", "Select ", true);
        add(onCell(pane, "select_all", "Select all", () -> grid().selectAll()));
    }

    private void addMoves(String prefix, String verb, boolean extend) {
        add(move(prefix + "up", verb + "up", -1, 0, extend));
        add(move(prefix + "down", verb + "down", 1, 0, extend));
        add(move(prefix + "left", verb + "left", 0, -1, extend));
        add(move(prefix + "right", verb + "right", 0, 1, extend));
        add(command(prefix + "page_up", verb + "a page up", () -> page(-1, extend)));
        add(command(prefix + "page_down", verb + "a page down", () -> page(1, extend)));
        add(move(prefix + "row_start", verb + "to the first column", 0, -ALL_COLUMNS, extend));
        add(move(prefix + "row_end", verb + "to the last column", 0, ALL_COLUMNS, extend));
        add(move(prefix + "column_start", verb + "to the first row", -ALL_ROWS, 0, extend));
        add(move(prefix + "column_end", verb + "to the last row", ALL_ROWS, 0, extend));
        add(move(prefix + "table_start", verb + "to the first cell", -ALL_ROWS, -ALL_COLUMNS, extend));
        add(move(prefix + "table_end", verb + "to the last cell", ALL_ROWS, ALL_COLUMNS, extend));
    }

    private void add(Command command) {
        shell.commands().add(command);
    }

    /** A command of the pane's scope. */
    public static Command command(String action, String title, Runnable work) {
        return Command.of(ResultsPane.SCOPE + "." + action, title, work);
    }

    /** One that needs a cell under the cursor. */
    public static Command onCell(Supplier<ResultsPane> pane, String action, String title, Runnable work) {
        return command(action, title, work).when(() -> pane.get().showsRows());
    }

    private Command onColumns(String action, String title, Runnable work) {
        return command(action, title, work)
                .when(() -> pane.get()
                        .grid()
                        .filter(grid -> !grid.columns().isEmpty())
                        .isPresent());
    }

    private Command move(String action, String title, long rows, int columns, boolean extend) {
        return command(action, title, () -> pane.get().tab().move(rows, columns, extend));
    }

    private void page(long pages, boolean extend) {
        long rows = pages * pane.get().tab().rows().size();
        if (pane.get().showsRows()) {
            pane.get().tab().rows().scroll(rows);
        }
        pane.get().tab().move(rows, 0, extend);
    }

    private Grid grid() {
        return pane.get().grid().orElseThrow();
    }

    private void copy() {
        if (pane.get().showsRows()) {
            SelectionCopy.of(grid(), shell).copy(CopyForm.VALUES);
        } else if (pane.get().tab() instanceof Messages messages && messages.error() != null) {
            shell.clipboard().copy(Objects.requireNonNull(messages.error()), "the error");
        }
    }

    private void jump() {
        Grid grid = grid();
        List<Item<Integer>> items = grid.shownColumns().stream()
                .map(column ->
                        new Item<>(grid.name(column), grid.columns().get(column).typeLabel(), column))
                .toList();
        shell.dialog().ask(Picker.searching("Go to column", "Name", items, column -> grid.moveTo(grid.row(), column)));
    }

    private void hide() {
        Grid grid = grid();
        List<Integer> columns = grid.selection().columns();
        if (columns.size() == grid.shownColumns().size()) {
            shell.notices().show("One column has to stay", Role.WARNING);
            return;
        }
        grid.rearrange(grid.order().hiding(columns), "hiding " + named(columns));
        tell("Hid " + named(columns) + "; " + shell.commands().spellKey(ResultsPane.SCOPE + ".show_columns")
                + " shows all");
    }

    private void showAll() {
        if (grid().order().hidden() == 0) {
            tell("No column is hidden");
        } else {
            grid().rearrange(grid().order().showingAll(), "showing all columns");
            shell.notices().clear();
        }
    }

    private void freeze() {
        Grid grid = grid();
        List<Integer> columns = grid.selection().columns();
        ColumnOrder next = grid.order().togglingFrozen(columns);
        boolean freezes = next.frozen() > grid.order().frozen();
        grid.rearrange(next, (freezes ? "freezing " : "unfreezing ") + named(columns));
        tell((freezes ? "Froze " : "Unfroze ") + named(columns));
    }

    private String named(List<Integer> columns) {
        return columns.size() == 1
                ? Glyphs.fit(grid().name(columns.get(0)), 20)
                : Quantities.count(columns.size(), "column");
    }

    private void tell(String words) {
        shell.notices().show(words, Role.MUTED);
    }

    private void menu() {
        CommandRegistry commands = shell.commands();
        List<Item<Command>> items = new ArrayList<>();
        List<Command> all = new ArrayList<>(commands.in(ResultsPane.SCOPE));
        all.add(commands.get("show_data_exporter"));
        for (Command command : all) {
            if (UNLISTED.stream().noneMatch(command.id()::contains)
                    && command.enabled().getAsBoolean()) {
                items.add(new Item<>(
                        command.title(),
                        commands.keys(command.id()).isEmpty() ? "" : commands.spellKey(command.id()),
                        command));
            }
        }
        shell.dialog().ask(Picker.menu("Results", items, Command::runIfEnabled));
    }
}
