package dev.pintail.ide.explore;

import static dev.pintail.ide.results.ResultsCommands.command;
import static dev.pintail.ide.results.ResultsCommands.onCell;

import dev.pintail.data.engine.Criteria;
import dev.pintail.ide.command.Command;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.results.ResultsPane;
import dev.pintail.ide.run.Runner;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.work.Database;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The commands that work on the whole of the result in sight. */
public final class ExploreCommands {
    static final String CANCEL = "cancel_grid_work";

    private final Shell shell;
    private final Supplier<ResultsPane> pane;
    private final Supplier<Runner> runner;

    /** The suppliers give those of the connection in sight. */
    public ExploreCommands(Shell shell, Supplier<ResultsPane> pane, Supplier<Runner> runner) {
        this.shell = shell;
        this.pane = pane;
        this.runner = runner;
    }

    /** Every grid needs this. It starts work only while it is in sight, and so on the connection in sight. */
    public void attachTo(Grid grid) {
        Supplier<Database> database = () -> runner.get().database();
        grid.attach(new Finder(grid, shell, new Effort(shell, database, "search")));
        grid.attach(new SelectionTotals(grid, new Effort(shell, database, "totals")));
        grid.attach(new Explorer(grid, shell, new Effort(shell, database, "arrange")));
    }

    public void register() {
        add(command("fetch_more", "Fetch more rows", this::fetchMore)
                .when(() -> runner.get().isPaused())
                .hinted("Fetch more"));
        add(onCell(pane, "sort", "Sort by the column: up, down, not", () -> sort(false))
                .hinted("Sort"));
        add(onCell(pane, "sort_also", "Sort by the column as well", () -> sort(true)));
        add(onRows("filter", "Filter rows by a SQL condition", () -> explorer().askForCondition(""))
                .hinted("Filter"));
        add(onCell(
                pane,
                "keep_value",
                "Keep the rows with this value",
                () -> explorer().filterByValue(true)));
        add(onCell(
                pane,
                "drop_value",
                "Leave out the rows with this value",
                () -> explorer().filterByValue(false)));
        add(command("remove_filter", "Remove a filter", () -> explorer().removeFilter())
                .when(() -> hasRows() && !explorer().wanted().filters().isEmpty()));
        add(onCell(pane, "search", "Search the result", () -> finder().ask()).hinted("Search"));
        add(onSearch("search_next", "Next match in the result", true));
        add(onSearch("search_previous", "Previous match in the result", false));
        add(command("reset_view", "Remove the sort, the filters and the search", this::reset)
                .when(() ->
                        hasRows() && (finder().hasText() || !explorer().wanted().equals(Criteria.NONE))));
        add(Command.of(CANCEL, "Cancel a sort, filter, search or sum", this::cancel)
                .when(() -> !running().isEmpty()));
    }

    private void add(Command command) {
        shell.commands().add(command);
    }

    private Command onRows(String action, String title, Runnable work) {
        return command(action, title, work).when(this::hasRows);
    }

    private Command onSearch(String action, String title, boolean forwards) {
        return command(action, title, () -> finder().step(forwards))
                .when(() -> pane.get().showsRows() && finder().hasText());
    }

    /** Whether the result has any, even if a filter leaves none. */
    private boolean hasRows() {
        return pane.get().grid().isPresent()
                && grid().store().rowCount() > 0
                && !grid().columns().isEmpty();
    }

    private Grid grid() {
        return pane.get().grid().orElseThrow();
    }

    private Explorer explorer() {
        return grid().companion(Explorer.class);
    }

    private Finder finder() {
        return grid().companion(Finder.class);
    }

    private void sort(boolean keeping) {
        explorer().sort(grid().selection().columns(), keeping);
    }

    private void reset() {
        finder().start("");
        explorer().reset();
    }

    private void fetchMore() {
        boolean inSight = hasRows() && grid().store().pause() != null;
        runner.get().resume();
        if (inSight) {
            explorer().refresh();
        }
    }

    private List<Effort> running() {
        List<Effort> efforts = new ArrayList<>();
        if (pane.get().grid().isPresent()) {
            SelectionTotals totals = grid().companion(SelectionTotals.class);
            efforts.addAll(List.of(explorer().effort(), finder().effort()));
            efforts.removeIf(effort -> !effort.isRunning());
            if (totals.isBusy()) {
                efforts.add(totals.effort());
            }
        }
        return efforts;
    }

    private void cancel() {
        List<Effort> efforts = running();
        efforts.forEach(Effort::cancel);
        shell.notices().show(efforts.get(0).doing() + " cancelled", Role.WARNING);
    }
}
