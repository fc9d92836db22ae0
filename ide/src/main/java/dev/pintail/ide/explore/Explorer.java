package dev.pintail.ide.explore;

import dev.pintail.data.engine.Arranger;
import dev.pintail.data.engine.Condition;
import dev.pintail.data.engine.Criteria;
import dev.pintail.data.engine.Filter;
import dev.pintail.data.engine.Sort;
import dev.pintail.data.engine.ValueFilter;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.dialog.Item;
import dev.pintail.ide.dialog.Picker;
import dev.pintail.ide.results.Companion;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.TextField;
import dev.pintail.ide.work.Database;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** How one grid is sorted and filtered. The rows in sight stay until those of a change are ready. UI thread only. */
final class Explorer implements Companion {
    /** After this, the user may be typing elsewhere, and a failure must not take the keys. */
    private static final long PROMPT_NANOS = 2_000_000_000L;

    private final Grid grid;
    private final Shell shell;
    private final Effort effort;
    private final Arranger arranger;
    private Arranger.Arranged shown;
    private Criteria pending = Criteria.NONE;
    /** Whether a fetch has gone on since the running work began. */
    private boolean outdated;
    /** The last condition that failed or was cancelled, to be offered again. */
    private String draft = "";

    Explorer(Grid grid, Shell shell, Effort effort) {
        this.grid = grid;
        this.shell = shell;
        this.effort = effort;
        arranger = new Arranger(grid.store());
        shown = new Arranger.Arranged(Criteria.NONE, grid.store(), 0, "");
    }

    /** What shows, or will once the work is done. A change builds on it. */
    Criteria wanted() {
        return effort.isRunning() ? pending : shown.criteria();
    }

    /** Goes from ascending to descending to neither. Without {@code keeping}, the other keys are dropped. */
    void sort(List<Integer> columns, boolean keeping) {
        List<Sort.Key> keys = new ArrayList<>(wanted().keys());
        if (!keeping && !keys.stream().map(Sort.Key::column).toList().equals(columns)) {
            keys.clear();
        }
        for (int column : columns) {
            boolean isEnum = grid.columns().get(column).typeLabel().equals("enum");
            int ascending = keys.indexOf(new Sort.Key(column, false, isEnum));
            if (ascending >= 0) {
                keys.set(ascending, new Sort.Key(column, true, isEnum));
            } else if (!keys.remove(new Sort.Key(column, true, isEnum))) {
                keys.add(new Sort.Key(column, false, isEnum));
            }
        }
        change(wanted().sortedBy(keys), "Sorting", "the sort");
    }

    @Override
    public void headerPressed(int column) {
        sort(List.of(column), false);
    }

    void filterByValue(boolean same) {
        try {
            long source = grid.rows().sourceRow(grid.row());
            change(
                    wanted().and(new ValueFilter(grid.column(), source, same, Captions.ofValue(grid, same))),
                    "Filtering",
                    "the filter");
        } catch (IOException e) {
            fail("Cannot filter", Database.describe(e));
        }
    }

    void askForCondition(String problem) {
        Field.Text condition = new Field.Text("where", new TextField(draft).hinting(Captions.example(grid)));
        shell.dialog()
                .ask(new Form(
                                "Filter rows",
                                Captions.columnList(grid),
                                List.of(condition),
                                () -> filter(condition.value()))
                        .complaining(TerminalText.escape(problem)));
    }

    private void filter(String condition) {
        draft = condition.strip();
        if (draft.isEmpty()) {
            return;
        }
        change(wanted().and(new Condition(draft)), "Filtering", "the filter", () -> draft = "", problem -> {
            if (effort.elapsedNanos() < PROMPT_NANOS) {
                askForCondition(problem);
            } else {
                fail("Cannot filter", problem);
            }
        });
    }

    /** Asks which, if there are several. */
    void removeFilter() {
        List<Filter> filters = wanted().filters();
        Consumer<List<Filter>> keep = rest -> change(wanted().filteredBy(rest), "Filtering", "removing the filter");
        if (filters.size() == 1) {
            keep.accept(List.of());
            return;
        }
        List<Item<List<Filter>>> items = new ArrayList<>(List.of(new Item<>("All filters", "", List.of())));
        for (int i = 0; i < filters.size(); i++) {
            List<Filter> rest = new ArrayList<>(filters);
            items.add(new Item<>(Captions.of(rest.remove(i)), "", rest));
        }
        shell.dialog().ask(Picker.menu("Remove a filter", items, keep));
    }

    void reset() {
        change(Criteria.NONE, "Resetting", "the reset");
    }

    /** Takes in the rows that a fetch is about to bring. */
    void refresh() {
        outdated = effort.isRunning();
        if (!outdated && !wanted().equals(Criteria.NONE)) {
            restore(wanted(), 0, grid.column());
        }
    }

    private void change(Criteria next, String doing, String what) {
        change(next, doing, what, () -> {}, problem -> fail(doing + " failed", problem));
    }

    private void change(Criteria next, String doing, String what, Runnable onDone, Consumer<String> onFailure) {
        Runnable record = () -> {
            Criteria before = shown.criteria();
            long row = grid.row();
            int column = grid.column();
            if (!before.equals(next)) {
                grid.undoable(what, () -> restore(before, row, column), () -> restore(next, 0, column));
            }
        };
        arrange(
                next,
                doing,
                made -> {
                    record.run();
                    show(made);
                    onDone.run();
                },
                onFailure);
    }

    private void restore(Criteria earlier, long row, int column) {
        String doing = earlier.keys().isEmpty() ? "Filtering" : "Sorting";
        arrange(
                earlier,
                doing,
                made -> {
                    show(made);
                    grid.moveTo(row, column);
                },
                problem -> fail(doing + " failed", problem));
    }

    private void arrange(
            Criteria next, String doing, Consumer<Arranger.Arranged> onResult, Consumer<String> onFailure) {
        Rows inUse = shown.rows();
        pending = next;
        outdated = false;
        effort.start(
                doing,
                task -> arranger.arrange(next, inUse, task),
                made -> {
                    onResult.accept(made);
                    if (outdated) {
                        refresh();
                    }
                },
                onFailure);
    }

    private void show(Arranger.Arranged made) {
        shown = made;
        grid.show(Captions.view(grid, made));
    }

    private void fail(String title, String problem) {
        if (effort.elapsedNanos() < PROMPT_NANOS) {
            shell.dialog().tell(title, problem);
        } else {
            shell.notices().show(TerminalText.escape(title + ": " + problem), Role.ERROR);
        }
    }

    Effort effort() {
        return effort;
    }

    @Override
    public List<Line.Span> title() {
        List<Filter> filters = shown.criteria().filters();
        return filters.isEmpty() ? List.of() : List.of(new Line.Span(Captions.of(filters), Role.ACCENT));
    }

    @Override
    public List<Line.Span> status() {
        List<Line.Span> status = new ArrayList<>(effort.status());
        String pause = grid.store().pause();
        if (pause != null) {
            status.add(new Line.Span(TerminalText.escape(pause), Role.WARNING));
        }
        if (!shown.criteria().equals(Criteria.NONE)
                && shown.fetched() < grid.store().rowCount()) {
            status.add(new Line.Span("only from the first " + Quantities.count(shown.fetched(), "row"), Role.WARNING));
        }
        if (!shown.warning().isEmpty()) {
            status.add(new Line.Span(TerminalText.escape(shown.warning()), Role.WARNING));
        }
        return status;
    }

    @Override
    public boolean isBusy() {
        return effort.isRunning();
    }

    @Override
    public void close() {
        effort.cancel();
    }
}
