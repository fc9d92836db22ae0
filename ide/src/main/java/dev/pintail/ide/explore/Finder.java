package dev.pintail.ide.explore;

import dev.pintail.data.engine.Search;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.dialog.Field;
import dev.pintail.ide.dialog.Form;
import dev.pintail.ide.results.Companion;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.shell.Shell;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Glyphs;
import dev.pintail.ide.view.Line;
import dev.pintail.ide.view.TextField;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search in one grid: in the columns that show, from the cursor on, and round the ends. UI thread only. */
final class Finder implements Companion {
    /** What a {@link Search} was made for. It remembers what it has found, and so is kept while this stays. */
    private record Scope(String text, Rows rows, List<Integer> columns) {}

    private final Grid grid;
    private final Shell shell;
    private final Effort effort;
    private String text = "";
    private @Nullable Scope scope;
    private @Nullable Search search;
    /** Presses of next, less those of previous, that came while a search was running. */
    private int owed;

    Finder(Grid grid, Shell shell, Effort effort) {
        this.grid = grid;
        this.shell = shell;
        this.effort = effort;
    }

    boolean hasText() {
        return !text.isEmpty();
    }

    void ask() {
        Field.Text wanted = new Field.Text("", new TextField(text).selectAll().hinting("part of a value, in any case"));
        shell.dialog().ask(new Form("Search the result", "", List.of(wanted), () -> start(wanted.value())));
    }

    /** The empty text ends the search. */
    void start(String next) {
        String before = text;
        long row = grid.row();
        int column = grid.column();
        Runnable again = () -> {
            mark(next);
            if (hasText() && grid.hasCells()) {
                owed = 0;
                find(0, true);
            }
        };
        if (!next.equals(before)) {
            grid.undoable(
                    "the search",
                    () -> {
                        mark(before);
                        grid.moveTo(row, column);
                    },
                    again);
        }
        again.run();
    }

    private void mark(String next) {
        effort.cancel();
        text = next;
        grid.highlight(next.isEmpty() ? null : Search.pattern(next));
    }

    void step(boolean forwards) {
        if (effort.isRunning()) {
            owed += forwards ? 1 : -1;
        } else {
            owed = 0;
            find(forwards ? 1 : 0, forwards);
        }
    }

    private void find(int offset, boolean forwards) {
        Scope now = new Scope(text, grid.rows(), grid.shownColumns());
        if (search == null || !now.equals(scope)) {
            scope = now;
            search = new Search(now.text(), now.rows(), now.columns());
        }
        Search current = search;
        long cell = grid.row() * now.columns().size() + now.columns().indexOf(grid.column()) + offset;
        long most = shell.settings().viewerMaxRows() > 0 ? shell.settings().viewerMaxRows() : Long.MAX_VALUE;
        Effort.Job<Optional<Search.Match>> job = task -> {
            long count = Math.min(most, now.rows().rowCount());
            Optional<Search.Match> found =
                    forwards ? current.forwards(cell, count, task) : current.backwards(cell, count, task);
            if (found.isPresent() && !found.get().wrapped()) {
                return found;
            }
            now.rows().awaitPause(task);
            long all = Math.min(most, now.rows().rowCount());
            return all == count
                    ? found
                    : forwards
                            ? current.forwards(count * now.columns().size(), all, task)
                            : current.backwards(cell, all, task);
        };
        effort.start(
                "Searching",
                job,
                found -> arrive(now, found, forwards),
                problem -> shell.notices().show(TerminalText.escape("Searching failed: " + problem), Role.ERROR));
    }

    private void arrive(Scope searched, Optional<Search.Match> found, boolean forwards) {
        if (!searched.rows().equals(grid.rows())) {
            return;
        }
        if (found.isEmpty()) {
            boolean whole = grid.rows().fetch() == Rows.Fetch.COMPLETE
                    && grid.rowCount() == grid.rows().rowCount();
            String where = whole ? "" : " in these rows";
            shell.notices()
                    .show("No match" + where + " for " + Glyphs.fit(TerminalText.escape(text), 24), Role.WARNING);
            return;
        }
        grid.moveTo(found.get().row(), found.get().column());
        if (found.get().wrapped()) {
            shell.notices().show(forwards ? "Went on from the top" : "Went on from the bottom", Role.MUTED);
        } else {
            shell.notices().clear();
        }
        if (owed != 0) {
            boolean next = owed > 0;
            owed += next ? -1 : 1;
            find(next ? 1 : 0, next);
        }
    }

    Effort effort() {
        return effort;
    }

    @Override
    public List<Line.Span> status() {
        return effort.status();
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
