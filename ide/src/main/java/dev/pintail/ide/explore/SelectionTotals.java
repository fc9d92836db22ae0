package dev.pintail.ide.explore;

import dev.pintail.data.engine.Totals;
import dev.pintail.data.store.Rows;
import dev.pintail.data.text.Quantities;
import dev.pintail.data.text.TerminalText;
import dev.pintail.ide.results.Block;
import dev.pintail.ide.results.Companion;
import dev.pintail.ide.results.Grid;
import dev.pintail.ide.theme.Role;
import dev.pintail.ide.view.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Says what the selected cells add up to. It follows the selection as that is drawn. UI thread only. */
final class SelectionTotals implements Companion {
    /** So few cells take less than a frame, and the last figures stay, dimmed, so that the line does not flicker. */
    private static final long QUICK_CELLS = 50_000;

    private record Cells(Rows rows, Block block) {}

    private final Grid grid;
    private final Effort effort;
    private @Nullable Cells asked;
    private List<Line.Span> figures = List.of();

    SelectionTotals(Grid grid, Effort effort) {
        this.grid = grid;
        this.effort = effort;
    }

    @Override
    public List<Line.Span> status() {
        follow();
        return isBusy() ? effort.status() : figures;
    }

    private void follow() {
        Cells cells = grid.hasCells() && !grid.selection().isSingle() ? new Cells(grid.rows(), grid.selection()) : null;
        if (Objects.equals(cells, asked)) {
            return;
        }
        asked = cells;
        effort.cancel();
        figures = cells == null || !isQuick(cells)
                ? List.of()
                : figures.stream()
                        .map(old -> new Line.Span(old.text(), Role.FAINT))
                        .toList();
        if (cells != null) {
            Block block = cells.block();
            effort.start(
                    "Adding up",
                    task -> spell(Totals.of(cells.rows(), block.firstRow(), block.endRow(), block.columns(), task)),
                    spelled -> figures = spelled,
                    problem -> figures = List.of(new Line.Span(TerminalText.escape(problem), Role.ERROR)));
        }
    }

    private static boolean isQuick(Cells cells) {
        return cells.block().rowCount() * cells.block().columns().size() <= QUICK_CELLS;
    }

    /** The sum comes first, since the end of the line may not fit. Any thread may call. */
    private List<Line.Span> spell(Totals totals) {
        Line.Span count = new Line.Span("count " + grid.numerals().spell(Long.toString(totals.count())), Role.TEXT);
        if (totals.numbers() == 0) {
            return List.of(count);
        }
        List<Line.Span> spans =
                new ArrayList<>(List.of(figure("sum", totals.sum()), figure("mean", totals.mean()), count));
        if (totals.numbers() < totals.count()) {
            spans.add(new Line.Span(Quantities.count(totals.numbers(), "number"), Role.MUTED));
        }
        return spans;
    }

    private Line.Span figure(String name, Totals.Figure figure) {
        return new Line.Span(
                name + (figure.exact() ? " " : " ≈") + grid.numerals().spell(figure.text()), Role.TEXT);
    }

    Effort effort() {
        return effort;
    }

    @Override
    public boolean isBusy() {
        return effort.isRunning() && asked != null && !isQuick(asked);
    }

    @Override
    public void close() {
        effort.cancel();
    }
}
